import { encodeCodePoint, type UtfEncoding } from "./utf.ts";

/** Any one character, or byte, from `from` to `to`; with `not`, any other. */
export interface Range {
  readonly from: number;
  readonly to: number;
  readonly not?: true;
  /** Only `from` and `to` themselves: a letter in either case. To ignore this is to match more. */
  readonly endsOnly?: true;
}

/** One code point, or a range. Ranges lie within ASCII, so each is one range of bytes. */
export type Char = string | Range;

export type ByteTest = number | Range;

/** U+0009 to U+0020 is `[09:20] 00` in UTF-16LE, and `00 [09:20]` in UTF-16BE. */
export function encodeChars(chars: readonly Char[], encoding: UtfEncoding): ByteTest[] {
  const unit = bytesOf(1, encoding);
  const bytes: ByteTest[] = [];
  for (const char of chars) {
    if (typeof char !== "string") for (const byte of unit) bytes.push(byte === 0 ? 0 : char);
    else for (const byte of bytesOf(char.codePointAt(0) ?? 0, encoding)) bytes.push(byte);
  }
  return bytes;
}

/** The registry spells the same few characters over and over. */
const asciiBytes: Partial<Record<UtfEncoding, (readonly number[])[]>> = {};

function bytesOf(codePoint: number, encoding: UtfEncoding): readonly number[] {
  if (codePoint >= 0x80) return encodeCodePoint(codePoint, encoding);
  asciiBytes[encoding] ??= Array(0x80);
  const known = asciiBytes[encoding];
  known[codePoint] ??= encodeCodePoint(codePoint, encoding);
  return known[codePoint];
}
