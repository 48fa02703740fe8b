import { type ByteSource, firstBytes, latin1, replayable } from "../../encodings/chunks.ts";
import { ContentError } from "../findings.ts";
import { MIB } from "../limits.ts";
import type { ReadSettings } from "../settings.ts";
import { bzip2 } from "./bzip2.ts";
import type { CompressionFormat, Decompress } from "./format.ts";
import { gzip } from "./gzip.ts";
import { Input } from "./input.ts";
import { mozlz4 } from "./mozlz4.ts";
import { xz } from "./xz/xz.ts";
import { zstd } from "./zstd.ts";

export const COMPRESSIONS = {
  gzip: gzip as CompressionFormat,
  bzip2: bzip2 as CompressionFormat,
  zstd: zstd as CompressionFormat,
  xz: xz as CompressionFormat,
  mozlz4: mozlz4 as CompressionFormat,
} as const;

export type Compression = keyof typeof COMPRESSIONS;

const NAMES = Object.keys(COMPRESSIONS) as Compression[];

/** Any ratio is allowed up to here, since small repetitive files compress very well. */
const FREE_OUTPUT = 64 * MIB;

export function compressionOf(source: ByteSource): Compression | undefined {
  const head = latin1(firstBytes(source, 10));
  return NAMES.find((name) => COMPRESSIONS[name].isMarked(head));
}

/** Reading the result throws ContentError where the data is damaged or past the limit. */
export function unwrap(
  source: ByteSource,
  compression: Compression | undefined,
  settings: ReadSettings,
): ByteSource {
  if (!compression) return source;
  const { decompress } = COMPRESSIONS[compression];
  return replayable(() => decompressed(new Input(source()), decompress, settings), MIB);
}

/** Decompresses within the limit on the ratio. */
export function* decompressed(
  input: Input,
  decompress: Decompress,
  settings: ReadSettings,
): Generator<Uint8Array> {
  let size = 0;
  for (const chunk of decompress(input, settings)) {
    size += chunk.length;
    refuseIfBomb(size, input.taken, settings);
    yield chunk;
  }
}

/** @throws ContentError */
export function refuseIfBomb(size: number, packedSize: number, { limits }: ReadSettings): void {
  if (size > FREE_OUTPUT && size > limits.maxRatio * packedSize) {
    throw new ContentError({ code: "high-ratio", most: limits.maxRatio });
  }
}
