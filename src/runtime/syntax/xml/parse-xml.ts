// One pass through a text, which keeps what markers can see and notes the first fault.
import {
  CutCharacterError,
  decodePieces,
  EncodingError,
  type Tolerance,
} from "../../../encodings/charset.ts";
import type { EncodedText } from "../../decode/encoded-text.ts";
import { ContentError, kindOf } from "../../findings.ts";
import { type Limits, MIB } from "../../limits.ts";
import type { XmlSelection } from "../../match/xml-selection.ts";
import type { Value } from "../../value.ts";
import { Dtd, type DtdHost } from "./dtd.ts";
import { type Listener, MAX_NAME_LENGTH, Tokenizer } from "./tokenizer.ts";
import { type Attributes, isDeclaration, Tree, UNKNOWN_NAMESPACE } from "./tree.ts";

export interface Fault {
  readonly cause: string;
  readonly place: string;
  readonly kind: "cut" | "encoding" | "syntax";
}

/** What was read, up to the end or to where reading stopped. */
export interface XmlReading {
  readonly value: Value;
  readonly declaration: { readonly version?: string; readonly encoding?: string };
  readonly root?: { readonly name: string; readonly declaresNamespace: boolean };
  readonly hasDoctype: boolean;
  /** Whether an element below the root came to its end. */
  readonly hasChild: boolean;
  readonly hasLongValue: boolean;
  /** In the order of meeting them. */
  readonly faults: readonly Fault[];
  /** The limit at which reading stopped. */
  readonly limit?: ContentError;
}

/** Faults before the root's content are read past, so that the root can earn its name. */
const MAX_FAULTS = 8;
const STOP = new Error("stopped at a fault");

export function parseXml(text: EncodedText, selection: XmlSelection, limits: Limits): XmlReading {
  try {
    return new Pass(selection, limits).read(text, "none");
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    return new Pass(selection, limits).read(text, "any");
  }
}

function rootOf(name: string, attributes: Attributes): XmlReading["root"] {
  return { name, declaresNamespace: attributes.some(({ name }) => isDeclaration(name)) };
}

class Pass implements DtdHost {
  readonly limits: Limits;
  private readonly tree: Tree;
  private readonly dtd: Dtd = new Dtd(this);
  private readonly listener: Listener;
  private readonly tokenizer: Tokenizer;
  private readonly faults: Fault[] = [];
  private root: XmlReading["root"] = undefined;
  private depth = 0;
  private hasChild = false;
  private isAtEnd = false;

  constructor(selection: XmlSelection, limits: Limits) {
    this.limits = limits;
    this.tree = new Tree(selection, limits.maxSize * MIB);
    this.listener = {
      doctype: (text) => {
        if (this.tokenizer.hasLongValue) {
          throw new ContentError({ code: "long-prolog", most: limits.maxSize });
        }
        this.dtd.read(text);
      },
      start: (name, attributes) => this.start(name, attributes),
      skips: (name) => this.skips(name),
      end: () => this.end(),
      text: (text) => this.tree.addText(text),
      entity: (name, isInValue) =>
        isInValue
          ? this.dtd.expandInValue(name)
          : this.dtd.expand(name, (text) => this.include(text)),
      fail: (cause, place) => this.fail(cause, place),
    };
    this.tokenizer = new Tokenizer(this.listener, false);
  }

  get position(): number {
    return this.tokenizer.position;
  }

  get isStandalone(): boolean {
    return this.tokenizer.declaration.standalone === "yes";
  }

