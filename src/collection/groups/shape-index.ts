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
  private readonly byKey: ReadonlyMap<string, readonly Shape[]>;
  private readonly read: ReadExample;

  constructor(shapes: readonly Shape[], read: ReadExample) {
    this.read = read;
    this.shapes = shapes;
    this.byKey = fileUnder(shapes, ({ traits }) => traits.map(({ key }) => key));
  }

  /** The shapes with an example that the entry matches. */
  matchesOf({ markers, syntaxes }: Entry): Set<Shape> {
    const needsFiles = !keyMarkers(markers).every(isWithinOutlines);
    const rootOf = (example: Example) => {
      const bytes = needsFiles ? this.read(example) : undefined;
      const document = bytes && readDocument(bytes);
      return document?.syntax ? document.value : parseOutline(example.outline);
    };
    const matches = (example: Example) =>
      syntaxes.includes(example.syntax) && allHold(markers, rootOf(example));
    const candidates = [...new Set(this.withKeysOf(markers))];
    return new Set(candidates.filter(({ examples }) => examples.some(matches)));
  }

  /** The shapes that have any of these outer keys, with how many of them each has. */
  countKeys(keys: readonly string[]): Map<Shape, number> {
    const counts = new Map<Shape, number>();
    for (const key of keys)
      for (const shape of this.byKey.get(key) ?? [])
        counts.set(shape, (counts.get(shape) ?? 0) + 1);
    return counts;
  }

  /** The shapes that have the rarest of the keys which the markers need. */
  private withKeysOf(markers: readonly Marker[]): readonly Shape[] {
    const lists = markers.map((marker) => {
      if (marker.kind === "any") return marker.branches.flatMap((each) => this.withKeysOf(each));
      const key = outerKeyOf(marker);
      return key === undefined ? this.shapes : (this.byKey.get(key) ?? []);
    });
    return lists.reduce((a, b) => (b.length < a.length ? b : a), this.shapes);
  }
}

/** The key that a marker needs in the outer map, if shapes would show it. */
function outerKeyOf({ path, key, tests, xml }: KeyMarker): string | undefined {
  if (xml) return xml.subject === "root" && key ? key : undefined;
  const [first, second] = [...path, key];
  const outer = first === 0 ? second : first;
  const isNeeded = tests.every(({ op }) => op !== "NOEXIST");
  return isNeeded && typeof outer === "string" && !isDataKey(outer) ? outer : undefined;
}
