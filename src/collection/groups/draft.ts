// `infer` reads each file that it is given, so it is given few. Its rule is then tried on the
// outlines of the whole collection, and the files that it gets wrong are added for another round.
import { stringify } from "smol-toml";
import { type InferOptions, infer, type NamedBytes } from "../../authoring/infer/infer.ts";
import { counted } from "../../authoring/wording.ts";
import { encodeText } from "../../encodings/utf.ts";
import type { Syntax } from "../../language/rule.ts";
import { MIB } from "../../runtime/limits.ts";
import { isScalar, type Value } from "../../runtime/value.ts";
import { filesIn } from "./cluster.ts";
import type { Group } from "./groups.ts";
import { parseOutline } from "./outline.ts";
import type { ShapeIndex } from "./shape-index.ts";
import type { Example } from "./shapes.ts";

export interface DraftOptions extends Pick<InferOptions, "registry" | "platform"> {
  /** Of all the collection's files, with a name or without. */
  readonly index: ShapeIndex;
  /** A file's bytes, if it can still be read and is as large as it was. */
  readonly read: (example: Example) => Uint8Array | undefined;
}

export interface Draft {
  /** The pattern file. */
  readonly text: string;
  /** What its user should know before relying on it. */
  readonly doubts: readonly string[];
}

const FILES_A_ROUND = 8;
const MOST_ROUNDS = 4;
/** A larger file is known by its outline alone. */
const LARGEST_SAMPLE = MIB;

/** @throws PatternError when no rule fits the group. */
export function draftFor(group: Group, id: string, options: DraftOptions): Draft {
  const { registry, platform, index, read } = options;
  const own = new Set(group.shapes);
  const examples = group.shapes.flatMap((shape) => shape.examples);
  const samples = new Set(spread(examples));
  const others = new Set<Example>();
  const outlined = new Set<Example>();
  const fileOf = (example: Example): NamedBytes => ({
    name: example.path,
    get bytes() {
      const bytes = example.isPacked || example.size > LARGEST_SAMPLE ? undefined : read(example);
      if (!bytes) outlined.add(example);
      return bytes ?? encodeText(STAND_INS[example.syntax](example.outline), "UTF-8");
    },
  });

  for (let round = 1; ; round++) {
    const { text, entry, diagnostics } = infer([...samples].map(fileOf), {
      registry,
      platform,
      id,
      name: `Draft: ${group.title}`,
      others: [...others].map(fileOf),
    });
    const matches = index.matchesOf(entry);
    const matched = new Set([...matches.values()].flat());
    const claimed = [...matches.keys()].filter((shape) => !own.has(shape));
    const missed = examples.filter((example) => !matched.has(example));
    const before = samples.size + others.size;
    addSome(samples, missed);
    addSome(
      others,
      claimed.flatMap((shape) => matches.get(shape)?.slice(0, 1) ?? []),
    );
    if (round < MOST_ROUNDS && samples.size + others.size > before) continue;

    const has = (code: string) => diagnostics.some((each) => each.code === code);
    const lost = filesIn(group.shapes.filter((shape) => !matches.has(shape)));
    const doubts = [
      has("weak-rule") && "it rests on common keys",
      lost > 0 && `it misses ${counted(lost, "file")} of the group`,
      claimed.length > 0 && `it also matches ${counted(filesIn(claimed), "other file")}`,
      has("signature-miss") && "its signature misses a sample",
      [...samples].some((sample) => outlined.has(sample)) &&
        "its signature is untried on the large or packed samples",
    ];
    return { text, doubts: doubts.filter((doubt) => doubt !== false) };
  }
}

function addSome(chosen: Set<Example>, from: readonly Example[]): void {
  for (const example of spread(from.filter((each) => !chosen.has(each)))) chosen.add(example);
}

function spread<Item>(items: readonly Item[]): Item[] {
  const step = Math.max(1, items.length / FILES_A_ROUND);
  return items.filter((_, at) => Math.floor(at / step) !== Math.floor((at - 1) / step));
}

/** An outline as a document in each syntax. */
const STAND_INS: Readonly<Record<Syntax, (outline: string) => string>> = {
  json: (outline) => outline,
  jsonl: (outline) => `${outline}\n${outline}\n`,
  yaml: (outline) => `---\n${outline}\n`,
  toml: (outline) => stringify(plainOf(parseOutline(outline)), { numbersAsFloat: true }),
};

function plainOf(value: Value): unknown {
  if (isScalar(value)) return value;
  if (Array.isArray(value)) return value.map(plainOf);
  return Object.fromEntries([...value].map(([key, member]) => [key, plainOf(member)]));
}
