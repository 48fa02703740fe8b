// saxes, with a say in what an entity means, a bound on memory, and some faster steps.
// These need a few of its private members, so its version is pinned, and only this file knows them.
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { ContentError } from "../../findings.ts";
import { MIB } from "../../limits.ts";
import { isName } from "./dtd.ts";
import { IS_IN_NAME, type Skimmed, skim } from "./skim.ts";
import type { Attributes } from "./tree.ts";

export const MAX_NAME_LENGTH = 100_000;
const MAX_ATTRIBUTES = 100_000;
/** What is kept of a value, a comment or a CDATA section that is past the limit. */
const KEPT_START = 1024;

export interface Listener {
  doctype(text: string): void;
  start(name: string, attributes: Attributes): void;
  /** Instead of `start`, for an element that nothing is asked of. @returns whether it is one. */
  skips(name: string): boolean;
  end(): void;
  text(text: string): void;
  /** The text that a reference stands for. */
  entity(name: string, isInValue: boolean): string;
  /** Reading goes on, unless this throws. */
  fail(cause: string, place?: string): void;
}

interface Internals {
  text: string;
  name: string;
  readonly chunk: string;
  /** The place in the chunk. */
  i: number;
  readonly entity: string;
  readonly piTarget: string;
  /** The quote that is open. */
  readonly q: number | null;
  readonly tag: SaxesTagPlain | null;
  readonly tags: Skimmed["tags"];
  /** How much of `]]>` the text so far ends in. */
  readonly forbiddenState: number;
  readonly currentXMLVersion: string;
  attribList: Attributes;
  handleTextInRoot(): void;
  processAttribs(): void;
  captureNameChars(): number;
  parseEntity(name: string): string;
  fail(cause: string): void;
  doctypeHandler: Listener["doctype"];
  closeTagHandler: Listener["end"];
  cdataHandler: Listener["text"];
  textHandler: Listener["text"] | undefined;
}

type Parser = Internals &
  Pick<SaxesParser, "write" | "close" | "line" | "column" | "position" | "xmlDecl">;

const FEW_ATTRIBUTES = 8;

/** Names take a quarter of saxes's time, so it is left only those that are not plain. */
function captureName(this: Parser): number {
  const { chunk, i: start } = this;
  for (let at = start; at < chunk.length; at++) {
    const code = chunk.charCodeAt(at);
    if (code < 0x20 || code > 0x7e) break;
    if (IS_IN_NAME[code]) continue;
    this.name += chunk.slice(start, at);
    this.column += at + 1 - start;
    this.i = at + 1;
    return code;
  }
  return (SaxesParser.prototype as unknown as Parser).captureNameChars.call(this);
}

/** Moves the parser, with its line and column, past what can be skimmed. */
function skimFrom(parser: Parser, skimmed: Skimmed): void {
  const { chunk, i: start } = parser;
  parser.i = skim(chunk, start, skimmed);
  const passed = chunk.slice(start, parser.i);
  let lineStart = 0 - parser.column;
  for (let at = passed.indexOf("\n"); at >= 0; at = passed.indexOf("\n", lineStart)) {
    parser.line++;
    lineStart = at + 1;
  }
  parser.column = passed.length - lineStart;
}

export class Tokenizer {
  /** Whether something was shortened to keep within the limit. */
  hasLongValue = false;
  private readonly parser: Parser;
  private readonly listener: Listener;
  private flatLength = 0;

