import { closeSync } from "node:fs";
import { basename } from "node:path";
import { type OutlineOptions, outlineOf } from "../../collection/groups/outline.ts";
import {
  type FileRecord,
  type RecordOptions,
  recordOf,
  unreadRecord,
} from "../../collection/record.ts";
import { firstBytes } from "../../encodings/chunks.ts";
import type { Registry } from "../../language/entry.ts";
import type { ArchiveSettings } from "../../runtime/archive/member.ts";
import { ARCHIVE_TYPES, openArchive } from "../../runtime/archive/open-archive.ts";
import { inMemory, type Seekable, type SeekableSource } from "../../runtime/archive/seekable.ts";
import { seekableOf } from "../../runtime/archive/seekable-of.ts";
import { createIdentifier } from "../../runtime/identifier.ts";
import { MIB } from "../../runtime/limits.ts";
import { EVERYTHING } from "../../runtime/match/selection.ts";
import { type ReadOptions, settingsOf } from "../../runtime/settings.ts";
import { causeOf } from "../failure.ts";
import { NODE } from "../platform.ts";
import type { FoundFile } from "../walk.ts";
import { type Examine, withMembers } from "./inspect-members.ts";
import { openFile, readFile, readStdin, seekableFile } from "./read-file.ts";

export interface InspectOptions
  extends ReadOptions,
    RecordOptions,
    OutlineOptions,
    Pick<ArchiveSettings, "nameCharset"> {
  /** Marks the records of archives, so that their members can be listed. */
  readonly archives?: boolean;
}

export interface Inspector {
  (file: FoundFile): FileRecord;
  /** The record that was given for the file, and if it is an archive those of its members. */
  withMembers(file: FoundFile, record: FileRecord): Iterable<FileRecord>;
}

export function createInspector(registry: Registry, options: InspectOptions): Inspector {
  const readOptions = { ...options, platform: NODE };
  const { identify } = createIdentifier(registry, readOptions);
  const { hash, nameCharset } = options;
  const settings = { ...settingsOf(readOptions, EVERYTHING), nameCharset };
  let stdin: Seekable | undefined;

  /** Files and members alike. */
  const examine: Examine = (source, name) => {
    const found = withoutStacks(() => identify(source, name));
    const archive = options.archives && !found.wellFormed ? archiveIn(source) : undefined;
    const outline = outlineOf(source, found, readOptions);
    return (path, facts) => {
      const record = recordOf(path, name ?? "", facts, found, registry, options);
      if (outline) return { ...record, outline };
      if (!archive) return record;
      return {
        ...record,
        archive,
        mime: record.compression ? record.mime : ARCHIVE_TYPES[archive],
      };
    };
  };

  /** bzip2 gives nothing until a whole block is read, which is less than this. */
  const archiveIn = (source: SeekableSource) =>
    openArchive(source.seekable ?? inMemory(firstBytes(source, MIB)), settings)?.archive;

  function examineStdin(source: SeekableSource): ReturnType<Examine> {
    if (options.archives && archiveIn(source)) stdin = seekableOf(source, settings);
    return examine(source, undefined);
  }

  function inspect({ path, location, problem }: FoundFile): FileRecord {
    if (problem) return unreadRecord(path, problem);
    try {
      const read = location
        ? readFile(location, (source) => examine(source, basename(path)), hash)
        : readStdin(settings.limits.maxSize, examineStdin, hash);
      return read.result(path, read);
    } catch (error) {
      // Even a fault of our own must cost one file, and not a scan of millions.
      return unreadRecord(path, `cannot read: ${causeOf(error)}`);
    }
  }

  function* recordsWithin({ location }: FoundFile, record: FileRecord): Generator<FileRecord> {
    const context = { examine, settings, hash };
    if (!location && stdin) return yield* withMembers(record, stdin, context);
    let descriptor: number;
    try {
      descriptor = openFile(location);
    } catch (error) {
      return yield unreadRecord(record.path, `cannot read: ${causeOf(error)}`);
    }
    try {
      yield* withMembers(record, seekableFile(descriptor, record.size ?? 0), context);
    } finally {
      closeSync(descriptor);
    }
  }

  return Object.assign(inspect, {
    withMembers: (file: FoundFile, record: FileRecord) =>
      record.archive ? recordsWithin(file, record) : [record],
  });
}

/** Most files are turned down by an exception, and recording its stack costs more than the read. */
function withoutStacks<Result>(run: () => Result): Result {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return run();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
