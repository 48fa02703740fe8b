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
import { type OutlineOptions, outlineOf } from "../groups/outline.ts";
import { createPromiseCheck } from "../promise/check-promise.ts";
import {
  type FileRecord,
  type RecordOptions,
  recordOf,
  unreadByError,
  unreadRecord,
} from "../record.ts";
import type { Host, InputFile, OpenFile } from "./input-file.ts";
import { type Examine, withFindings, withMembers } from "./members.ts";
import { readFile, seekableFile } from "./read-file.ts";

export interface InspectOptions
  extends ReadOptions,
    RecordOptions,
    OutlineOptions,
    Pick<ArchiveSettings, "nameCharset"> {
  /** Marks the records of archives, so that their members can be listed. */
  readonly archives?: boolean;
}

export interface Inspector {
  (file: InputFile): FileRecord;
  /** The record that was given for the file, and if it is an archive those of its members. */
  withMembers(file: InputFile, record: FileRecord): Iterable<FileRecord>;
}

export function createInspector(
  registry: Registry,
  options: InspectOptions,
  host: Host,
): Inspector {
  const readOptions = { ...options, platform: host.platform };
  const { identify } = createIdentifier(registry, readOptions);
  const checkPromise = createPromiseCheck(registry, readOptions);
  const { hash, nameCharset } = options;
  const settings = {
    ...settingsOf(readOptions, EVERYTHING),
    nameCharset,
    createHash: host.createHash,
  };
  const newHash = () => hash && host.createHash(hash);
  /** A pipe cannot be opened again for its members. */
  let pipedArchive: Seekable | undefined;

  const examine: Examine = (source, name) => {
    const found = withoutStacks(() => checkPromise(source, identify(source, name), name));
    const opened = options.archives && !found.wellFormed ? archiveIn(source, name) : undefined;
    const outline = outlineOf(source, found, readOptions);
    return (path, facts) => {
      const record = recordOf(path, name ?? "", facts, found, registry, options);
      if (outline) return { ...record, outline };
      if (!opened) return record;
      if ("code" in opened) return withFindings(record, [opened]);
      const { archive } = opened;
      return {
        ...record,
        archive,
        mime: record.compression ? record.mime : ARCHIVE_TYPES[archive],
      };
    };
  };

  /** A MiB shows what is in any compression: bzip2 needs the most, a whole block of up to 900 kB. */
  const archiveIn = (source: SeekableSource, name = "") =>
    openArchive(source.seekable ?? inMemory(firstBytes(source, MIB)), name, settings);

  function inspect(file: InputFile): FileRecord {
    const { path, name, problem } = file;
    const code = file.isFolder ? "unlisted-folder" : "not-opened";
    if (problem) return unreadRecord(path, { code, cause: problem });
    const use = (source: SeekableSource) => {
      if (name === undefined && options.archives && "members" in (archiveIn(source) ?? {})) {
        pipedArchive = seekableOf(source, settings);
      }
      return examine(source, name);
    };
    try {
      const read = readFile(file, settings.limits.maxSize, use, newHash());
      return read.result(path, read);
    } catch (error) {
      // Even a fault of our own must cost one file, and not a scan of millions.
      return unreadByError(path, error);
    }
  }

  function* recordsWithin(file: InputFile, record: FileRecord): Generator<FileRecord> {
    if (!record.archive) return yield record;
    let open: OpenFile;
    try {
      open = file.open();
    } catch (error) {
      return yield unreadByError(record.path, error);
    }
    try {
      const bytes =
        (open.size === undefined && pipedArchive) || seekableFile(open, record.size ?? 0);
      yield* withMembers(record, bytes, file.name ?? "", { examine, settings, newHash });
    } finally {
      open.close();
    }
  }

  return Object.assign(inspect, { withMembers: recordsWithin });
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
