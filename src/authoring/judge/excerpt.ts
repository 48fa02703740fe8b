import { decodeUtf } from "../../encodings/charset.ts";
import { detectUtf, encodeText, unitWidth } from "../../encodings/utf.ts";
import type { Span } from "../../runtime/scan/scanner.ts";
import { hexOf } from "../../signature/notation.ts";

export interface Excerpt extends Span {
  /** The first bytes, as in `22 6B 69`. */
  readonly hex: string;
  /** The text from there on, with each run of white space as one space. */
  readonly text: string;
}

const HEX_BYTES = 20;
const TEXT_UNITS = 60;

/** The start of a span, for reading. */
export function excerptOf(bytes: Uint8Array, span: Span): Excerpt {
  const { encoding } = detectUtf(bytes);
  const width = unitWidth(encoding);
  // One sequence serves both byte orders, and so may start inside a character.
  const start = span.start - (span.start % width);
  const hex = Array.from(bytes.subarray(start, start + HEX_BYTES), hexOf).join(" ");
  const body = bytes.subarray(start, start + TEXT_UNITS * width);
  const text =
    width === 4
      ? (decodeUtf(Uint8Array.of(...encodeText("", encoding, true), ...body)) ?? "")
      : new TextDecoder(encoding).decode(body, { stream: true });
  return { start, end: span.end, hex, text: text.replace(/[ \t\r\n]+/g, " ").trim() };
}
