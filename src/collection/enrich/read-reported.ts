import type { Registry } from "../../language/entry.ts";
import type { Host, InputFile } from "../inspect/input-file.ts";
import { createInspector, type InspectOptions, type Inspector } from "../inspect/inspector.ts";
import { readFile } from "../inspect/read-file.ts";
import type { FileRecord, HashAlgorithm } from "../record.ts";
import { Contents } from "./find-member.ts";
import type { Located } from "./locate.ts";
import type { ReportedFile } from "./report.ts";
import type { Miss } from "./tally.ts";

/** DROID reads a few archives at a time, and so mixes the rows of their members. */
const REMEMBERED_ARCHIVES = 16;

type Reader = (located: Located, reported: ReportedFile) => FileRecord | Miss;

export function createReader(registry: Registry, options: InspectOptions, host: Host): Reader {
  const inspect = createInspector(registry, options, host);
  const archives = new Map<string, Contents>();
  let inspectWithin: Inspector | undefined;

  /** Members are hashed in the report's algorithm, `theirs`, to tell apart those of one name. */
  function contentsOf(file: InputFile, theirs?: HashAlgorithm): Contents {
    const hash = options.hash ?? theirs;
    inspectWithin ??= createInspector(registry, { ...options, hash, archives: true }, host);
    let contents = archives.get(file.path);
    if (!contents) {
      const record = inspectWithin(file);
      contents = new Contents(record, inspectWithin.withMembers(file, record));
    }
    archives.delete(file.path);
    archives.set(file.path, contents);
    for (const path of archives.keys())
      if (archives.size > REMEMBERED_ARCHIVES) archives.delete(path);
    return contents;
  }

  return ({ file, within }, reported) => {
    if (within === undefined) return inspect(file);
    const found = contentsOf(file, reported.checksum?.algorithm).find(within, reported);
    if ("kind" in found) return found;
    // The size of what a compressed file holds is known only to the report.
    return {
      ...found,
      size: found.size ?? reported.size ?? reported.roundedSize,
      hash: options.hash && found.hash,
    };
  };
}

/** Reads all of the file, so it is asked only of one that we have something to say about. */
export function hasChecksum(located: Located, { checksum }: ReportedFile, host: Host): boolean {
  if (!checksum || located.within !== undefined) return true;
  try {
    const { hash } = readFile(located.file, 0, () => {}, host.createHash(checksum.algorithm));
    return hash === checksum.hex;
  } catch {
    return false;
  }
}
