// fzstd would allocate whatever window a frame asks for, and decode all that it is given at once.
// So the frames are read here, by RFC 8878, and it gets one block at a time.

import { joinChunks } from "../../encodings/chunks.ts";
import { ContentError } from "../findings.ts";
import { MIB } from "../limits.ts";
import { littleEndian, sameBytes } from "./checksums.ts";
import type { CompressionFormat } from "./format.ts";
import { damaged, Input } from "./input.ts";
import { createXxh64 } from "./xxh64.ts";
import {
  DICTIONARY,
  type Dictionary,
  FRAME,
  readDictionary,
  startFrame,
} from "./zstd-dictionary.ts";

const DICTIONARY_FRAME = 0x184d2a5d;
const SKIPPABLE_FRAME = 0x184d2a5;
const FLAGS = { checksum: 0x04, singleSegment: 0x20 };
const REPEATED_BYTE = 1;
const MAX_BLOCK = 128 * 1024;
/** fzstd does not promise to decode longer distances. Only `--long` and `--ultra` write them. */
const MAX_WINDOW = 32 * MIB;

export const zstd: CompressionFormat = {
  subtype: "zstd",
  extensions: ["zst", "zstd"],
  // pzstd and writers of WARC start with a frame to be skipped.
  isMarked: (head) =>
    head.startsWith("(\xb5/\xfd") || (/^[P-_]\*M/.test(head) && head[3] === "\x18"),
  *decompress(input) {
    let dictionary: Dictionary | undefined;
    do {
      const isFirst = input.taken === 0;
      const mark = input.takeNumber(4);
      if (mark === FRAME) yield* readFrame(input, dictionary);
      else if (mark === DICTIONARY_FRAME && isFirst) dictionary = takeDictionary(input);
      else if (mark >>> 4 === SKIPPABLE_FRAME) input.skip(input.takeNumber(4));
      else throw damaged("a wrong header");
    } while (input.skipZeros() !== undefined);
  },
};

/** A .warc.zst starts with its dictionary, which may be compressed. Others may use that frame too. */
function takeDictionary(input: Input): Dictionary | undefined {
  const size = input.takeNumber(4);
  if (size > MAX_WINDOW) return void input.skip(size);
  const bytes = input.take(size);
  const frame = new Input([bytes].values());
  const mark = size < 4 ? 0 : frame.takeNumber(4);
  if (mark !== FRAME) return mark === DICTIONARY ? readDictionary(bytes) : undefined;
  const plain = new Input(readFrame(frame)).takeRest(MAX_WINDOW);
  return plain && readDictionary(plain);
}

function* readFrame(input: Input, dictionary?: Dictionary): Generator<Uint8Array> {
  const { window, hasChecksum, dictionaryId } = readHeader(input);
  if (dictionaryId !== 0 && dictionaryId !== dictionary?.id) {
    throw new ContentError({ code: "zstd-dictionary" });
  }
  const checksum = hasChecksum ? createXxh64() : undefined;
  // fzstd moves its whole window for each block, which a frame of one block can be spared.
  const isOneBlock = (input.peek() ?? 0) & 1;
  const own = Math.min(Math.max(window, 1024), isOneBlock ? MAX_BLOCK : MAX_WINDOW);
  const needed = Math.min(own + (dictionary?.content.length ?? 0), MAX_WINDOW);
  const decoder = startFrame(Math.ceil(Math.log2(needed)), dictionary);
  const output: Uint8Array[] = [];
  decoder.ondata = (chunk) => output.push(chunk);
  let size = 0;
  for (let isLast = false; !isLast; ) {
    const header = input.takeNumber(3);
    isLast = (header & 1) === 1;
    if (header >> 3 > MAX_BLOCK) throw damaged();
    const block = input.take(((header >> 1) & 3) === REPEATED_BYTE ? 1 : header >> 3);
    try {
      decoder.push(joinChunks([littleEndian(header).subarray(0, 3), block]), isLast);
    } catch {
      throw damaged();
    }
    for (const chunk of output.splice(0)) {
      size += chunk.length;
      if (Math.min(size, window) > MAX_WINDOW) {
        throw new ContentError({ code: "wide-zstd-window", most: MAX_WINDOW / MIB });
      }
      checksum?.update(chunk);
      yield chunk;
    }
  }
  if (checksum && !sameBytes(input.take(4), checksum.digest())) {
    throw damaged("incorrect data check");
  }
}

function readHeader(input: Input): { window: number; hasChecksum: boolean; dictionaryId: number } {
  const flags = input.takeByte();
  const isSingle = (flags & FLAGS.singleSegment) !== 0;
  const descriptor = isSingle ? 0 : input.takeByte();
  const dictionaryId = input.takeNumber((1 << (flags & 3)) >> 1);
  const sizeWidth = flags >> 6 ? 1 << (flags >> 6) : Number(isSingle);
  const size = input.takeNumber(sizeWidth) + (sizeWidth === 2 ? 256 : 0);
  const window = isSingle ? size : 2 ** (7 + (descriptor >> 3)) * (8 + (descriptor & 7));
  return { window, dictionaryId, hasChecksum: (flags & FLAGS.checksum) !== 0 };
}
