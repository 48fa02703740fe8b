import type { ArchiveSettings, Hash, Member } from "../../runtime/archive/member.ts";
import { openArchive } from "../../runtime/archive/open-archive.ts";
import {
  asSource,
  chunksBetween,
  type Seekable,
  type SeekableSource,
} from "../../runtime/archive/seekable.ts";
import { SeekableStream } from "../../runtime/archive/seekable-stream.ts";
import { ContentError, distinctFindings, type Finding } from "../../runtime/findings.ts";
import { refuseIfBomb } from "../../runtime/unwrap/compressions.ts";
import { CutShort } from "../../runtime/unwrap/input.ts";
import { type FileFacts, type FileRecord, unreadRecord } from "../record.ts";

/** Identifies bytes. The record is made apart, since size and hash are known only after reading. */
export type Examine = (
  source: SeekableSource,
  name: string | undefined,
) => (path: string, facts: FileFacts) => FileRecord;

export interface MemberContext {
  readonly examine: Examine;
  readonly settings: ArchiveSettings;
  /** Gives nothing unless checksums are wanted. */
  readonly newHash: () => Hash | undefined;
}

/** What an archive and those within it have used of the limits. */
interface Walk extends MemberContext {
  readonly packedSize: number;
  members: number;
  size: number;
  isRefused: boolean;
}

/** Each fault in the archive's own structure costs a search for the next member. */
const MAX_FAULTS = 1000;

/** An archive's record, and then those of its members, depth first. */
export function withMembers(
  record: FileRecord,
  bytes: Seekable,
  name: string,
  context: MemberContext,
): Generator<FileRecord> {
  const walk = { ...context, packedSize: bytes.size, members: 0, size: 0, isRefused: false };
  return recordsFrom(record, bytes, name, 1, walk);
}

function* recordsFrom(
  archive: FileRecord,
  bytes: Seekable,
  name: string,
  level: number,
  walk: Walk,
): Generator<FileRecord> {
  // The archive's record waits for its first member, to take the findings that come before that.
  let waiting: FileRecord | undefined = archive;
  for (const found of membersOf(archive.path, bytes, name, level, walk)) {
    if (!("code" in found)) {
      if (waiting) yield waiting;
      waiting = undefined;
      yield found;
    } else if (waiting) waiting = withFindings(waiting, [found]);
    else yield { ...unreadRecord(`${archive.path}#`, found), parent: archive.path };
  }
  if (waiting) yield waiting;
}

/** A finding is about the archive itself. */
function* membersOf(
  parent: string,
  bytes: Seekable,
  name: string,
  level: number,
  walk: Walk,
): Generator<FileRecord | Finding> {
  const { settings } = walk;
  const { maxNesting } = settings.limits;
  let faults = 0;
  try {
    if (level > maxNesting) {
      throw new ContentError({ code: "deep-archives", most: maxNesting });
    }
    const opened = openArchive(bytes, name, settings) ?? { code: "unknown-archive" };
    if ("code" in opened) return yield opened;
    for (const member of opened.members) {
      admit(walk);
      const content = new SeekableStream(member.open);
      const record = {
        ...recordOfMember(`${parent}#${member.path}`, member, content, walk),
        parent,
      };
      walk.size += content.size;
      if (member.path === "" && !record.mime) {
        if (++faults > MAX_FAULTS) throw new ContentError({ code: "too-damaged" });
        yield* record.findings;
      } else if (record.archive)
        yield* recordsFrom(record, content, nameOf(member), level + 1, walk);
      else yield record;
      if (walk.isRefused) return;
    }
  } catch (error) {
    // Even a fault of our own must cost one archive, and not a scan of millions.
    yield error instanceof ContentError
      ? error.finding
      : { code: "read-error", cause: (error as Error).message };
  }
}

/** @throws ContentError past a limit, which also ends the archives round this one. */
function admit(walk: Walk): void {
  const { settings } = walk;
  try {
    if (++walk.members > settings.limits.maxMembers)
      throw new ContentError({ code: "many-members", most: settings.limits.maxMembers });
    refuseIfBomb(walk.size, walk.packedSize, settings);
  } catch (error) {
    walk.isRefused = true;
    throw error;
  }
}

function recordOfMember(
  path: string,
  member: Member,
  content: SeekableStream,
  { examine, newHash }: Walk,
): FileRecord {
  const describe = examine(asSource(content), nameOf(member));
  // This reads the member to its end, where its checksum is.
  const { size } = content;
  const { damage } = content;
  const { modified, finding } = member;
  if (damage && !(damage instanceof CutShort && size > 0)) {
    return withFindings(unreadRecord(path, damage.finding), [finding]);
  }
  const hash = damage ? undefined : hashOf(content, newHash());
  const doubt = damage ? damage.finding : member.verify?.();
  const record = withFindings(describe(path, { size, modified, hash }), [finding, doubt]);
  return damage && record.syntax ? { ...record, wellFormed: false } : record;
}

function nameOf({ name, path }: Member): string {
  return name ?? path.slice(path.lastIndexOf("/") + 1);
}

function hashOf(content: Seekable, hash: Hash | undefined): string | undefined {
  if (!hash) return undefined;
  for (const chunk of chunksBetween(content, 0)) hash.update(chunk);
  return hash.digest("hex");
}

export function withFindings(
  record: FileRecord,
  more: readonly (Finding | undefined)[],
): FileRecord {
  const added = more.filter((finding) => finding !== undefined);
  if (added.length === 0) return record;
  return { ...record, findings: distinctFindings([...record.findings, ...added]) };
}
