import type { ByteSource } from "./chunks.ts";
import type { LegacyEncoding } from "./legacy.ts";
import type { UtfEncoding } from "./utf.ts";
import { Utf32Decoder } from "./utf32-decoder.ts";

export type Encoding = UtfEncoding | LegacyEncoding;

/** An encoding as jsonid names it. */
export type Charset = Exclude<Encoding, `${string}LE`> | "UTF-16" | "UTF-32";

/** Only big-endian text without a byte order mark has its byte order named. */
export function charsetOf(encoding: Encoding, hasBom: boolean): Charset {
  if (encoding === "UTF-16LE" || (encoding === "UTF-16BE" && hasBom)) return "UTF-16";
  if (encoding === "UTF-32LE" || (encoding === "UTF-32BE" && hasBom)) return "UTF-32";
  return encoding;
}

export function isLegacy(charset: Charset | Encoding): charset is LegacyEncoding {
  return !charset.startsWith("UTF-");
}

export class EncodingError extends Error {
  override readonly name: string = "EncodingError";
}

/** All is in the encoding, but for a last character that is not whole. */
export class CutCharacterError extends EncodingError {}

/** Small enough for the garbage collector to treat each piece of text as short-lived. */
const PIECE = 32 * 1024;

/** @throws EncodingError on reaching bytes that are not in this encoding. */
function* decodePieces(
  source: ByteSource,
  encoding: Encoding,
  mayBeCut = false,
): Generator<string> {
  const decoder = encoding.startsWith("UTF-32")
    ? new Utf32Decoder(encoding === "UTF-32LE")
    : new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const decode = (bytes: Uint8Array, stream: boolean) => {
    try {
      const text = decoder.decode(bytes, { stream });
      // A decoder gives these controls for the bytes that a code page leaves unused.
      if (!isLegacy(encoding) || !/[\x80-\x9f]/.test(text)) return text;
    } catch {
      if (!stream) throw new CutCharacterError(`bytes that are not ${encoding}`);
    }
    throw new EncodingError(`bytes that are not ${encoding}`);
  };
  for (const chunk of source()) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      yield decode(chunk.subarray(at, at + PIECE), true);
    }
  }
  yield decode(new Uint8Array(0), mayBeCut);
}

/** @throws EncodingError when the bytes are not in this encoding. */
export function decodeText(source: ByteSource, encoding: Encoding, mayBeCut = false): string {
  return [...decodePieces(source, encoding, mayBeCut)].join("");
}

/** The same text in UTF-8. Bytes that are said to be UTF-8 already pass unchecked. */
export function asUtf8(source: ByteSource, encoding: Encoding, mayBeCut = false): ByteSource {
  if (encoding === "UTF-8") return source;
  return function* () {
    const encoder = new TextEncoder();
    for (const piece of decodePieces(source, encoding, mayBeCut)) yield encoder.encode(piece);
  };
}
