// `infer` reads each file that it is given, so it is given few. Its rule is then tried on the
// outlines of the whole collection, and the files that it gets wrong are added for another round.
import { type InferOptions, infer, type NamedBytes } from "../../authoring/infer/infer.ts";
import { seal } from "../../authoring/infer/seal.ts";
import { counted } from "../../authoring/wording.ts";
import { PatternError } from "../../language/diagnostic.ts";
import { printable } from "../../language/printable.ts";
import type { Marker } from "../../language/rule.ts";
import { literalText, writeMarker } from "../../language/write-marker.ts";
import { filesIn } from "./cluster.ts";
import type { Group } from "./groups.ts";
import { markersToKeepOut } from "./keep-out.ts";
import type { ReadExample, ShapeIndex } from "./shape-index.ts";
import type { Example, Shape } from "./shapes.ts";
import { standInFor } from "./stand-in.ts";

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

const FILES_A_ROUND = 8;
const MOST_ROUNDS = 4;
const PATHS_IN_DRAFT = 3;

/** @throws PatternError when no rule fits the group, or the best would be wrong more than right. */
export function draftFor(group: Group, id: string, options: DraftOptions): Draft {
  const { text, entry, diagnostics, samples, isOutlined, ...tried } = refine(group, id, options);
  const own = new Set(group.shapes);
  const rivals = [...tried.matches.keys()].filter(
    (shape) => !own.has(shape) && options.placed.has(shape),
  );
  const absences = markersToKeepOut(group.shapes, rivals);
  const matches =
    absences.length > 0
      ? options.index.matchesOf({ ...entry, markers: [...entry.markers, ...absences] })
      : tried.matches;
  const claimed = filesIn([...matches.keys()].filter((shape) => !own.has(shape)));
  const lost = filesIn(group.shapes.filter((shape) => !matches.has(shape)));
  if (claimed > group.files - lost) {
    const message = `nothing that they share keeps out ${counted(claimed, "other file")}`;
    throw new PatternError([{ severity: "error", code: "not-excluded", message }]);
  }
  const has = (code: string) => diagnostics.some((each) => each.code === code);
  const doubts = [
    has("weak-rule") && "it rests on common keys",
    lost > 0 && `it misses ${counted(lost, "file")} of the group`,
    claimed > 0 && `it also matches ${counted(claimed, "other file")}`,
    has("not-excluded") && claimed === 0 && "its signature matches other files",
    has("signature-miss") && "its signature misses a sample",
    isOutlined && "its signature is untried on the large or packed samples",
  ].filter((doubt) => doubt !== false);
  const paths = options.obfuscate ? [] : samples.slice(0, PATHS_IN_DRAFT).map(({ path }) => path);
  return {
    text: seal(headingOf(group, paths, doubts) + text + absences.map(linesOf).join("")),
    doubts,
  };
}

function refine(group: Group, id: string, { registry, platform, index, read }: DraftOptions) {
  const own = new Set(group.shapes);
  const examples = group.shapes.flatMap((shape) => shape.examples);
  const [samples, others, outlined] = [new Set<Example>(), new Set<Example>(), new Set<Example>()];
  const fileOf = (example: Example): NamedBytes => ({
    name: example.path,
    get bytes() {
      const bytes = read(example);
      if (!bytes) outlined.add(example);
      return bytes ?? standInFor(example);
    },
  });
  addSome(samples, examples);
  for (let round = 1; ; round++) {
    const name = `Draft: ${group.title}`;
    const used = [...samples];
    const inference = infer(used.map(fileOf), {
      registry,
      platform,
      id,
      name,
      others: [...others].map(fileOf),
    });
    const matches = index.matchesOf(inference.entry);
    const matched = new Set([...matches.values()].flat());
    const missed = examples.filter((example) => !matched.has(example));
    const claimed = [...matches].flatMap(([shape, some]) =>
      own.has(shape) ? [] : some.slice(0, 1),
    );
    if (addSome(samples, missed) + addSome(others, claimed) === 0 || round === MOST_ROUNDS) {
      return {
        ...inference,
        matches,
        samples: used,
        isOutlined: used.some((each) => outlined.has(each)),
      };
    }
  }
}

/** Takes them at even steps. @returns how many were added. */
function addSome(chosen: Set<Example>, from: readonly Example[]): number {
  const fresh = from.filter((example) => !chosen.has(example));
  const count = Math.min(fresh.length, FILES_A_ROUND);
  for (let at = 0; at < count; at++)
    chosen.add(fresh[Math.floor((at * fresh.length) / count)] as Example);
  return count;
}

function headingOf({ files }: Group, paths: readonly string[], doubts: readonly string[]): string {
  const lines = [
    `Drafted by jsonid --discover for ${counted(files, "file")}${paths.length > 0 ? ", among them:" : "."}`,
    ...paths.map((path) => `  ${path}`),
    ...doubts.map((doubt) => `Take care: ${doubt}.`),
  ];
  return lines.map((line) => `# ${printable(line)}\n`).join("");
}

/** The markers end the file that `infer` writes, so more can follow. */
function linesOf(absence: Marker): string {
  const why = "Files of another format have all the rest, and this key too.";
  return `  # ${why}\n  - ${printable(literalText(writeMarker(absence)))}\n`;
}
