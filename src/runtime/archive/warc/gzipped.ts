// A .warc.gz or .arc.gz has a gzip member for each record, so damage need cost only the record that it is in.
import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { decompressed } from "../../unwrap/compressions.ts";
import { gzipMember } from "../../unwrap/gzip.ts";
import { CutShort, Damaged, Input } from "../../unwrap/input.ts";
import { type ArchiveSettings, type Member, unreadMember } from "../member.ts";
import { bytesAt, chunksBetween, findMark, type Seekable } from "../seekable.ts";
import { SeekableStream } from "../seekable-stream.ts";
import { crawlMembers, type Framing } from "./members.ts";

const GZIP_MARK = "\x1f\x8b\x08";
/** Enough of a gzip member to show how its content starts. */
const PROBE = 4096;
/** Two line ends, and the last byte of the block. */
const RECORD_END = 5;

export function* gzippedCrawlMembers(
  file: Seekable,
  framing: Framing,
  settings: ArchiveSettings,
): Generator<Member> {
  for (let next: number | undefined = 0; next !== undefined; ) {
    const start: number = next;
    let lastStart = start;
    function* records(input: Input): Generator<Uint8Array> {
      do {
        lastStart = Math.max(lastStart, start + input.taken);
        yield* checkedFirst(gzipMember(input, settings));
      } while (input.skipZeros() !== undefined);
    }
    const open = () => decompressed(new Input(chunksBetween(file, start)), records, settings);
    try {
      return yield* crawlMembers(new SeekableStream(open), framing, settings);
    } catch (error) {
      if (!(error instanceof Damaged || error instanceof CutShort)) throw error;
      yield unreadMember("", { ...error.finding, recordOffset: lastStart });
      next = nextRecord(file, lastStart + 1, framing, settings);
    }
  }
}

/** Holds back the last chunk until the checksum is read, so that a damaged record never ends well. */
function* checkedFirst(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let held: Uint8Array | undefined;
  let failure: ContentError | undefined;
  try {
    for (const chunk of chunks) {
      if (chunk.length === 0) continue;
      if (held) yield held;
      held = chunk;
    }
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    failure = error;
  }
  // All but the end is given even so, since the record's head names what was lost.
  if (held) yield failure instanceof Damaged ? held.subarray(0, -RECORD_END) : held;
  if (failure) throw failure;
}

function nextRecord(
  file: Seekable,
  start: number,
  framing: Framing,
  settings: ReadSettings,
): number | undefined {
  let at = findMark(file, GZIP_MARK, start);
  for (; at !== undefined; at = findMark(file, GZIP_MARK, at + 1)) {
    const probe = bytesAt(file, at, PROBE);
    const content = new SeekableStream(() => gzipMember(new Input([probe].values()), settings));
    if (framing.startsRecord(bytesAt(content, 0, framing.opening))) return at;
  }
  return undefined;
}
