// Firefox's sessions and bookmarks: a mark, the size, and one LZ4 block, which is decoded whole.
// @ts-expect-error The package has no types; `Decoder` describes what is used.
import untyped from "lz4js";
import { type CompressionFormat, maxHeld, tooMuchHeld } from "./format.ts";
import { cutShort, damaged } from "./input.ts";

interface Decoder {
  /** @returns where the output ends, even if that is past the end of `target`. */
  decompressBlock(block: Uint8Array, target: Uint8Array, at: 0, length: number, to: 0): number;
}

const decoder: Decoder = untyped;
const MARK = "mozLz40\0";

export const mozlz4: CompressionFormat = {
  subtype: "x-mozlz4",
  extensions: ["jsonlz4", "mozlz4", "baklz4", "lz4"],
  isMarked: (head) => head.startsWith(MARK),
  *decompress(input, settings) {
    input.skip(MARK.length);
    const size = input.takeNumber(4);
    if (size > maxHeld(settings)) throw tooMuchHeld(settings);
    // LZ4 makes no data longer than this.
    const most = Math.ceil(size + size / 255 + 16);
    const block = input.takeRest(most);
    if (!block) throw damaged("it is longer than its stated size");
    const output = new Uint8Array(size);
    const end = decoder.decompressBlock(block, output, 0, block.length, 0);
    if (end > size) throw damaged("it is longer than its stated size");
    // Bytes that were read past the end of the block come out as zeros, which JSON does not have.
    if (end === size && output.at(-1) !== 0) return yield output;
    const zero = output.indexOf(0);
    yield output.subarray(0, zero);
    throw cutShort();
  },
};