  /** A fragment is the replacement text of an entity. Namespaces are left to the listener. */
  constructor(listener: Listener, fragment: boolean) {
    const parser = new SaxesParser({ fragment }) as unknown as Parser;
    this.parser = parser;
    this.listener = listener;
    // Handlers that are added by `on` turn the parser into a dictionary, several times slower.
    parser.doctypeHandler = listener.doctype;
    // Its own makes an object of each tag's attributes, which takes a tenth of all the time.
    parser.processAttribs = () => {
      const { tag, attribList } = parser;
      const repeated = repeatedName(attribList);
      if (repeated) listener.fail(`duplicate attribute: ${repeated}`);
      if (attribList.length > 0) parser.attribList = [];
      listener.start(tag?.name ?? "", attribList);
    };
    parser.closeTagHandler = listener.end;
    parser.cdataHandler = listener.text;
    parser.textHandler = fragment ? listener.text : undefined;
    parser.fail = (cause) => listener.fail(cause.replace(/\.$/, ""));
    parser.captureNameChars = captureName;
    const skimmed: Skimmed = {
      tags: parser.tags,
      skips: listener.skips,
      end() {
        listener.end();
        return parser.textHandler !== undefined;
      },
    };
    const { handleTextInRoot } = parser;
    parser.handleTextInRoot = () => {
      const isPlain = parser.forbiddenState === 0 && parser.currentXMLVersion === "1.0";
      if (isPlain && !parser.textHandler) skimFrom(parser, skimmed);
      handleTextInRoot.call(parser);
    };
    const parseCharacter = parser.parseEntity;
    parser.parseEntity = (name) => {
      if (name.startsWith("#")) return parseCharacter.call(parser, name);
      if (isName(name)) return listener.entity(name, parser.q !== null);
      this.failAtAmpersand(`${name};`);
      return "";
    };
  }

  get place(): string {
    return `line ${this.parser.line}, column ${Math.max(1, this.parser.column)}`;
  }

  get position(): number {
    return this.parser.position;
  }

  get declaration(): Parser["xmlDecl"] {
    return this.parser.xmlDecl;
  }

  /** The latest start tag, with the attributes that are read while it is unfinished. */
  get unfinishedTag(): { name: string; attributes: Attributes } | undefined {
    const { tag, attribList } = this.parser;
    return tag ? { name: tag.name, attributes: attribList } : undefined;
  }

  /** Text that nobody listens to is not gathered, however long it is. */
  listenToText(isWanted: boolean): void {
    this.parser.textHandler = isWanted ? this.listener.text : undefined;
  }

  write(text: string): void {
    this.parser.write(text);
    // saxes takes all up to the next semicolon for the name of an entity.
    const { entity } = this.parser;
    if (/[\s<&"']/.test(entity)) this.failAtAmpersand(entity);
  }

  close(): void {
    this.parser.close();
  }

  /** Call it between pieces of text. @throws ContentError */
  keepWithin(mebibytes: number): void {
    const { parser } = this;
    const { name, entity, piTarget, attribList, text } = parser;
    if (Math.max(name.length, entity.length, piTarget.length) > MAX_NAME_LENGTH) {
      throw new ContentError({ code: "long-name", most: MAX_NAME_LENGTH });
    }
    if (attribList.length > MAX_ATTRIBUTES) {
      throw new ContentError({ code: "many-attributes", most: MAX_ATTRIBUTES });
    }
    const most = mebibytes * MIB;
    if (attribList.reduce((size, { value }) => size + value.length, 0) > 2 * most) {
      throw new ContentError({ code: "long-tag", most: 2 * mebibytes });
    }
    if (text.length > most) {
      parser.text = text.slice(0, KEPT_START);
      this.hasLongValue = true;
    } else if (Math.abs(text.length - this.flatLength) > MIB) {
      // A search makes V8 join the string's parts, which can be as many as its characters.
      /^/.test(text);
      this.flatLength = text.length;
    }
  }

  private failAtAmpersand(after: string): void {
    const lines = after.split("\n").length - 1;
    const { line, column } = this.parser;
    const place = `line ${line - lines}${lines > 0 ? "" : `, column ${column - after.length}`}`;
    this.listener.fail("an & that starts no reference", place);
  }
}

function repeatedName(attributes: Attributes): string | undefined {
  if (attributes.length > FEW_ATTRIBUTES) {
    const seen = new Set<string>();
    return attributes.find(({ name }) => seen.size === seen.add(name).size)?.name;
  }
  for (let at = 1; at < attributes.length; at++) {
    const name = attributes[at]?.name;
    for (let before = 0; before < at; before++) if (attributes[before]?.name === name) return name;
  }
  return undefined;
}
