import { type ByteSource, sourceOf } from "./chunks.ts";
import type { LegacyEncoding } from "./code-pages.ts";
import type { StatedEncoding } from "./labels.ts";
import { detectUtf, type UtfEncoding, unitWidth } from "./utf.ts";
import { Utf32Decoder } from "./utf32-decoder.ts";

export type Encoding = UtfEncoding | LegacyEncoding | StatedEncoding;

/** An encoding as jsonid names it. */
export type Charset = Exclude<Encoding, `${string}LE`> | "UTF-16" | "UTF-32";

/** Only big-endian text without a byte order mark has its byte order named. */
export function charsetOf(encoding: Encoding, hasBom: boolean): Charset {
  if (encoding === "UTF-16LE" || (encoding === "UTF-16BE" && hasBom)) return "UTF-16";
  if (encoding === "UTF-32LE" || (encoding === "UTF-32BE" && hasBom)) return "UTF-32";
  return encoding;
}

export function isLegacy(charset: Charset | Encoding): charset is LegacyEncoding | StatedEncoding {
  return !charset.startsWith("UTF-");
}

export class EncodingError extends Error {
  override readonly name: string = "EncodingError";
}

/** All is in the encoding, but for a last character that is not whole. */
export class CutCharacterError extends EncodingError {}

/** What may be amiss: nothing, a last character that is not whole, or any, which become U+FFFD. */
export type Tolerance = "none" | "cut" | "any";

/** Small enough for the garbage collector to treat each piece of text as short-lived. */
const PIECE = 32 * 1024;

/** @throws EncodingError on reaching bytes that are not in this encoding. */
export function* decodePieces(
  source: ByteSource,
  encoding: Encoding,
  tolerance: Tolerance = "none",
): Generator<string> {
  const decoder = encoding.startsWith("UTF-32")
    ? new Utf32Decoder(encoding === "UTF-32LE", tolerance !== "any")
    : new TextDecoder(encoding, { fatal: tolerance !== "any", ignoreBOM: true });
  const hasUnusedBytes = isLegacy(encoding) && !encoding.startsWith("ISO-8859");
  const decode = (bytes: Uint8Array, stream: boolean) => {
    try {
      const text = decoder.decode(bytes, { stream });
      // A decoder gives these controls for the bytes that a code page leaves unused.
      if (!hasUnusedBytes || !/[\x80-\x9f]/.test(text)) return text;
      if (tolerance === "any") return text.replace(/[\x80-\x9f]/g, "\ufffd");
    } catch {
      if (!stream) throw new CutCharacterError(`bytes that are not ${encoding}`);
    }
    throw new EncodingError(`bytes that are not ${encoding}`);
  };
  let isBetweenCharacters = true;
  for (const chunk of source()) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      const piece = chunk.subarray(at, at + PIECE);
      // Node decodes whole UTF-8 several times faster than a stream.
      const endsInAscii = (piece.at(-1) as number) < 0x80;
      const isWhole = encoding === "UTF-8" && isBetweenCharacters && endsInAscii;
      isBetweenCharacters = endsInAscii;
      yield (isWhole ? decodeUtf8(piece) : undefined) ?? decode(piece, true);
    }
  }
  yield decode(new Uint8Array(0), tolerance === "cut");
}

/** @throws EncodingError when the bytes are not in this encoding. */
export function decodeText(
  source: ByteSource,
  encoding: Encoding,
  tolerance: Tolerance = "none",
): string {
  return [...decodePieces(source, encoding, tolerance)].join("");
}

/** The same text in UTF-8. Bytes that are said to be UTF-8 already pass unchecked. */
export function asUtf8(
  source: ByteSource,
  encoding: Encoding,
  tolerance: Tolerance = "none",
): ByteSource {
  if (encoding === "UTF-8") return source;
  return function* () {
    const encoder = new TextEncoder();
    for (const piece of decodePieces(source, encoding, tolerance)) yield encoder.encode(piece);
  };
}

/** The text without its byte order mark, or undefined when the bytes are in no UTF encoding. */
export function decodeUtf(bytes: Uint8Array): string | undefined {
  const { encoding, bomLength } = detectUtf(bytes);
  const body = bytes.subarray(bomLength);
  try {
    if (unitWidth(encoding) === 4) return decodeText(sourceOf(body), encoding);
    return new TextDecoder(encoding, { fatal: true }).decode(body);
  } catch {
    return undefined;
  }
}

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Undefined when the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}
