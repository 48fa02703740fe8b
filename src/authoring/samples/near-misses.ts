import { type KeyMarker, keyMarkers, type Marker } from "../../language/rule.ts";
import { xmlTestOf } from "../../language/xml-markers.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import { type Value, valuesAt } from "../../runtime/value.ts";
import { plainValues } from "./choose-value.ts";
import { xmlChangesTo } from "./xml-documents.ts";

const MOST_STEPS = 2000;

/** Small changes to a matching document, after which `target` fails and the `others` still hold. */
export function* nearMisses(
  document: Value,
  target: Marker,
  others: readonly Marker[],
): Generator<Value> {
  const leaves = keyMarkers([target]);
  let steps = 0;

  // An ANY may need a change for each branch that holds. A key is changed once, so this ends.
  function* change(current: Value, from: number): Generator<Value> {
    if (steps++ > MOST_STEPS || !others.every((marker) => holds(marker, current))) return;
    if (!holds(target, current)) return yield current;
    for (const [index, leaf] of leaves.entries()) {
      if (index < from || !holds(leaf, current)) continue;
      for (const changed of changesTo(current, leaf)) {
        if (!holds(leaf, changed)) yield* change(changed, index + 1);
      }
    }
  }

  yield* change(document, 0);
}

/** The closest first: the text altered, another type, the key gone. */
function* changesTo(document: Value, marker: KeyMarker): Generator<Value> {
  const xml = xmlTestOf(marker);
  if (xml) return yield* xmlChangesTo(document, xml);
  const { path, key } = marker;
  const [value] = valuesAt(document, [...path, key]);
  for (const replacement of [...neighbours(value), ...plainValues(), undefined]) {
    const copy = structuredClone(document);
    for (const map of valuesAt(copy, path).filter((each) => each instanceof Map)) {
      if (replacement === undefined) map.delete(key);
      else map.set(key, replacement);
    }
    yield copy;
  }
}

function neighbours(value: Value | undefined): Value[] {
  if (Array.isArray(value)) return value.slice(0, 20).map((_, at) => value.toSpliced(at, 1));
  if (typeof value === "bigint") return [value + 1n];
  if (typeof value === "boolean") return [!value];
  if (typeof value !== "string") return [];
  const chars = [...value];
  return [`${chars.slice(0, -1).join("")}_`, `_${chars.slice(1).join("")}`];
}
