// The DOCTYPE, which saxes hands over as text: its ids, and what its internal subset declares.
import { ContentError } from "../../findings.ts";
import { type Limits, MIB } from "../../limits.ts";

/** Looser than XML's own, outside ASCII. */
const NAME = String.raw`[:A-Za-z_\xc0-\uffff][-.:\w\xb7-\uffff]*`;
const QUOTED = `"[^"]*"|'[^']*'`;
const ID_CHARACTERS = String.raw`-\w\s()+,./:=?;!*#@$%`;
const PUBLIC_ID = `"[${ID_CHARACTERS}']*"|'[${ID_CHARACTERS}]*'`;
const TOKEN = String.raw`[-.:\w\xb7-\uffff]+`;
const ATTRIBUTE_TYPE = String.raw`CDATA|ID|IDREFS?|ENTITY|ENTITIES|NMTOKENS?|(?:NOTATION\s+)?\(\s*${TOKEN}(?:\s*\|\s*${TOKEN})*\s*\)`;
const EXTERNAL_ID = String.raw`(?:SYSTEM|PUBLIC\s+(${PUBLIC_ID}))\s+(${QUOTED})`;

const WHOLE_NAME = new RegExp(`^${NAME}$`);
const DOCTYPE = new RegExp(String.raw`^\s+${NAME}(?:\s+${EXTERNAL_ID})?\s*(?:\[([^]*)\]\s*)?$`);
const PART = new RegExp(
  String.raw`\s+|<!--[^]*?-->|<\?(?![xX][mM][lL][\s?])${NAME}(?:\s[^]*?)?\?>|%(${NAME});|<!(ELEMENT|NOTATION|ENTITY|ATTLIST)(\s[^"'>]*(?:(?:${QUOTED})[^"'>]*)*)>`,
  "y",
);
const ENTITY = new RegExp(
  String.raw`^\s+(%\s+)?(${NAME})\s+(?:(${QUOTED})|${EXTERNAL_ID}(\s+NDATA\s+${NAME})?)\s*$`,
);
const ATTRIBUTE_OWNER = new RegExp(String.raw`^\s+(${NAME})`);
const ATTRIBUTE = new RegExp(
  String.raw`\s+(${NAME})\s+(${ATTRIBUTE_TYPE})\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(${QUOTED}))`,
  "y",
);
const NOTATION = new RegExp(
  String.raw`^\s+${NAME}\s+(?:${EXTERNAL_ID}|PUBLIC\s+(?:${PUBLIC_ID}))\s*$`,
);
const ELEMENT = new RegExp(String.raw`^\s+${NAME}\s+([^]*)`);
const NO_GROUPS = new RegExp(
  String.raw`^(?:EMPTY|ANY|\(\s*#PCDATA(?:\s*\)|(?:\s*\|\s*${NAME})*\s*\)\*))$`,
);
const PARTICLE = `${NAME}[?*+]?`;
const GROUP = new RegExp(
  String.raw`(?<![^\s(|,])\(\s*${PARTICLE}(?:(?:\s*\|\s*${PARTICLE})+|(?:\s*,\s*${PARTICLE})*)\s*\)(?![^\s)|,?*+])`,
  "g",
);
const REFERENCE = /&(#?[^&;]*)(;?)/g;

const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }),
);

export const MALFORMED_DOCTYPE = "malformed DOCTYPE";

/** Each reference counts as so many characters more, lest millions of empty ones be free. */
const REFERENCE_COST = 16;
/** A long file may use its entities throughout, so each character read allows this many more. */
const ALLOWANCE = 4;

export interface AttributeDeclaration {
  /** Any type but CDATA has its spaces collapsed. */
  readonly isTokens: boolean;
  readonly defaultValue?: string;
}

