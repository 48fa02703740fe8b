import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { crc32 } from "../../unwrap/checksums.ts";
import { COMPRESSIONS, refuseIfBomb } from "../../unwrap/compressions.ts";
import { inflate } from "../../unwrap/deflate.ts";
import { inflate64 } from "../../unwrap/deflate64.ts";
import { cutShort, Input } from "../../unwrap/input.ts";
import { lzma } from "../../unwrap/xz/lzma.ts";
import { bytesAt, chunksBetween, type Seekable } from "../seekable.ts";
import { hasMark, LOCAL_SIZE, MARKS, numberAt, type ZipEntry } from "./directory.ts";

const STORED = 0;
const IS_ENCRYPTED = 1;

type Method = (input: Input, settings: ReadSettings, size: number) => Iterable<Uint8Array>;

const METHODS: Readonly<Record<number, Method>> = {
  8: inflate,
  9: inflate64,
  12: COMPRESSIONS.bzip2.decompress,
  14(input, settings, size) {
    // The version of its writer, and the size of the properties.
    input.skip(4);
    return lzma(input, new Input([input.take(5)].values()), size, settings);
  },
  93: COMPRESSIONS.zstd.decompress,
  95: COMPRESSIONS.xz.decompress,
};

const UNREAD_METHODS: Readonly<Record<number, string>> = {
  1: "Shrink",
  6: "Implode",
  98: "PPMd",
};

/** @throws ContentError where the member is encrypted, damaged or past the limit on the ratio. */
export function* readEntry(
  zip: Seekable,
  { flags, method, offset, size, packedSize, crc }: ZipEntry,
  settings: ReadSettings,
): Generator<Uint8Array> {
  if (flags & IS_ENCRYPTED) throw new ContentError({ code: "encrypted" });
  const decompress = METHODS[method];
  if (!decompress && method !== STORED) {
    const name = UNREAD_METHODS[method] ?? `method ${method}`;
    throw new ContentError({ code: "unknown-method", method: name });
  }
  if (Number.isFinite(size)) refuseIfBomb(size, packedSize, settings);
  const header = bytesAt(zip, offset, LOCAL_SIZE);
  if (!hasMark(header, MARKS.local)) throw new ContentError({ code: "bad-zip-header" });
  const start = offset + LOCAL_SIZE + numberAt(header, 26, 2) + numberAt(header, 28, 2);
  const packed = chunksBetween(zip, start, start + packedSize);
  let [sizeSoFar, crcSoFar] = [0, 0];
  const isPacked = decompress && packedSize > 0;
  for (const chunk of isPacked ? decompress(new Input(packed), settings, size) : packed) {
    sizeSoFar += chunk.length;
    if (sizeSoFar > size) throw new ContentError({ code: "bad-member-size" });
    refuseIfBomb(sizeSoFar, Math.min(packedSize, zip.size), settings);
    crcSoFar = crc32(chunk, crcSoFar);
    yield chunk;
  }
  if (sizeSoFar < size && start + packedSize > zip.size) throw cutShort("member");
  if (crcSoFar !== crc) throw new ContentError({ code: "bad-member-checksum" });
}
