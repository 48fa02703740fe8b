import CRC32 from "crc-32";

/** `soFar` is the result for the bytes before these. */
export function crc32(bytes: Uint8Array, soFar = 0): number {
  return CRC32.buf(bytes, soFar) >>> 0;
}

export interface Checksum {
  update(bytes: Uint8Array): void;
  /** As the file stores it. */
  digest(): Uint8Array;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

export function littleEndian(...words: number[]): Uint8Array {
  return Uint8Array.from(words.flatMap((word) => [word, word >>> 8, word >>> 16, word >>> 24]));
}
