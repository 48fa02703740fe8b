// The libraries for xz are native, asynchronous, or install code as they run. This must be
// synchronous and also run in a browser, so the format is read here.
import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { type Checksum, crc32, littleEndian, sameBytes } from "../checksums.ts";
import type { CompressionFormat } from "../format.ts";
import { damaged, Input } from "../input.ts";
import { CHECKS } from "./checks.ts";
import { lzma2 } from "./lzma2.ts";

const MARK = "\xfd7zXZ\0";
const LZMA2 = 0x21;
const BLOCK_FLAGS = { moreFilters: 0x03, packedSize: 0x40, size: 0x80 };

export const xz: CompressionFormat = {
  subtype: "x-xz",
  extensions: ["xz"],
  isMarked: (head) => head.startsWith(MARK),
  *decompress(input, settings) {
    do yield* readStream(input, settings);
    while (input.skipZeros() !== undefined);
  },
};

function* readStream(input: Input, settings: ReadSettings): Generator<Uint8Array> {
  const start = input.taken;
  if (String.fromCharCode(...input.take(MARK.length)) !== MARK) throw damaged("a wrong header");
  const [, checkType = 0] = takeChecked(input, 2);
  const createCheck = CHECKS[checkType];
  if (!createCheck) throw damaged("an unknown kind of checksum");
  const skipPadding = () => input.skip((start - input.taken) & 3);
  let blocks = 0;
  for (; input.peek() !== 0; blocks++) {
    const check: Checksum = createCheck();
    for (const chunk of lzma2(input, readBlockHeader(input), settings)) {
      check.update(chunk);
      yield chunk;
    }
    skipPadding();
    const digest = check.digest();
    if (!sameBytes(input.take(digest.length), digest)) throw damaged("incorrect data check");
  }
  // The index repeats the sizes of the blocks, for readers that seek.
  input.skip(1);
  if (takeVarying(input) !== blocks) throw damaged("a wrong index");
  for (let left = 2 * blocks; left > 0; left--) takeVarying(input);
  skipPadding();
  input.skip(14);
  if (String.fromCharCode(...input.take(2)) !== "YZ") throw damaged("a wrong footer");
}

/** @returns the size of the dictionary. */
function readBlockHeader(input: Input): number {
  const header = new Input([takeChecked(input, 4 * (input.peek() ?? 1)).subarray(1)].values());
  const flags = header.takeByte();
  if (flags & BLOCK_FLAGS.packedSize) takeVarying(header);
  if (flags & BLOCK_FLAGS.size) takeVarying(header);
  if (flags & BLOCK_FLAGS.moreFilters || takeVarying(header) !== LZMA2) {
    throw new ContentError({ code: "xz-filter" });
  }
  header.skip(1);
  const bits = header.takeByte();
  return (2 | (bits & 1)) * 2 ** ((bits >> 1) + 11);
}

/** Bytes that their CRC-32 follows. */
function takeChecked(input: Input, count: number): Uint8Array {
  const bytes = input.take(count);
  if (!sameBytes(input.take(4), littleEndian(crc32(bytes)))) throw damaged("a wrong header");
  return bytes;
}

/** Seven bits to a byte, lowest first. */
function takeVarying(input: Input): number {
  for (let number = 0, scale = 1; ; scale *= 128) {
    const byte = input.takeByte();
    number += (byte & 0x7f) * scale;
    if (byte < 0x80) return number;
  }
}
