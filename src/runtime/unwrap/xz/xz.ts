// The libraries for xz are native, asynchronous, or install code as they run. This must be
// synchronous and also run in a browser, so the format is read here.
import { joinChunks } from "../../../encodings/chunks.ts";
import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { type Checksum, crc32, littleEndian, sameBytes } from "../checksums.ts";
import type { CompressionFormat } from "../format.ts";
import { damaged, Input } from "../input.ts";
import { CHECKS } from "./checks.ts";
import { dictionarySizeOf, lzma2 } from "./lzma2.ts";

const MARK = "\xfd7zXZ\0";
const FOOTER_MARK = Uint8Array.of(0x59, 0x5a);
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
  const flags = takeChecked(input, 2);
  const createCheck = CHECKS[flags[1] as number];
  if (!createCheck) throw damaged("an unknown kind of checksum");
  const totals: Totals = { blocks: 0, packedSize: 0, size: 0 };
  for (; input.peek() !== 0; totals.blocks++) {
    const blockStart = input.taken;
    const check: Checksum = createCheck();
    for (const chunk of lzma2(input, readBlockHeader(input), settings)) {
      check.update(chunk);
      totals.size += chunk.length;
      yield chunk;
    }
    const digest = check.digest();
    totals.packedSize += input.taken - blockStart + digest.length;
    if (input.take((start - input.taken) & 3).some(Boolean)) throw damaged("wrong padding");
    if (!sameBytes(input.take(digest.length), digest)) throw damaged("incorrect data check");
  }
  const footer = joinChunks([littleEndian(checkIndex(input, totals) / 4 - 1), flags]);
  const expected = joinChunks([littleEndian(crc32(footer)), footer, FOOTER_MARK]);
  if (!sameBytes(input.take(expected.length), expected)) throw damaged("a wrong footer");
}

interface Totals {
  blocks: number;
  packedSize: number;
  size: number;
}

/** The index repeats the sizes of the blocks, for readers that seek. @returns its own size. */
function checkIndex(input: Input, { blocks, packedSize, size }: Totals): number {
  const start = input.taken;
  let crc = 0;
  function takeByte(): number {
    const byte = input.take(1);
    crc = crc32(byte, crc);
    return byte[0] as number;
  }
  takeByte();
  if (takeVarying({ takeByte }) !== blocks) throw damaged("a wrong index");
  for (let left = blocks; left > 0; left--) {
    packedSize -= takeVarying({ takeByte });
    size -= takeVarying({ takeByte });
  }
  while ((input.taken - start) % 4) takeByte();
  if (packedSize !== 0 || size !== 0 || input.takeNumber(4) !== crc) throw damaged("a wrong index");
  return input.taken - start;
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
  return dictionarySizeOf(header.takeByte());
}

/** Bytes that their CRC-32 follows. */
function takeChecked(input: Input, count: number): Uint8Array {
  const bytes = input.take(count);
  if (!sameBytes(input.take(4), littleEndian(crc32(bytes)))) throw damaged("a wrong header");
  return bytes;
}

/** Seven bits to a byte, lowest first. */
function takeVarying(input: Pick<Input, "takeByte">): number {
  for (let number = 0, scale = 1; ; scale *= 128) {
    const byte = input.takeByte();
    number += (byte & 0x7f) * scale;
    if (byte < 0x80) return number;
  }
}
