import { encodeText, type UtfEncoding } from "../../encodings/utf.ts";
import type { ParsedDocument } from "../../runtime/document.ts";
import { JSON_STYLES, type JsonStyle, styledJson, styledJsonLines } from "../json-styles.ts";

/** One way in which a document may be saved. */
export interface Spelling {
  readonly style: JsonStyle;
  readonly encoding: UtfEncoding;
  readonly hasBom: boolean;
}

/** Every style in every encoding, with and without a byte order mark. */
export function allSpellings(encodings: readonly UtfEncoding[]): Spelling[] {
  return encodings.flatMap((encoding) =>
    JSON_STYLES.flatMap((style) => [false, true].map((hasBom) => ({ style, encoding, hasBom }))),
  );
}

/** Each encoding once, in a different style. */
export function fewSpellings(encodings: readonly UtfEncoding[]): Spelling[] {
  return encodings.map((encoding, index) => ({
    style: JSON_STYLES[index] ?? JSON_STYLES[0],
    encoding,
    hasBom: index % 2 === 1,
  }));
}

export function spell(
  { syntax, value, records }: Pick<ParsedDocument, "syntax" | "value" | "records">,
  { style, encoding, hasBom }: Spelling,
): Uint8Array {
  const text = syntax === "jsonl" ? styledJsonLines(records, style) : styledJson(value, style);
  return encodeText(text, encoding, hasBom);
}

export function describeSpelling({ style, encoding, hasBom }: Spelling): string {
  return `${encoding}${hasBom ? " with BOM" : ""}, ${style.name} style`;
}
