import { withoutFirst } from "../../encodings/chunks.ts";
import type { Finding } from "../findings.ts";
import { MIB } from "../limits.ts";
import type { ReadSettings } from "../settings.ts";
import {
  COMPRESSIONS,
  type Compression,
  compressionOf,
  decompressed,
} from "../unwrap/compressions.ts";
import { DEFLATE_INPUT } from "../unwrap/deflate.ts";
import { Damaged, Input } from "../unwrap/input.ts";
import { findSevenZip } from "./7z/directory.ts";
import { sevenZipMembers } from "./7z/members.ts";
import type { Archive, ArchiveSettings, Member } from "./member.ts";
import { asSource, bytesAt, chunksBetween, inMemory, type Seekable } from "./seekable.ts";
import { SeekableStream } from "./seekable-stream.ts";
import { BLOCK, hasTarMark, isTarHeader, tarMembers } from "./tar.ts";
import { whyUnopened } from "./unopened.ts";
import { ARC, isArc } from "./warc/arc.ts";
import { gzippedCrawlMembers } from "./warc/gzipped.ts";
import { crawlMembers, type Framing } from "./warc/members.ts";
import { WARC } from "./warc/warc.ts";
import { endsAsZip, isZip, zipAfterStub } from "./zip/directory.ts";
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
  "7z": "application/x-7z-compressed",
  arc: "application/x-internet-archive",
};

/** Gives the cause for an archive that is not opened, and undefined for what is no archive. */
export function openArchive(
  file: Seekable,
  name: string,
  settings: ArchiveSettings,
): OpenArchive | Finding | undefined {
  const compression = compressionOf(asSource(file));
  const plain = compression
    ? new SeekableStream(() => salvaged(file, compression, settings))
    : file;
  const head = bytesAt(plain, 0, BLOCK);
  const tar = (): OpenArchive => ({ archive: "tar", members: tarMembers(plain, settings) });
  const zip = (bytes: Seekable): OpenArchive => ({
    archive: "zip",
    members: zipMembers(bytes, settings),
  });
  if (isTarHeader(head)) return tar();
  const afterStub = compression ? undefined : zipAfterStub(file);
  if (afterStub || isZip(head)) return zip(afterStub ?? plain);
  const sevenZip = findSevenZip(plain, head);
  if (sevenZip) return { archive: "7z", members: sevenZipMembers(sevenZip, settings) };
  const crawl = (framing: Framing): OpenArchive => ({
    archive: framing.archive,
    members:
      compression === "gzip"
        ? gzippedCrawlMembers(file, framing, settings)
        : crawlMembers(plain, framing, settings),
  });
  if (WARC.startsRecord(head)) return crawl(WARC);
  if (isArc(head)) return crawl(ARC);
  if (hasTarMark(head)) return tar();
  const cause = whyUnopened(plain, name);
  if (cause?.code !== "unknown-archive") return cause;
  // Its start may be damaged, so the name says what to look for further on.
  if (/\.(zip|wacz)$/i.test(name) && !compression && endsAsZip(file)) return zip(file);
  if (/\.warc(\.\w+)?$/i.test(name) && opensRecord(plain, WARC)) return crawl(WARC);
  if (/\.arc(\.\w+)?$/i.test(name) && opensRecord(plain, ARC)) return crawl(ARC);
  if (/\.(tar(\.\w+)?|t[gbx]z2?)$/i.test(name) && hasLaterHeader(plain)) return tar();
  return cause;
}

function opensRecord(file: Seekable, framing: Framing): boolean {
  return framing.findRecord(inMemory(bytesAt(file, 0, MIB)), 0) !== undefined;
}

function hasLaterHeader(file: Seekable): boolean {
  for (let at = BLOCK; at < MIB; at += BLOCK)
    if (isTarHeader(bytesAt(file, at, BLOCK))) return true;
  return false;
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
