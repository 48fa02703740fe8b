import { encodeCodePoint, type UtfEncoding } from "./utf.ts";

/** Any one character, or byte, from `from` to `to`; with `not`, any other. */
export interface Range {
  readonly from: number;
  readonly to: number;
  readonly not?: true;
}

/** One code point, or a range. Ranges lie within ASCII, so each is one range of bytes. */
export type Char = string | Range;

export type ByteTest = number | Range;

/** U+0009 to U+0020 is `[09:20] 00` in UTF-16LE, and `00 [09:20]` in UTF-16BE. */
export function encodeChars(chars: readonly Char[], encoding: UtfEncoding): ByteTest[] {
  const unit = encodeCodePoint(1, encoding);
  const bytes: ByteTest[] = [];
  for (const char of chars) {
    if (typeof char !== "string") for (const byte of unit) bytes.push(byte === 0 ? 0 : char);
    else bytes.push(...encodeCodePoint(char.codePointAt(0) ?? 0, encoding));
  }
  return bytes;
}
