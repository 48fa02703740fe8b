import { encodeText, type UtfEncoding } from "../encodings/utf.ts";
import type { Value } from "../runtime/value.ts";
import type { Style } from "./syntax/syntax.ts";

/** One way in which a document may be saved. */
export interface Spelling {
  readonly style: Style;
  readonly encoding: UtfEncoding;
  readonly hasBom: boolean;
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
