// A file is searched for hundreds of keys, and has few of them. One pass notes a hash of every four
// bytes in a row (a gram). `"nbformat"` can then be ruled out without a search if `"nbf`, `nbfo` or
// any other of its grams was not seen. Zero bytes are passed over, or else a gram of UTF-32 would be
// one letter.
import { type BytePattern, soleByteOf } from "../../signature/notation.ts";

const GRAM = 4;
const BITS_PER_BYTE = 8;
const LEAST_BITS = 8192;
const MAX_GRAMS = 16;
/** 2^32 over the golden ratio, which spreads similar words over the high bits. */
const SPREAD = 0x9e3779b1;

/** Hashes of some of the runs of four exact bytes in a pattern. */
export function gramsOf(pattern: BytePattern): number[] {
  const grams: number[] = [];
  let word = 0;
  let exact = 0;
  for (const set of pattern) {
    const byte = soleByteOf(set);
    if (byte === 0) continue;
    exact = byte === undefined ? 0 : exact + 1;
    word = (word << 8) | (byte ?? 0);
    if (exact >= GRAM && grams.push(Math.imul(word, SPREAD)) === MAX_GRAMS) break;
  }
  return grams;
}

export class GramFilter {
  private readonly seen: Int32Array;
  private readonly shift: number;

  constructor(bytes: Uint8Array) {
    const shift = Math.clz32(Math.max(bytes.length * BITS_PER_BYTE, LEAST_BITS));
    const seen = new Int32Array(2 ** (32 - shift) / 32);
    let word = 0;
    for (let offset = 0; offset < bytes.length; offset++) {
      const byte = bytes[offset] as number;
      if (byte === 0) continue;
      word = (word << 8) | byte;
      const bit = Math.imul(word, SPREAD) >>> shift;
      (seen[bit >> 5] as number) |= 1 << bit;
    }
    this.seen = seen;
    this.shift = shift;
  }

  lacks(gram: number): boolean {
    const bit = gram >>> this.shift;
    return ((this.seen[bit >> 5] as number) & (1 << bit)) === 0;
  }

  lacksAny(grams: readonly number[]): boolean {
    for (const gram of grams) if (this.lacks(gram)) return true;
    return false;
  }
}
