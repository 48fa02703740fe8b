import CRC32 from "crc-32";

/** `soFar` is the result for the bytes before these. */
export function crc32(bytes: Uint8Array, soFar = 0): number {
  return CRC32.buf(bytes, soFar) >>> 0;
}
