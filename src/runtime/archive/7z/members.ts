import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { crc32 } from "../../unwrap/checksums.ts";
import { refuseIfBomb } from "../../unwrap/compressions.ts";
import { type Member, storedBytes } from "../member.ts";
import type { Seekable } from "../seekable.ts";
import { SeekableStream } from "../seekable-stream.ts";
import { decodeBlock } from "./decode-block.ts";
import { directoryOf } from "./directory.ts";
import { badDirectory } from "./fields.ts";
import type { Block } from "./streams.ts";

/** As 7-Zip shows a member that was read from a pipe. */
const NAMELESS = "[Content]";

/** @throws ContentError, before the first member, where the directory shows a limit to be passed. */
export function* sevenZipMembers(file: Seekable, settings: ReadSettings): Generator<Member> {
  const { blocks, entries } = directoryOf(file, settings);
  const size = blocks.reduce((sum, block) => sum + block.size, 0);
  refuseIfBomb(size, file.size, settings);
  const contents = contentsOf(file, blocks, settings);
  for (const { path, hasBytes, isFile, modified } of entries) {
    const open = hasBytes ? contents.next().value : () => [].values();
    if (!open) throw badDirectory();
    if (isFile) yield { path: path || NAMELESS, modified, open };
  }
  if (!contents.next().done) throw badDirectory();
}

/** The members of a block share one stream, and come in its order, so it is decoded once. */
function* contentsOf(
  file: Seekable,
  blocks: readonly Block[],
  settings: ReadSettings,
): Generator<Member["open"], undefined> {
  for (const block of blocks) {
    const stream = new SeekableStream(() => decodeBlock(file, block, settings));
    let end = 0;
    for (const { size, crc } of block.members) {
      const start = end;
      end += size;
      yield () => checked(storedBytes(stream, start, start + size), crc);
    }
    // A decoder gives back what it holds only when it is asked for more than there is.
    stream.chunkAt(end);
  }
}

function* checked(chunks: Iterable<Uint8Array>, stated: number | undefined): Generator<Uint8Array> {
  let crc = 0;
  for (const chunk of chunks) {
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (stated !== undefined && crc !== stated)
    throw new ContentError({ code: "bad-member-checksum" });
}