  /** @throws EncodingError if `tolerance` allows none. */
  read(text: EncodedText, tolerance: Tolerance): XmlReading {
    const { tokenizer, tree, dtd, faults } = this;
    // Closing the tokenizer gives it a new one.
    const { declaration } = tokenizer;
    let limit: ContentError | undefined;
    try {
      this.readPieces(text, tolerance);
      this.isAtEnd = true;
      const tag = this.root ? undefined : tokenizer.unfinishedTag;
      if (tag) {
        this.root = rootOf(tag.name, tag.attributes);
        this.start(tag.name, [{ name: "xmlns", value: UNKNOWN_NAMESPACE }, ...tag.attributes]);
      }
      tokenizer.close();
    } catch (error) {
      if (error instanceof ContentError && kindOf(error.finding) === "limit") limit = error;
      else if (error !== STOP) throw error;
    }
    return {
      value: tree.finish(dtd.ids),
      declaration,
      root: this.root,
      hasDoctype: dtd.ids !== undefined,
      hasChild: this.hasChild,
      hasLongValue: tokenizer.hasLongValue || tree.hasLongText,
      faults,
      limit,
    };
  }

  fail(cause: string, place: string = this.tokenizer.place): void {
    this.faults.push({ cause, place, kind: this.isAtEnd ? "cut" : "syntax" });
    if (this.root || this.isAtEnd || this.faults.length >= MAX_FAULTS) throw STOP;
  }

  private readPieces({ body, encoding }: EncodedText, tolerance: Tolerance): void {
    const { tokenizer } = this;
    const cause = `bytes that are not ${encoding}`;
    let seeksBadBytes = tolerance === "any";
    try {
      for (const piece of decodePieces(body, encoding, tolerance)) {
        const end = seeksBadBytes ? piece.indexOf("\ufffd") + 1 : 0;
        if (end > 0) {
          tokenizer.write(piece.slice(0, end));
          this.faults.push({ cause, place: tokenizer.place, kind: "encoding" });
          seeksBadBytes = false;
        }
        tokenizer.write(piece.slice(end));
        tokenizer.keepWithin(this.limits.maxSize);
      }
    } catch (error) {
      if (!(error instanceof CutCharacterError)) throw error;
      this.faults.push({ cause, place: tokenizer.place, kind: "cut" });
    }
  }

  private descend(name: string): void {
    const { maxDepth } = this.limits;
    if (++this.depth > maxDepth) throw new ContentError({ code: "too-deep", most: maxDepth });
    if (name.length > MAX_NAME_LENGTH) {
      throw new ContentError({ code: "long-name", most: MAX_NAME_LENGTH });
    }
  }

  private skips(name: string): boolean {
    if (!this.tree.skips(name)) return false;
    this.descend(name);
    return true;
  }

  private start(name: string, written: Attributes): void {
    this.descend(name);
    this.root ??= rootOf(name, written);
    if (!this.tree.skips(name)) this.tree.start(name, this.asDeclared(name, written));
    this.tokenizer.listenToText(this.tree.wantsText);
  }

  private end(): void {
    if (--this.depth > 0) this.hasChild = true;
    this.tree.end();
    this.tokenizer.listenToText(this.tree.wantsText);
  }

  /** With the defaults and the types that the internal subset gives them. */
  private asDeclared(element: string, written: Attributes): Attributes {
    const declared = this.dtd.attributes.get(element);
    if (!declared) return written;
    const values = new Map(written.map(({ name, value }) => [name, value]));
    for (const [name, { isTokens, defaultValue }] of declared) {
      if (!values.has(name)) this.dtd.spend(0);
      const value = values.get(name) ?? defaultValue;
      if (value === undefined) continue;
      values.set(name, isTokens ? value.split(" ").filter(Boolean).join(" ") : value);
    }
    return [...values].map(([name, value]) => ({ name, value }));
  }

  /** Reads an entity's elements into the tree. @returns the text that lies outside them. */
  private include(replacement: string): string {
    if (!/[<&]/.test(replacement)) return replacement;
    const { listener, depth } = this;
    let outside = "";
    const text = (piece: string) => {
      if (this.depth === depth) outside += piece;
      else listener.text(piece);
    };
    const fail = (cause: string) => this.fail(`${cause}, in the entity that ends`);
    const fragment = new Tokenizer({ ...listener, text, fail }, true);
    fragment.write(replacement);
    fragment.close();
    return outside;
  }
}
