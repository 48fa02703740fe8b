// Deflate64 is Deflate (RFC 1951) with a window of 64 KiB: two more distance codes, and a last
// length code that has 16 extra bits. Windows writes it for large files. zlib and pako refuse it,
// and zip.js, which reads it, is asynchronous.
import { OUTPUT_CHUNK } from "./format.ts";
import { damaged, type Input } from "./input.ts";
import { Window } from "./window.ts";

const BLOCK = { stored: 0, fixed: 1, dynamic: 2 };
const END_OF_BLOCK = 256;
const LONG_LENGTH = 285;
const MAX_LENGTH = 3 + 0xffff;
const MAX_CODE_BITS = 15;
const LENGTH_CODE_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** A canonical Huffman code: how many symbols have each length, and those symbols in order. */
interface Code {
  readonly counts: Uint16Array;
  readonly symbols: readonly number[];
}

class Bits {
  private readonly input: Input;
  private held = 0;
  private count = 0;

  constructor(input: Input) {
    this.input = input;
  }

  take(count: number): number {
    for (; this.count < count; this.count += 8) this.held |= this.input.takeByte() << this.count;
    const bits = this.held & ((1 << count) - 1);
    this.held >>= count;
    this.count -= count;
    return bits;
  }

  skipToByte(): void {
    this.take(this.count);
  }

  takeSymbol({ counts, symbols }: Code): number {
    // `rank` is the code's place among those of its length.
    for (let length = 1, rank = 0, shorter = 0; length <= MAX_CODE_BITS; length++) {
      const count = counts[length] as number;
      rank = (rank << 1) | this.take(1);
      if (rank < count) return symbols[shorter + rank] as number;
      rank -= count;
      shorter += count;
    }
    throw damaged();
  }
}

export function* inflate64(input: Input): Generator<Uint8Array> {
  const bits = new Bits(input);
  const window = new Window(0x10000);
  window.startChunk(OUTPUT_CHUNK + MAX_LENGTH);
  for (let isLast = false; !isLast; ) {
    isLast = bits.take(1) === 1;
    const type = bits.take(2);
    const codes = type === BLOCK.stored ? undefined : takeCodes(bits, type);
    for (let hasEnded = false; !hasEnded; ) {
      hasEnded = codes ? decodeSome(bits, codes, window) : copyStored(bits, window);
      if (window.filled < OUTPUT_CHUNK) continue;
      yield window.chunk.slice(0, window.filled);
      window.filled = 0;
    }
  }
  yield window.chunk.slice(0, window.filled);
}

function copyStored(bits: Bits, window: Window): true {
  bits.skipToByte();
  const size = bits.take(16);
  if (size + bits.take(16) !== 0xffff) throw damaged();
  for (let left = size; left > 0; left--) window.put(bits.take(8));
  return true;
}

/** Until a chunk is full. @returns whether the block ended first. */
function decodeSome(bits: Bits, [literals, distances]: [Code, Code], window: Window): boolean {
  while (window.filled < OUTPUT_CHUNK) {
    const symbol = bits.takeSymbol(literals);
    if (symbol === END_OF_BLOCK) return true;
    if (symbol > LONG_LENGTH) throw damaged();
    if (symbol < END_OF_BLOCK) window.put(symbol);
    else {
      const length = symbol === LONG_LENGTH ? bits.take(16) : takeRanged(bits, symbol - 257, 2);
      window.copy(takeRanged(bits, bits.takeSymbol(distances), 1), 3 + length);
    }
  }
  return false;
}

/** A symbol gives a number's magnitude and its leading `precision` bits. The other bits follow. */
function takeRanged(bits: Bits, symbol: number, precision: number): number {
  const extra = (symbol >> precision) - 1;
  if (extra <= 0) return symbol;
  const step = 1 << precision;
  return ((step | (symbol & (step - 1))) << extra) + bits.take(extra);
}

function takeCodes(bits: Bits, type: number): [literals: Code, distances: Code] {
  if (type === BLOCK.fixed) {
    const lengthOf = (at: number) => (at < 144 ? 8 : at < 256 ? 9 : at < 280 ? 7 : 8);
    const literals = Array.from({ length: 288 }, (_, at) => lengthOf(at));
    return [codeOf(literals), codeOf(Array(32).fill(5))];
  }
  if (type !== BLOCK.dynamic) throw damaged();
  const literals = 257 + bits.take(5);
  const all = literals + 1 + bits.take(5);
  const codeLengths: number[] = Array(19).fill(0);
  for (const at of LENGTH_CODE_ORDER.slice(0, 4 + bits.take(4))) codeLengths[at] = bits.take(3);
  const code = codeOf(codeLengths);
  const lengths: number[] = [];
  while (lengths.length < all) {
    const symbol = bits.takeSymbol(code);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...Array(3 + bits.take(2)).fill(lengths.at(-1) ?? 0));
    else lengths.push(...Array(symbol === 17 ? 3 + bits.take(3) : 11 + bits.take(7)).fill(0));
  }
  if (lengths.length > all) throw damaged();
  return [codeOf(lengths.slice(0, literals)), codeOf(lengths.slice(literals))];
}

function codeOf(lengths: readonly number[]): Code {
  const byLength: number[][] = Array.from({ length: MAX_CODE_BITS + 1 }, () => []);
  for (const [symbol, length] of lengths.entries()) if (length > 0) byLength[length]?.push(symbol);
  return { counts: Uint16Array.from(byLength, ({ length }) => length), symbols: byLength.flat() };
}
