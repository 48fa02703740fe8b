import { encodeText } from "../encodings/utf.ts";
import type { Value } from "../runtime/value.ts";
import type { Storage, Style } from "./syntax/syntax.ts";

/** One way in which a document may be saved. */
export interface Spelling extends Storage {
  readonly style: Style;
}

export function spell(
  records: readonly Value[],
  { style, encoding, hasBom }: Spelling,
): Uint8Array {
  return encodeText(style.write(records, { encoding, hasBom }), encoding, hasBom);
}

export function describeSpelling({ style, encoding, hasBom }: Spelling): string {
  return `${encoding}${hasBom ? " with BOM" : ""}, ${style.name} style`;
}
