// `infer` asks only for what its samples have, which cannot keep out a format that has all of that
// and more. Asking for one of that format's own keys to be absent can.
import { fileUnder } from "../../language/file-under.ts";
import type { KeyMarker, Marker } from "../../language/rule.ts";
import { filesIn } from "./cluster.ts";
import type { Shape } from "./shapes.ts";

const MOST_ABSENT_KEYS = 3;

/** Markers that hold in all the `own` shapes, and between them fail in most of the `others`. */
export function markersToKeepOut(own: readonly Shape[], others: readonly Shape[]): Marker[] {
  const keysOf = ({ traits }: Shape) => traits.map(({ key }) => key);
  const ownKeys = new Set(own.flatMap(keysOf));
  const markers: Marker[] = [];
  for (let left = others; markers.length < MOST_ABSENT_KEYS; ) {
    const [best] = [...fileUnder(left, keysOf)]
      .filter(([key]) => !ownKeys.has(key))
      .map(([key, shapes]) => ({ key, files: filesIn(shapes) }))
      .sort((a, b) => b.files - a.files);
    if (!best) break;
    markers.push(absenceOf(best.key, own));
    left = left.filter((shape) => !keysOf(shape).includes(best.key));
  }
  return markers;
}

/** A marker holds in one kind of root only, so a group of lists and maps needs one for each. */
function absenceOf(key: string, shapes: readonly Shape[]): Marker {
  const at = (path: number[]): KeyMarker => ({
    kind: "key",
    path,
    key,
    tests: [{ op: "NOEXIST" }],
  });
  const lists = shapes.filter(({ isList }) => isList).length;
  if (lists === 0) return at([]);
  return lists === shapes.length ? at([0]) : { kind: "any", branches: [[at([])], [at([0])]] };
}
