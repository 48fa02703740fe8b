import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { COMPRESSIONS, refuseIfBomb } from "../../unwrap/compressions.ts";
import { inflate } from "../../unwrap/deflate.ts";
import { inflate64 } from "../../unwrap/deflate64.ts";
import { undoDelta, undoX86 } from "../../unwrap/filters.ts";
import { Input } from "../../unwrap/input.ts";
import { lzma } from "../../unwrap/xz/lzma.ts";
import { dictionarySizeOf, lzma2 } from "../../unwrap/xz/lzma2.ts";
import { storedBytes } from "../member.ts";
import type { Seekable } from "../seekable.ts";
import type { Block, Coder } from "./streams.ts";

type Chunks = Iterable<Uint8Array>;
type Method = (chunks: Chunks, coder: Coder, settings: ReadSettings) => Chunks;

/** The mark, the version, and the place and checksum of the directory. */
export const OPENING = 32;
/** Some writers leave this id empty. */
const COPY = "00";
const AES = "06f10701";

const inputOf = (chunks: Chunks) => new Input(chunks[Symbol.iterator]());

/** By their ids in Methods.txt of the LZMA SDK. */
const METHODS: Readonly<Record<string, Method>> = {
  [COPY]: (chunks) => chunks,
  "03": (chunks, { properties: [last = 0] }) => undoDelta(chunks, last + 1),
  "21": (chunks, { properties: [bits = 0], size }, settings) =>
    lzma2(inputOf(chunks), Math.min(dictionarySizeOf(bits), size), settings),
  "030101": (chunks, { properties, size }, settings) =>
    lzma(inputOf(chunks), inputOf([properties]), size, settings),
  "03030103": undoX86,
  "040108": (chunks, _, settings) => inflate(inputOf(chunks), settings),
  "040109": (chunks) => inflate64(inputOf(chunks)),
  "040202": (chunks, _, settings) => COMPRESSIONS.bzip2.decompress(inputOf(chunks), settings),
  "04f71101": (chunks, _, settings) => COMPRESSIONS.zstd.decompress(inputOf(chunks), settings),
};

const UNREAD_METHODS: Readonly<Record<string, string>> = {
  "0a": "the filter ARM64",
  "0b": "the filter RISCV",
  "030401": "PPMd",
  "0303011b": "the filter BCJ2",
  "03030205": "the filter PPC",
  "03030401": "the filter IA64",
  "03030501": "the filter ARM",
  "03030701": "the filter ARMT",
  "03030805": "the filter SPARC",
};

export function isEncrypted({ coders }: Block): boolean {
  return coders.some(({ method }) => method === AES);
}

/** @throws ContentError where the block is encrypted, damaged or past a limit. */
export function* decodeBlock(
  file: Seekable,
  block: Block,
  settings: ReadSettings,
): Generator<Uint8Array> {
  const { coders, start, end } = block;
  if (isEncrypted(block)) throw new ContentError({ code: "encrypted" });
  let chunks: Chunks = storedBytes(file, OPENING + start, OPENING + end);
  for (const coder of coders) {
    const decode = METHODS[coder.method || COPY];
    if (!decode) {
      const method = UNREAD_METHODS[coder.method] ?? `method ${coder.method}`;
      throw new ContentError({ code: "unknown-method", method });
    }
    refuseIfBomb(coder.size, file.size, settings);
    chunks = bounded(decode(chunks, coder, settings), coder.size);
  }
  yield* chunks;
}

function* bounded(chunks: Chunks, size: number): Generator<Uint8Array> {
  let left = size;
  for (const chunk of chunks) {
    yield chunk.length > left ? chunk.subarray(0, left) : chunk;
    left -= chunk.length;
    if (left <= 0) return;
  }
}
