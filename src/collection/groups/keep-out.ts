// `infer` asks only for what its samples have, which cannot keep out a format that has all of that
// and more. Asking for one of that format's own keys to be absent can.
import { fileUnder } from "../../language/file-under.ts";
import type { KeyMarker } from "../../language/rule.ts";
import { filesIn } from "./cluster.ts";
import { parseOutline } from "./outline.ts";
import type { Shape } from "./shapes.ts";

const MOST_ABSENT_KEYS = 3;

/** Markers that hold in all the `own` shapes, and between them fail in most of the `others`. */
export function markersToKeepOut(own: readonly Shape[], others: readonly Shape[]): KeyMarker[] {
  const keysOf = ({ traits }: Shape) => traits.map(({ key }) => key);
  const ownKeys = new Set(own.flatMap(keysOf));
  const isList = Array.isArray(parseOutline(own[0]?.examples[0]?.outline ?? ""));
  const markers: KeyMarker[] = [];
  for (let left = others; markers.length < MOST_ABSENT_KEYS; ) {
    const [best] = [...fileUnder(left, keysOf)]
      .filter(([key]) => !ownKeys.has(key))
      .map(([key, shapes]) => ({ key, files: filesIn(shapes) }))
      .sort((a, b) => b.files - a.files);
    if (!best) break;
    markers.push({
      kind: "key",
      path: isList ? [0] : [],
      key: best.key,
      tests: [{ op: "NOEXIST" }],
    });
    left = left.filter((shape) => !keysOf(shape).includes(best.key));
  }
  return markers;
}