/** What the DTD needs of the parser that met it. */
export interface DtdHost {
  readonly limits: Limits;
  /** How many characters of the file have been read. */
  readonly position: number;
  readonly isStandalone: boolean;
  fail(cause: string): void;
}

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export class Dtd {
  /** The public and the system id, those that it has. Undefined without a sound DOCTYPE. */
  ids: string[] | undefined = undefined;
  /** By the names of the element and of the attribute, as they are written. */
  readonly attributes: Map<string, Map<string, AttributeDeclaration>> = new Map();
  /** Replacement texts. A parameter entity's name starts with `%`, and an external one has null. */
  private readonly entities = new Map<string, string | null>();
  private readonly host: DtdHost;
  private readonly expanding = new Set<string>();
  private expanded = 0;
  /** Declarations may stand in a file that is not at hand. */
  private isIncomplete = false;
  /** An unread parameter entity may have overruled whatever is declared after it. */
  private isOverruled = false;

  constructor(host: DtdHost) {
    this.host = host;
  }

  /** `text` is what stands between `<!DOCTYPE` and `>`. */
  read(text: string): void {
    const match = DOCTYPE.exec(text);
    this.isIncomplete = !match || match[2] !== undefined;
    if (!match) {
      this.host.fail(MALFORMED_DOCTYPE);
      return;
    }
    const [, publicId, systemId, subset = ""] = match;
    const ids = [publicId?.replace(/\s+/g, " "), systemId];
    this.ids = ids.flatMap((id) => id?.slice(1, -1).trim() ?? []);
    this.readSubset(subset);
  }

  /**
   * What `use` makes of an entity's replacement text. One that is not at hand stays as written.
   * @throws ContentError past a limit.
   */
  expand(name: string, use: (replacement: string) => string): string {
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    const replacement = this.entities.get(name);
    if (replacement === undefined && (!this.isIncomplete || this.host.isStandalone)) {
      this.host.fail(`undefined entity &${name};`);
    }
    if (typeof replacement !== "string") return `&${name};`;
    if (this.expanding.has(name)) {
      this.host.fail(`the entity ${name} lies within itself`);
      return "";
    }
    const { maxDepth } = this.host.limits;
    if (this.expanding.size >= maxDepth)
      throw new ContentError({ code: "too-deep", most: maxDepth });
    this.spend(replacement.length);
    this.expanding.add(name);
    const result = use(replacement);
    this.expanding.delete(name);
    return result;
  }

  /** An entity as part of an attribute's value. */
  expandInValue(name: string): string {
    if (this.entities.get(name) === null) this.host.fail("external entity in an attribute");
    return this.expand(name, (replacement) => this.valueOf(replacement));
  }

  /** Counts characters that the DTD adds to the document. @throws ContentError */
  spend(characters: number): void {
    const { limits, position } = this.host;
    this.expanded += characters + REFERENCE_COST;
    if (this.expanded > limits.maxSize * MIB + ALLOWANCE * position) {
      throw new ContentError({ code: "long-entities", most: limits.maxSize });
    }
  }

  private valueOf(written: string): string {
    if (written.includes("<")) this.host.fail("< in an attribute's value");
    return this.resolve(written.replace(/[\t\n\r]/g, " "), (name) => this.expandInValue(name));
  }

  /** Replaces references to characters, and those to entities by `entity`. */
  private resolve(text: string, entity: (name: string) => string): string {
    return text.replace(REFERENCE, (whole, name: string, end: string) => {
      if (end && isName(name)) return entity(name);
      const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
      if (end && code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
      this.host.fail("malformed reference");
      return whole;
    });
  }

  private readSubset(subset: string): string {
    for (let at = 0; at < subset.length; ) {
      PART.lastIndex = at;
      const [part, parameter, keyword, body = ""] = PART.exec(subset) ?? [];
      if (!part) {
        this.host.fail("malformed declaration in the DOCTYPE");
        break;
      }
      at += part.length;
      if (parameter) this.include(`%${parameter}`);
      else if (this.isOverruled) continue;
      else if (keyword === "ENTITY") this.declareEntity(body);
      else if (keyword === "ATTLIST") this.declareAttributes(body);
      else if (keyword && !(keyword === "ELEMENT" ? this.isElement(body) : NOTATION.test(body))) {
        this.host.fail(`malformed ${keyword} declaration`);
      }
    }
    return "";
  }

  /** Each innermost group of a content model is put as a name, until one name is left. */
  private isElement(body: string): boolean {
    let model = ELEMENT.exec(body)?.[1]?.trimEnd() ?? "";
    if (NO_GROUPS.test(model)) return true;
    if (!model.startsWith("(")) return false;
    for (let earlier = ""; model !== earlier; model = model.replace(GROUP, "a")) {
      this.spend(model.length);
      earlier = model;
    }
    return /^a[?*+]?$/.test(model);
  }

  private include(name: string): void {
    this.isIncomplete = true;
    if (typeof this.entities.get(name) === "string") {
      this.expand(name, (replacement) => this.readSubset(replacement));
    } else this.isOverruled = !this.host.isStandalone;
  }

  private declareEntity(body: string): void {
    const [, isParameter, name, quoted, , , isUnparsed] = ENTITY.exec(body) ?? [];
    if (!name || quoted?.includes("%") || (isParameter && isUnparsed)) {
      this.host.fail("malformed ENTITY declaration");
      return;
    }
    const key = isParameter ? `%${name}` : name;
    const replacement = quoted ? this.resolve(quoted.slice(1, -1), (inner) => `&${inner};`) : null;
    if (!this.entities.has(key) && !isUnparsed) this.entities.set(key, replacement);
  }

  private declareAttributes(body: string): void {
    const [start = "", owner = ""] = ATTRIBUTE_OWNER.exec(body) ?? [];
    const declared = this.attributes.get(owner) ?? new Map<string, AttributeDeclaration>();
    this.attributes.set(owner, declared);
    let at = start.length;
    for (;;) {
      ATTRIBUTE.lastIndex = at;
      const [definition, name, type, quoted] = ATTRIBUTE.exec(body) ?? [];
      if (!definition || !name) break;
      at += definition.length;
      const defaultValue = quoted && this.valueOf(quoted.slice(1, -1));
      if (!declared.has(name)) declared.set(name, { isTokens: type !== "CDATA", defaultValue });
    }
    if (!owner || body.slice(at).trim()) this.host.fail("malformed ATTLIST declaration");
  }
}
