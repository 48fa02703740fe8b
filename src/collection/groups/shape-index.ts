import { isDataKey } from "../../authoring/infer/key-roles.ts";
import type { Entry } from "../../language/entry.ts";
import { fileUnder } from "../../language/file-under.ts";
import { type KeyMarker, keyMarkers, type Marker } from "../../language/rule.ts";
import { readDocument } from "../../runtime/document.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import { isWithinOutlines, parseOutline } from "./outline.ts";
import type { Example, Shape } from "./shapes.ts";

/** A file's bytes, if it is small, stands by itself, and can still be read. */
export type ReadExample = (example: Example) => Uint8Array | undefined;

/** Tries a rule on a whole collection, by the examples of the few shapes that have its keys. */
export class ShapeIndex {
  private readonly shapes: readonly Shape[];
  private readonly byKey: ReadonlyMap<string, ReadonlySet<Shape>>;
  private readonly read: ReadExample;

  constructor(shapes: readonly Shape[], read: ReadExample) {
    this.read = read;
    this.shapes = shapes;
    const filed = fileUnder(shapes, ({ traits }) => traits.map(({ key }) => key));
    this.byKey = new Map([...filed].map(([key, having]) => [key, new Set(having)]));
  }

  /** For each shape with any, the examples that the entry matches. */
  matchesOf({ markers, syntaxes }: Entry): Map<Shape, Example[]> {
    const needsFiles = !keyMarkers(markers).every(isWithinOutlines);
    const rootOf = (example: Example) => {
      const bytes = needsFiles ? this.read(example) : undefined;
      const document = bytes && readDocument(bytes);
      return document?.syntax ? document.value : parseOutline(example.outline);
    };
    const matches = new Map<Shape, Example[]>();
    for (const shape of this.withKeysOfAll(markers) ?? this.shapes) {
      const matched = shape.examples.filter(
        (example) => syntaxes.includes(example.syntax) && allHold(markers, rootOf(example)),
      );
      if (matched.length > 0) matches.set(shape, matched);
    }
    return matches;
  }

  /** The shapes that have any of these outer keys, with how many of them each has. */
  countKeys(keys: readonly string[]): Map<Shape, number> {
    const counts = new Map<Shape, number>();
    for (const key of keys)
      for (const shape of this.byKey.get(key) ?? [])
        counts.set(shape, (counts.get(shape) ?? 0) + 1);
    return counts;
  }

  /** @returns nothing where keys rule no shape out. */
  private withKeysOfAll(markers: readonly Marker[]): Shape[] | undefined {
    const sets = markers.flatMap((marker) => this.withKeysOf(marker) ?? []);
    const [fewest, ...rest] = sets.sort((a, b) => a.size - b.size);
    return fewest && [...fewest].filter((shape) => rest.every((set) => set.has(shape)));
  }

  private withKeysOf(marker: Marker): ReadonlySet<Shape> | undefined {
    if (marker.kind === "any") {
      const branches = marker.branches.map((branch) => this.withKeysOfAll(branch));
      return branches.every((shapes) => shapes !== undefined)
        ? new Set(branches.flat())
        : undefined;
    }
    const key = outerKeyOf(marker);
    return key === undefined ? undefined : (this.byKey.get(key) ?? new Set());
  }
}

/** The key that a marker needs in the outer map, if shapes would show it. */
function outerKeyOf({ path, key, tests }: KeyMarker): string | undefined {
  const [first, second] = [...path, key];
  const outer = first === 0 ? second : first;
  const isNeeded = tests.every(({ op }) => op !== "NOEXIST");
  return isNeeded && typeof outer === "string" && !isDataKey(outer) ? outer : undefined;
}
