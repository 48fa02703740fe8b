// zlib reads the framing too, but stops without a word at zeros between members, and withholds
// the last of the data when a checksum fails.

import type { ReadSettings } from "../settings.ts";
import { crc32 } from "./checksums.ts";
import { inflate } from "./deflate.ts";
import type { CompressionFormat } from "./format.ts";
import { damaged, type Input } from "./input.ts";

export const gzip: CompressionFormat = {
  subtype: "gzip",
  extensions: ["gz", "gzip"],
  isMarked: (head) => head.startsWith("\x1f\x8b"),
  *decompress(input, settings) {
    do yield* gzipMember(input, settings);
    while (input.skipZeros() !== undefined);
  },
};

const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

export function* gzipMember(input: Input, settings: ReadSettings): Generator<Uint8Array> {
  skipHeader(input);
  let crc = 0;
  let size = 0;
  for (const chunk of inflate(input, settings)) {
    crc = crc32(chunk, crc);
    size += chunk.length;
    yield chunk;
  }
  if (input.takeNumber(4) !== crc) throw damaged("incorrect data check");
  if (input.takeNumber(4) !== size % 2 ** 32) throw damaged("incorrect length check");
}

function skipHeader(input: Input): void {
  if (input.takeByte() !== 0x1f || input.takeByte() !== 0x8b) {
    throw damaged("incorrect header check");
  }
  if (input.takeByte() !== 8) throw damaged("unknown compression method");
  const flags = input.takeByte();
  if (flags & FLAGS.reserved) throw damaged("unknown header flags set");
  input.skip(6);
  if (flags & FLAGS.extra) input.skip(input.takeNumber(2));
  if (flags & FLAGS.name) while (input.takeByte() !== 0);
  if (flags & FLAGS.comment) while (input.takeByte() !== 0);
  if (flags & FLAGS.headerCrc) input.skip(2);
}
