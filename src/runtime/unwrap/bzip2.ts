// @ts-expect-error The package has no types; `Decoder` describes what is used.
import untyped from "unbzip2-stream/lib/bzip2.js";
import { type CompressionFormat, OUTPUT_CHUNK } from "./format.ts";
import { damaged, type Input } from "./input.ts";

export const bzip2: CompressionFormat = {
  subtype: "x-bzip2",
  extensions: ["bz", "bz2", "bzip2"],
  // After the level comes the mark of a block or of the end, which no text has by chance.
  isMarked: (head) => /^BZh[1-9](1AY&SY|.rE8P\x90)/.test(head),
  decompress,
};

/** Gives the next `count` bits, or for null skips to the next whole byte. */
type BitReader = (count: number | null) => number;

interface Decoder {
  /** @returns the size of a block, in units of 100,000 bytes. */
  header(bits: BitReader): number;
  /** Decodes one block. @returns the checksum so far, or null at the end of the stream. */
  decompress(
    bits: BitReader,
    write: (byte: number) => void,
    scratch: Int32Array,
    size: number,
    checksum: number,
  ): number | null;
}

const decoder: Decoder = untyped;

function* decompress(input: Input): Generator<Uint8Array> {
  const bits = bitsOf(input);
  const full: Uint8Array[] = [];
  let chunk = new Uint8Array(OUTPUT_CHUNK);
  let end = 0;
  const write = (byte: number) => {
    chunk[end++] = byte;
    if (end < OUTPUT_CHUNK) return;
    full.push(chunk);
    [chunk, end] = [new Uint8Array(OUTPUT_CHUNK), 0];
  };
  do {
    const scratch = new Int32Array(100_000 * decodeBzip2(() => decoder.header(bits)));
    for (let checksum: number | null = 0; checksum !== null; yield* full.splice(0)) {
      const soFar: number = checksum;
      checksum = decodeBzip2(() => decoder.decompress(bits, write, scratch, scratch.length, soFar));
    }
    yield chunk.slice(0, end);
    end = 0;
  } while (input.skipZeros() !== undefined);
}

/** The library's own messages name no cause. */
function decodeBzip2<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if ((error as Error).name !== "Bzip2Error") throw error;
    throw damaged();
  }
}

function bitsOf(input: Input): BitReader {
  let byte = 0;
  let left = 0;
  return (count) => {
    if (count === null) left = 0;
    let bits = 0;
    for (let wanted = count ?? 0; wanted > 0; ) {
      if (left === 0) {
        byte = input.takeByte();
        left = 8;
      }
      const taken = Math.min(left, wanted);
      left -= taken;
      wanted -= taken;
      bits = (bits << taken) | ((byte >> left) & ((1 << taken) - 1));
    }
    return bits;
  };
}
