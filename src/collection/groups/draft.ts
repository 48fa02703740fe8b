// `infer` is given some files of the group, and those of other groups that are most like them. Its
// rule is then tried on the outlines of the whole collection, and the draft says what it gets wrong.
import { withChecksum } from "../../authoring/infer/checksum.ts";
import { type InferOptions, infer, type NamedBytes } from "../../authoring/infer/infer.ts";
import { counted } from "../../authoring/wording.ts";
import { PatternError } from "../../language/diagnostic.ts";
import { printable } from "../../language/printable.ts";
import { filesIn } from "./cluster.ts";
import { filesOutside, type Group } from "./groups.ts";
import { outlineAsFile } from "./outline-as-file.ts";
import type { ReadExample, ShapeIndex } from "./shape-index.ts";
import type { Example, Shape } from "./shapes.ts";

export interface DraftOptions extends Pick<InferOptions, "registry" | "platform"> {
  /** Of all the collection's files, with a name or without. */
  readonly index: ShapeIndex;
  /** Those with a name or a draft to come. Any other that has all a group has may belong to it. */
  readonly placed: ReadonlySet<Shape>;
  readonly read: ReadExample;
  /** Names no file in a draft. */
  readonly obfuscate?: boolean;
}

export interface Draft {
  /** The pattern file. */
  readonly text: string;
  /** What its user should know before relying on it. */
  readonly doubts: readonly string[];
}

/** So many samples are read, and so many other files. */
const MOST_FILES = 32;
const PATHS_IN_DRAFT = 3;

/** @throws PatternError when no rule fits the group, or the best would be wrong more than right. */
export function draftFor(group: Group, id: string, options: DraftOptions): Draft {
  const { registry, platform, index, read } = options;
  const outlined = new Set<Example>();
  const fileOf = (example: Example): NamedBytes => ({
    name: example.path,
    get bytes() {
      const bytes = read(example);
      if (!bytes) outlined.add(example);
      return bytes ?? outlineAsFile(example);
    },
  });
  const samples = samplesOf(group);
  const others = lookAlikesOf(group, options).map(fileOf);
  const inferOptions = { registry, platform, id, name: `Draft: ${group.title}`, others };
  const { text, entry, diagnostics } = infer(samples.map(fileOf), inferOptions);
  const own = new Set(group.shapes);
  const matches = index.matchesOf(entry);
  const claimed = filesIn([...matches].filter((shape) => !own.has(shape)));
  const lost = filesOutside(group, matches);
  if (claimed > group.files - lost) {
    const message = `nothing that they share excludes ${counted(claimed, "other file")}`;
    throw new PatternError([{ severity: "error", code: "not-excluded", message }]);
  }
  const has = (code: string) => diagnostics.some((each) => each.code === code);
  const doubts = [
    has("weak-rule") && "it rests on common keys",
    lost > 0 && `it misses ${counted(lost, "file")} of the group`,
    claimed > 0 && `it also matches ${counted(claimed, "other file")}`,
    has("not-excluded") && claimed === 0 && "its signature matches other files",
    has("signature-miss") && "its signature misses a sample",
    samples.some((each) => outlined.has(each)) &&
      "its signature is untried on the large or packed samples",
  ].filter((doubt) => doubt !== false);
  const paths = options.obfuscate ? [] : samples.slice(0, PATHS_IN_DRAFT).map(({ path }) => path);
  return { text: withChecksum(headingOf(group, paths, doubts) + text), doubts };
}

/** At even steps through the group. */
function samplesOf({ shapes }: Group): Example[] {
  const examples = shapes.flatMap((shape) => shape.examples);
  const step = Math.ceil(examples.length / MOST_FILES);
  return examples.filter((_, at) => at % step === 0);
}

/** A file of each of the other formats' shapes that have the most of the group's keys. */
function lookAlikesOf({ keys, shapes }: Group, { index, placed }: DraftOptions): Example[] {
  const own = new Set(shapes);
  return [...index.countKeys(keys)]
    .filter(([shape, count]) => !own.has(shape) && (placed.has(shape) || count < keys.length))
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_FILES)
    .flatMap(([shape]) => shape.examples.slice(0, 1));
}

function headingOf({ files }: Group, paths: readonly string[], doubts: readonly string[]): string {
  const lines = [
    `Drafted by jsonid --discover for ${counted(files, "file")}${paths.length > 0 ? ", among them:" : "."}`,
    ...paths.map((path) => `  ${path}`),
    ...doubts.map((doubt) => `Take care: ${doubt}.`),
  ];
  return lines.map((line) => `# ${printable(line)}\n`).join("");
}
