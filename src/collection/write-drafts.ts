import { counted } from "../authoring/wording.ts";
import { wordsOf } from "../language/common-words.ts";
import { PatternError } from "../language/diagnostic.ts";
import type { Entry, Registry } from "../language/entry.ts";
import { MIB } from "../runtime/limits.ts";
import type { Platform } from "../runtime/settings.ts";
import { type DraftOptions, draftFor } from "./groups/draft.ts";
import { filesOutside, type Group } from "./groups/groups.ts";
import { ENOUGH_FILES } from "./groups/likeness.ts";
import { ShapeIndex } from "./groups/shape-index.ts";
import type { Example, Shape } from "./groups/shapes.ts";
import { type InputFile, withOpenFile } from "./inspect/input-file.ts";

/** Where drafts go, and what is there already. */
export interface DraftFolder {
  readonly entries: readonly Entry[];
  /** The names of its files, without their extensions. */
  readonly stems: readonly string[];
  /** @returns the path of the new file. */
  write(name: string, text: string): Promise<string>;
}

export interface Discovery {
  readonly folder: DraftFolder;
  /** The file that a record with this path came from. */
  fileAt(path: string): InputFile;
  readonly platform?: Platform;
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
  const { folder, unnamed, named, registry, platform, obfuscate } = discovery;
  const groups = discovery.groups.filter(({ files }) => files >= ENOUGH_FILES);
  const read = (example: Example) => readExample(example, discovery.fileAt(example.path));
  const index = new ShapeIndex([...unnamed, ...named], read);
  const placed = new Set([...named, ...groups.flatMap(({ shapes }) => shapes)]);
  const earlier = folder.entries;
  const rules = earlier.filter(({ markers }) => markers.length > 0);
  const matches = rules.map((entry) => ({ file: entry.file, shapes: index.matchesOf(entry) }));
  const taken = new Set([
    ...[...registry.entries, ...earlier].map(({ id }) => id.toLowerCase()),
    ...folder.stems.map((stem) => idOf(stem.toLowerCase())),
  ]);
  const options: DraftOptions = { registry, platform, index, placed, read, obfuscate };

  /** A group has its draft already if an entry matches half of its files, whatever its name is. */
  function earlierDraft(group: Group): string | undefined {
    const [best] = matches
      .map(({ file, shapes }) => ({ file, lost: filesOutside(group, shapes) }))
      .sort((a, b) => a.lost - b.lost);
    if (!best || best.lost > group.files / 2) return undefined;
    const missed = best.lost > 0 ? `; it misses ${counted(best.lost, "file")}` : "";
    return `${best.file} (kept as it was${missed})`;
  }

  async function write(group: Group): Promise<string> {
    const stem = freeStem(group.title, taken);
    const { text, doubts } = draftFor(group, idOf(stem), options);
    const path = await folder.write(`${stem}.yaml`, text);
    taken.add(idOf(stem));
    return doubts.length > 0 ? `${path} (${doubts.join("; ")})` : path;
  }

  const outcomes = new Map<Group, string>();
  for (const group of groups) {
    try {
      outcomes.set(group, earlierDraft(group) ?? (await write(group)));
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      outcomes.set(group, `no draft, since ${error.diagnostics.at(-1)?.message}`);
    }
  }
  return outcomes;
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

function readExample({ size, isPacked }: Example, file: InputFile): Uint8Array | undefined {
  if (isPacked || size > LARGEST_READ) return undefined;
  try {
    const bytes = withOpenFile(file, (open) => open.read(new Uint8Array(size + 1), 0));
    return bytes.length === size ? bytes : undefined;
  } catch {
    // It came from stdin, has a name that is not UTF-8, or is gone. Its outline will do.
    return undefined;
  }
}
