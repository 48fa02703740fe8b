import { readdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { wordsOf } from "../../authoring/infer/weigh-key.ts";
import { counted } from "../../authoring/wording.ts";
import { type DraftOptions, draftFor } from "../../collection/groups/draft.ts";
import type { Group } from "../../collection/groups/groups.ts";
import { ENOUGH_FILES } from "../../collection/groups/likeness.ts";
import { ShapeIndex } from "../../collection/groups/shape-index.ts";
import type { Example, Shape } from "../../collection/groups/shapes.ts";
import { withOpenFile } from "../../collection/inspect/input-file.ts";
import { PatternError } from "../../language/diagnostic.ts";
import type { Entry, Registry } from "../../language/entry.ts";
import { MIB } from "../../runtime/limits.ts";
import { Failure } from "../failure.ts";
import { inputFile } from "../input-file.ts";
import { NODE } from "../platform.ts";
import { patternFilesAt, readPatterns } from "../read-patterns.ts";
import { log } from "../report.ts";
import { writeAtomically } from "../write-output.ts";

export interface Discovery {
  readonly folder: string;
  readonly groups: readonly Group[];
  readonly unnamed: readonly Shape[];
  readonly named: readonly Shape[];
  readonly registry: Registry;
  readonly obfuscate?: boolean;
}

/**
 * Writes a draft for each group that is large enough and has none. No file is ever replaced.
 * @returns for each of those groups, where its draft is and what is doubtful about it.
 */
export async function writeDrafts(discovery: Discovery): Promise<Map<Group, string>> {
  const { folder, unnamed, named, registry, obfuscate } = discovery;
  const groups = discovery.groups.filter(({ files }) => files >= ENOUGH_FILES);
  const index = new ShapeIndex([...unnamed, ...named], read);
  const placed = new Set([...named, ...groups.flatMap(({ shapes }) => shapes)]);
  const earlier = await entriesIn(folder);
  const covered = coverage(earlier, groups, index);
  const taken = new Set([
    ...[...registry.entries, ...earlier].map(({ id }) => id.toLowerCase()),
    ...readdirSync(folder).map((name) => idOf(basename(name, extname(name)).toLowerCase())),
  ]);
  const options: DraftOptions = { registry, platform: NODE, index, placed, read, obfuscate };

  function write(group: Group): string {
    const stem = freeStem(group.title, taken);
    const { text, doubts } = draftFor(group, idOf(stem), options);
    const path = join(folder, `${stem}.yaml`);
    writeAtomically(path, text);
    taken.add(idOf(stem));
    return doubts.length > 0 ? `${path} (${doubts.join("; ")})` : path;
  }

  const outcomes = new Map<Group, string>();
  for (const group of groups) {
    try {
      outcomes.set(group, covered.get(group) ?? write(group));
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      outcomes.set(group, `no draft, since ${error.diagnostics.at(-1)?.message}`);
    }
    // Ctrl-C is heard only between turns of the event loop.
    await new Promise(setImmediate);
  }
  return outcomes;
}

async function entriesIn(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const file of patternFilesIn(folder)) {
    try {
      entries.push(...(await readPatterns([file])));
    } catch (error) {
      if (!(error instanceof PatternError || error instanceof Failure)) throw error;
      log(`warning: ${file} does not load, and is left as it is`);
    }
  }
  return entries;
}

function patternFilesIn(folder: string): string[] {
  try {
    return patternFilesAt(folder);
  } catch (error) {
    // It has none yet.
    if (error instanceof Failure) return [];
    throw error;
  }
}

/** A group has its draft already if an entry matches half of its files, whatever its name now is. */
function coverage(
  entries: readonly Entry[],
  groups: readonly Group[],
  index: ShapeIndex,
): Map<Group, string> {
  const groupOf = new Map(groups.flatMap((group) => group.shapes.map((shape) => [shape, group])));
  const best = new Map<Group, { files: number; file: string }>();
  for (const entry of entries.filter(({ markers }) => markers.length > 0)) {
    const counts = new Map<Group, number>();
    for (const shape of index.matchesOf(entry).keys()) {
      const group = groupOf.get(shape);
      if (group) counts.set(group, (counts.get(group) ?? 0) + shape.files);
    }
    for (const [group, files] of counts) {
      if (2 * files >= group.files && files > (best.get(group)?.files ?? 0))
        best.set(group, { files, file: entry.file });
    }
  }
  return new Map(
    [...best].map(([group, { files, file }]) => {
      const missed =
        files < group.files ? `; it misses ${counted(group.files - files, "file")}` : "";
      return [group, `${file} (kept as it was${missed})`];
    }),
  );
}

function idOf(stem: string): string {
  return `local/${stem}`;
}

/** In ASCII, and none of the names that Windows keeps for devices. */
function freeStem(title: string, taken: ReadonlySet<string>): string {
  const words = wordsOf(title.normalize("NFKD").replace(/\p{M}/gu, ""));
  const plain = words
    .filter((word) => /^[a-z\d]{1,24}$/.test(word))
    .slice(0, 7)
    .join("-");
  const stem = /^(|con|prn|aux|nul|com\d|lpt\d)$/.test(plain) ? "group" : plain;
  let free = stem;
  for (let number = 2; taken.has(idOf(free)); number++) free = `${stem}-${number}`;
  return free;
}

/** A larger file is known by its outline alone. */
const LARGEST_READ = MIB;

function read({ path, size, isPacked }: Example): Uint8Array | undefined {
  if (isPacked || size > LARGEST_READ) return undefined;
  try {
    const bytes = withOpenFile(inputFile({ path, location: path }), (open) =>
      open.read(new Uint8Array(size + 1), 0),
    );
    return bytes.length === size ? bytes : undefined;
  } catch {
    // It came from stdin, has a name that is not UTF-8, or is gone. Its outline will do.
    return undefined;
  }
}
