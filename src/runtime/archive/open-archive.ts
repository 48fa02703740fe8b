import { withoutFirst } from "../../encodings/chunks.ts";
import type { ReadSettings } from "../settings.ts";
import {
  COMPRESSIONS,
  type Compression,
  compressionOf,
  decompressed,
} from "../unwrap/compressions.ts";
import { DEFLATE_INPUT } from "../unwrap/deflate.ts";
import { Damaged, Input } from "../unwrap/input.ts";
import type { Archive, ArchiveSettings, Member } from "./member.ts";
import { asSource, bytesAt, chunksBetween, type Seekable } from "./seekable.ts";
import { SeekableStream } from "./seekable-stream.ts";
import { BLOCK, isTarHeader, tarMembers } from "./tar.ts";
import { gzippedWarcMembers } from "./warc/gzipped.ts";
import { isWarc, warcMembers } from "./warc/members.ts";
import { isZip, zipAfterStub } from "./zip/directory.ts";
import { zipMembers } from "./zip/members.ts";

export interface OpenArchive {
  readonly archive: Archive;
  /** Going through them throws ContentError where no more can be read. */
  readonly members: Iterable<Member>;
}

export const ARCHIVE_TYPES: Readonly<Record<Archive, string>> = {
  zip: "application/zip",
  tar: "application/x-tar",
  warc: "application/warc",
};

/** Undefined for bytes that are no archive, compressed or not. */
export function openArchive(file: Seekable, settings: ArchiveSettings): OpenArchive | undefined {
  const compression = compressionOf(asSource(file));
  const plain = compression
    ? new SeekableStream(() => salvaged(file, compression, settings))
    : file;
  const head = bytesAt(plain, 0, BLOCK);
  if (isZip(head)) return { archive: "zip", members: zipMembers(plain, settings) };
  if (isTarHeader(head)) return { archive: "tar", members: tarMembers(plain, settings) };
  const zip = compression ? undefined : zipAfterStub(file);
  if (zip) return { archive: "zip", members: zipMembers(zip, settings) };
  if (!isWarc(head)) return undefined;
  const members =
    compression === "gzip" ? gzippedWarcMembers(file, settings) : warcMembers(plain, settings);
  return { archive: "warc", members };
}

/** Few enough bytes that hardly any sound ones are lost with them. */
const SMALL_PIECE = 8;

/**
 * Node's zlib gives nothing for a piece of input that has damage in it, and a piece may hold many
 * small members. So after damage the file is read again, and that piece a few bytes at a time.
 */
function* salvaged(
  file: Seekable,
  compression: Compression,
  settings: ReadSettings,
): Generator<Uint8Array> {
  const { decompress } = COMPRESSIONS[compression];
  const input = new Input(chunksBetween(file, 0));
  let given = 0;
  try {
    for (const chunk of decompressed(input, decompress, settings)) {
      given += chunk.length;
      yield chunk;
    }
  } catch (error) {
    if (compression !== "gzip" || !(error instanceof Damaged)) throw error;
    const sound = Math.max(0, input.taken - DEFLATE_INPUT);
    function* pieces() {
      yield* chunksBetween(file, 0, sound);
      for (let at = sound; at < input.taken; at += SMALL_PIECE)
        yield bytesAt(file, at, SMALL_PIECE);
    }
    yield* withoutFirst(given, () => decompressed(new Input(pieces()), decompress, settings))();
    throw error;
  }
}
