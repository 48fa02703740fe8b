import { shortened } from "../../authoring/wording.ts";
import { printable } from "../../language/printable.ts";
import { cluster, filesIn } from "./cluster.ts";
import type { Shape } from "./shapes.ts";
import type { Trait } from "./traits.ts";

/** Files without a name that seem to be of one format. */
export interface Group {
  /** What they claim to be, or else their most telling keys. It is safe on one line. */
  readonly title: string;
  /** The outer keys that all of them have. */
  readonly keys: readonly string[];
  readonly shapes: readonly Shape[];
  readonly files: number;
}

const KEYS_IN_TITLE = 3;

/** The groups of two files or more, largest first. */
export function groupsOf(shapes: readonly Shape[]): Group[] {
  return cluster(shapes)
    .filter(({ files }) => files > 1)
    .map(({ shapes, core, files }) => ({
      title: titleOf(core.toSorted((a, b) => b.weight - a.weight || (a.id < b.id ? -1 : 1))),
      keys: [...new Set(core.map(({ key }) => key))],
      shapes,
      files,
    }));
}

export function filesOutside(group: Group, shapes: ReadonlySet<Shape>): number {
  return filesIn(group.shapes.filter((shape) => !shapes.has(shape)));
}

function titleOf(heaviestFirst: readonly Trait[]): string {
  const address = heaviestFirst.find(({ kind }) => kind === "address")?.claim;
  // The root of an XML document comes first, however common its name.
  const isRoot = ({ claim }: Trait) => Number(claim?.startsWith("<") ?? false);
  const words = heaviestFirst
    .toSorted((a, b) => isRoot(b) - isRoot(a))
    .flatMap(({ kind, key, claim }) => {
      if (kind === "tag") return claim ?? [];
      return kind === "key" || kind === "name" ? key : [];
    });
  return printable(shortened(address || words.slice(0, KEYS_IN_TITLE).join(", ")));
}
