import { encodeText, type UtfEncoding } from "../encodings/utf.ts";
import type { Value } from "../runtime/value.ts";
import type { Style } from "./syntax/syntax.ts";

/** One way in which a document may be saved. */
export interface Spelling {
  readonly style: Style;
  readonly encoding: UtfEncoding;
  readonly hasBom: boolean;
}

/** Every style in every encoding, with and without a byte order mark. */
export function allSpellings(
  styles: readonly Style[],
  encodings: readonly UtfEncoding[],
): Spelling[] {
  return encodings.flatMap((encoding) =>
    styles.flatMap((style) => [false, true].map((hasBom) => ({ style, encoding, hasBom }))),
  );
}

/** Each encoding once, in a different style. */
export function fewSpellings(
  styles: readonly Style[],
  encodings: readonly UtfEncoding[],
): Spelling[] {
  return encodings.map((encoding, index) => ({
    style: styles[index % styles.length] as Style,
    encoding,
    hasBom: index % 2 === 1,
  }));
}

export function spell(
  records: readonly Value[],
  { style, encoding, hasBom }: Spelling,
): Uint8Array {
  return encodeText(style.write(records), encoding, hasBom);
}

export function describeSpelling({ style, encoding, hasBom }: Spelling): string {
  return `${encoding}${hasBom ? " with BOM" : ""}, ${style.name} style`;
}
