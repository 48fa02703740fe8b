import type { Registry } from "../../language/entry.ts";
import type { Host, InputFile } from "../inspect/input-file.ts";
import { createInspector, type InspectOptions } from "../inspect/inspector.ts";
import { readFile } from "../inspect/read-file.ts";
import type { FileRecord } from "../record.ts";
import type { Located } from "./locate.ts";
import type { ReportedFile } from "./report.ts";

/** DROID reads a few archives at a time, and so mixes the rows of their members. */
const REMEMBERED_ARCHIVES = 16;

type Members = ReadonlyMap<string, FileRecord>;

type Reader = (located: Located, reported: ReportedFile) => FileRecord | "missing" | "changed";

export function createReader(registry: Registry, options: InspectOptions, host: Host): Reader {
  const inspect = createInspector(registry, options, host);
  const inspectWithin = createInspector(registry, { ...options, archives: true }, host);
  const archives = new Map<string, Members>();

  function membersOf(file: InputFile): Members {
    const read = () => inspectWithin.withMembers(file, inspectWithin(file));
    const members =
      archives.get(file.path) ?? new Map(Array.from(read(), (each) => [each.path, each]));
    archives.delete(file.path);
    archives.set(file.path, members);
    for (const path of archives.keys())
      if (archives.size > REMEMBERED_ARCHIVES) archives.delete(path);
    return members;
  }

  return ({ file, members }, { size }) => {
    if (members.length === 0) return inspect(file);
    const records = membersOf(file);
    const record = follow(records, records.get(file.path), members);
    if (!record) return "missing";
    // The size of what a compressed file holds is known only to the report.
    if (record.size === undefined) return { ...record, size };
    return size === undefined || record.size === size ? record : "changed";
  };
}

/** Reads all of the file, so it is asked only of one whose row is about to change. */
export function hasChecksum(located: Located, { checksum }: ReportedFile, host: Host): boolean {
  if (!checksum || located.members.length > 0) return true;
  try {
    const { hash } = readFile(located.file, 0, () => {}, host.createHash(checksum.algorithm));
    return hash === checksum.hex;
  } catch {
    return false;
  }
}

/** Both tools take a step into a compressed file, where we see through it: `a.tar.gz#a.tar#b`. */
function follow(
  records: Members,
  from: FileRecord | undefined,
  steps: readonly string[],
): FileRecord | undefined {
  if (!from?.mime || steps.length === 0) return from;
  // A member's own name may have a `#` in it.
  for (let count = 1; count <= steps.length; count++) {
    const path = `${from.path}#${steps.slice(0, count).join("#")}`;
    const unwrapped = from.compression && {
      ...from,
      compression: undefined,
      size: undefined,
      mime: from.mime.replace(/\+[^+]+$/, ""),
    };
    const found = follow(records, records.get(path) ?? unwrapped, steps.slice(count));
    if (found) return found;
  }
  return undefined;
}
