// Reads XML into plain objects, with errors that name the fault.
import { type X2jOptions, XMLParser, XMLValidator } from "fast-xml-parser";
import { quoted, SignatureFileError } from "./error.ts";

export interface XmlElement {
  readonly [name: string]: string | readonly XmlElement[] | undefined;
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  apos: "'",
  gt: ">",
  lt: "<",
  quot: '"',
};
const INT_MAX = 2 ** 31 - 1;

/** @throws SignatureFileError unless the text is well-formed XML that declares no entities. */
export function checkXml(text: string): void {
  if (text.trim() === "") throw new SignatureFileError("not-xml", "it is empty, not XML");
  if (!/^\s*</.test(text)) throw new SignatureFileError("not-xml", "it is not XML");
  if (/<!ENTITY/.test(text) && /<!DOCTYPE/.test(text)) {
    throw new SignatureFileError("doctype", "it declares XML entities, which are not read");
  }
  const verdict = XMLValidator.validate(text);
  if (verdict === true) return;
  const { msg, line } = verdict.err;
  const cause = msg.startsWith("Invalid '[")
    ? "it ends before its elements are closed"
    : `line ${line}: ${msg.slice(0, 200)}`;
  throw new SignatureFileError("not-xml", `it is not well-formed XML: ${cause}`);
}

/** Makes a parser. Elements at the `unparsed` paths keep their content as raw text. */
export function xmlParser(unparsed: string[] = []): (text: string) => XmlElement {
  let parser: XMLParser | undefined;
  const options: X2jOptions = {
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    processEntities: false,
    alwaysCreateTextNode: true,
    stopNodes: unparsed,
    jPath: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  };
  return (text) => {
    // The parser is made on first use, so that other commands do not load the library.
    parser ??= new XMLParser(options);
    try {
      return parser.parse(text);
    } catch (error) {
      const cause = (error as Error).message.slice(0, 200);
      throw new SignatureFileError("not-xml", `it cannot be read as XML: ${cause}`);
    }
  };
}

export function childrenOf(element: XmlElement | undefined, name: string): readonly XmlElement[] {
  const children = element?.[name];
  return typeof children === "object" ? children : [];
}

export function rawTextOf(element: XmlElement | undefined): string {
  const text = element?.["#text"];
  return typeof text === "string" ? text : "";
}

export function textOf(element: XmlElement | undefined): string {
  return decodeEntities(rawTextOf(element));
}

export function attributeOf(element: XmlElement, name: string): string | undefined {
  const value = element[`@${name}`];
  return typeof value === "string" ? decodeEntities(value) : undefined;
}

/** DROID reads an absent number as zero. */
export function numberOf(element: XmlElement, attribute: string): number {
  return parseNumber(attributeOf(element, attribute) ?? "0", attribute);
}

export function parseNumber(text: string, what: string): number {
  if (/^\+?\d+$/.test(text) && Number(text) <= INT_MAX) return Number(text);
  const message = `${what} is ${quoted(text)}, not a whole number from 0 to ${INT_MAX}`;
  throw new SignatureFileError("bad-number", message);
}

function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|apos|gt|lt|quot)|#(\d+|x[\da-fA-F]+));/g, (whole, name, digits) => {
    const code = Number(`0${digits}`);
    return ENTITIES[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}
