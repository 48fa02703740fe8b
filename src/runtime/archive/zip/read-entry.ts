import { ContentError } from "../../limits.ts";
import type { ReadSettings } from "../../settings.ts";
import { crc32 } from "../../unwrap/checksums.ts";
import { COMPRESSIONS, refuseIfBomb } from "../../unwrap/compressions.ts";
import { inflate } from "../../unwrap/deflate.ts";
import { cutShort, type Decompress, Input } from "../../unwrap/input.ts";
import { bytesAt, chunksBetween, type Seekable } from "../seekable.ts";
import { hasMark, LOCAL_SIZE, MARKS, numberAt, type ZipEntry } from "./directory.ts";

const STORED = 0;
const IS_ENCRYPTED = 1;

const METHODS: Readonly<Record<number, Decompress>> = {
  8: inflate,
  12: COMPRESSIONS.bzip2.decompress,
  93: COMPRESSIONS.zstd.decompress,
  95: COMPRESSIONS.xz.decompress,
};

const UNREAD_METHODS: Readonly<Record<number, string>> = {
  1: "Shrink",
  6: "Implode",
  9: "Deflate64",
  14: "LZMA",
  98: "PPMd",
};

/** @throws ContentError where the member is encrypted, damaged or past the limit on the ratio. */
export function* readEntry(
  zip: Seekable,
  { flags, method, offset, size, packedSize, crc }: ZipEntry,
  settings: ReadSettings,
): Generator<Uint8Array> {
  if (flags & IS_ENCRYPTED) throw new ContentError("the member is encrypted");
  const decompress = METHODS[method];
  if (!decompress && method !== STORED) {
    const name = UNREAD_METHODS[method] ?? `method ${method}`;
    throw new ContentError(`the member is compressed with ${name}, which jsonid does not read`);
  }
  if (Number.isFinite(size)) refuseIfBomb(size, packedSize, settings);
  const header = bytesAt(zip, offset, LOCAL_SIZE);
  if (!hasMark(header, MARKS.local)) throw new ContentError("the member's header is damaged");
  const start = offset + LOCAL_SIZE + numberAt(header, 26, 2) + numberAt(header, 28, 2);
  const packed = chunksBetween(zip, start, start + packedSize);
  let [sizeSoFar, crcSoFar] = [0, 0];
  const isPacked = decompress && packedSize > 0;
  for (const chunk of isPacked ? decompress(new Input(packed), settings) : packed) {
    sizeSoFar += chunk.length;
    if (sizeSoFar > size) throw new ContentError("the member is longer than its stated size");
    refuseIfBomb(sizeSoFar, Math.min(packedSize, zip.size), settings);
    crcSoFar = crc32(chunk, crcSoFar);
    yield chunk;
  }
  if (sizeSoFar < size && start + packedSize > zip.size) throw cutShort("the member");
  if (crcSoFar !== crc) throw new ContentError("the member is damaged: its checksum is wrong");
}
