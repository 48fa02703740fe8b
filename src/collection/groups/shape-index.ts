import { isDataKey } from "../../authoring/infer/weigh-key.ts";
import type { Entry } from "../../language/entry.ts";
import { fileUnder } from "../../language/file-under.ts";
import type { Marker } from "../../language/rule.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import { parseOutline } from "./outline.ts";
import type { Example, Shape } from "./shapes.ts";

/** Tries a rule on a whole collection, by the outlines of the few shapes that have its keys. */
export class ShapeIndex {
  private readonly shapes: readonly Shape[];
  private readonly byKey: ReadonlyMap<string, readonly Shape[]>;

  constructor(shapes: readonly Shape[]) {
    this.shapes = shapes;
    this.byKey = fileUnder(shapes, ({ traits }) => traits.map(({ key }) => key));
  }

  /** For each shape with any, the examples that the entry matches. */
  matchesOf({ markers, syntaxes }: Entry): Map<Shape, Example[]> {
    const lists = markers.flatMap(outerKeyOf).map((key) => this.byKey.get(key) ?? []);
    const [fewest = this.shapes] = lists.sort((a, b) => a.length - b.length);
    const matches = new Map<Shape, Example[]>();
    for (const shape of fewest) {
      const matched = shape.examples.filter(
        ({ syntax, outline }) =>
          syntaxes.includes(syntax) && allHold(markers, parseOutline(outline)),
      );
      if (matched.length > 0) matches.set(shape, matched);
    }
    return matches;
  }
}

/** The key that a marker needs in the outer map, if shapes would show it. */
function outerKeyOf(marker: Marker): string[] {
  if (marker.kind === "any" || marker.tests.some(({ op }) => op === "NOEXIST")) return [];
  const [first, second] = [...marker.path, marker.key];
  const key = first === 0 ? second : first;
  return typeof key === "string" && !isDataKey(key) ? [key] : [];
}
