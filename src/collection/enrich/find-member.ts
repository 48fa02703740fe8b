// Finds the member that another tool listed among those that we read from the archive.
import { type FileRecord, warningsOf } from "../record.ts";
import { archiveEndsIn, lastPartOf, looseKey } from "./member-paths.ts";
import type { ReportedFile } from "./report.ts";
import type { Miss } from "./tally.ts";

type Index = ReadonlyMap<unknown, readonly FileRecord[]>;

/** The members of one archive, under each key by which they have been looked for. */
class Members {
  readonly all: FileRecord[] = [];
  private readonly indexes = new Map<(path: string) => string, Index>();

  at(path: string, keyOf: (path: string) => string, keyOfOurs = keyOf): readonly FileRecord[] {
    let index = this.indexes.get(keyOfOurs);
    if (!index) {
      const built = new Map<string, FileRecord[]>();
      for (const member of this.all) {
        const key = keyOfOurs(member.path.slice((member.parent ?? "").length + 1));
        const namesakes = built.get(key) ?? [];
        if (namesakes.push(member) === 1) built.set(key, namesakes);
      }
      index = built;
      this.indexes.set(keyOfOurs, index);
    }
    return index.get(keyOf(path)) ?? [];
  }
}

const exactKey = (path: string) => path;
const captureKey = (path: string) => looseKey(lastPartOf(path));
/** A wrong guess at a charset can spoil all from the first letter that is not ASCII. */
const startKey = (path: string) => looseKey(path).replace(/\?.*/s, "?");

/** A file's record, and those of all that is within it. */
export class Contents {
  private readonly outer: FileRecord;
  private readonly byParent = new Map<string | undefined, Members>();

  constructor(outer: FileRecord, records: Iterable<FileRecord>) {
    for (const record of records) {
      const members = this.byParent.get(record.parent) ?? new Members();
      if (members.all.push(record) === 1) this.byParent.set(record.parent, members);
    }
    this.outer = this.byParent.get(undefined)?.all[0] ?? outer;
  }

  find(path: string, reported: ReportedFile): FileRecord | Miss {
    return this.within(this.outer, path, reported);
  }

  private within(from: FileRecord, path: string, reported: ReportedFile): FileRecord | Miss {
    if (from.compression) return this.throughCompression(from, path, reported);
    const namesakes = this.membersAt(from, path, reported);
    if (namesakes.length > 0) return oneOf(namesakes, reported, isOfTheWeb(from), path);
    let miss: Miss | undefined;
    for (const end of archiveEndsIn(path)) {
      for (const inner of this.membersAt(from, path.slice(0, end), { tool: reported.tool })) {
        const found = this.within(inner, path.slice(end + 1), reported);
        if (!("kind" in found)) return found;
        miss ??= found;
      }
    }
    return miss ?? this.whyNotIn(from, path);
  }

  /** Both tools take a step into a compressed file, where we see through it: `a.tar.gz#a.tar#b`. */
  private throughCompression(from: FileRecord, path: string, reported: ReportedFile) {
    const content = {
      ...from,
      compression: undefined,
      size: undefined,
      hash: undefined,
      mime: from.mime?.replace(/\+[^+]+$/, ""),
    };
    const steps = [...path.matchAll(/[#\\/]/g)].map(({ index }) => path.slice(index + 1));
    const holdsMore = from.archive || !(from.syntax || from.matches.length > 0);
    if (!holdsMore || steps.length === 0) return content;
    const results = [...steps.slice(0, 2), path].map((rest) =>
      this.within(content, rest, reported),
    );
    return results.find((found) => !("kind" in found)) ?? (results[0] as Miss);
  }

  private membersAt(
    archive: FileRecord,
    path: string,
    { tool, size }: Pick<ReportedFile, "tool" | "size">,
  ): readonly FileRecord[] {
    const members = this.byParent.get(archive.path);
    if (!members) return [];
    const tries = [
      () => (path === "" ? [] : members.at(path, exactKey)),
      () => (path === "" ? [] : members.at(path, looseKey)),
      () => (tool === "DROID" && isOfTheWeb(archive) ? members.at(path, looseKey, captureKey) : []),
      () =>
        /[^ -~]/.test(path) ? members.at(path, startKey).filter((one) => one.size === size) : [],
    ];
    for (const attempt of tries) {
      const found = attempt();
      if (found.length > 0) return found;
    }
    return [];
  }

  private whyNotIn(archive: FileRecord, path: string): Miss {
    if (path === "") return { kind: "nameless" };
    // What goes wrong after an archive's first member has a record of its own.
    const later = this.byParent.get(archive.path)?.at("", exactKey) ?? [];
    const cause = [archive, ...later].flatMap(warningsOf).join("; ");
    return cause ? { kind: "unopened", cause } : { kind: "missing" };
  }
}

function isOfTheWeb({ archive }: FileRecord): boolean {
  return /^w?arc$/.test(archive ?? "");
}

/** The tools differ on whether a capture's size and checksum are of the bytes as they were sent. */
function oneOf(
  namesakes: readonly FileRecord[],
  { size, checksum }: ReportedFile,
  isCapture: boolean,
  path: string,
): FileRecord | Miss {
  const fitting = namesakes.filter(
    (each) =>
      (size === undefined || (each.size ?? size) === size) &&
      (each.hash?.length !== checksum?.hex.length || each.hash === checksum?.hex),
  );
  const [first, ...others] = fitting.length === 0 && isCapture ? namesakes : fitting;
  if (!first) return { kind: "changed" };
  const answerOf = ({ matches, mime, findings }: FileRecord) =>
    JSON.stringify([matches.map(({ id, version }) => [id, version]), mime, findings]);
  if (others.every((other) => answerOf(other) === answerOf(first))) return first;
  return { kind: path === "" ? "nameless" : "ambiguous" };
}
