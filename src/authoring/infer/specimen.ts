import { visit } from "jsonc-parser";
import type { MarkerStep, PathStep } from "../../language/rule.ts";
import type { ParsedDocument } from "../../runtime/document.ts";
import { isScalar, type Value, valueAt } from "../../runtime/value.ts";
import { LONGEST_VALUE, MOST_ELEMENTS } from "./shared-tests.ts";
import { isDataKey } from "./weigh-key.ts";

/** Roughly how many bytes lie on each side of a key. */
export interface Place {
  readonly fromStart: number;
  readonly fromEnd: number;
}

/** All that is kept of a sample, so that thousands fit in memory. */
export interface Specimen {
  readonly value: Value;
  readonly places: ReadonlyMap<string, Place>;
}

export const MOST_DEPTH = 3;
/** For each depth, the keys kept from each end of a map. More than that are data. */
const KEPT_KEYS: readonly number[] = [500, 100, 25];

export function specimenOf(document: ParsedDocument, size: number): Specimen {
  // A copy, since a string cut from a text would keep all of that alive.
  const value = structuredClone(outlineOf(document.value, 0));
  return { value, places: keyPlaces(document, size, value) };
}

/** As much of a value as candidates are drawn from. */
function outlineOf(value: Value, depth: number): Value {
  if (isScalar(value)) return typeof value === "string" ? value.slice(0, LONGEST_VALUE + 1) : value;
  if (Array.isArray(value)) {
    return value
      .slice(0, MOST_ELEMENTS)
      .map((element, at) =>
        isScalar(element) || (at === 0 && depth < MOST_DEPTH)
          ? outlineOf(element, depth + 1)
          : null,
      );
  }
  const most = KEPT_KEYS[depth] ?? 0;
  const keys = [...value.keys()].filter((_, at) => at < most || at >= value.size - most);
  return new Map(
    keys.map((key) => [
      key,
      outlineOf(value.get(key) ?? null, isDataKey(key) ? MOST_DEPTH : depth + 1),
    ]),
  );
}

export function pathId(path: readonly MarkerStep[]): string {
  return JSON.stringify(path);
}

/** Where the keys of an outline lie in a JSON document, by `pathId`. Other files give nothing. */
function keyPlaces(document: ParsedDocument, size: number, outline: Value): Map<string, Place> {
  const { syntax, compression, text } = document;
  const places = new Map<string, Place>();
  if (compression || (syntax !== "json" && syntax !== "jsonl")) return places;
  const isShallow = (path: readonly PathStep[]) =>
    path.length < MOST_DEPTH && path.every((step) => typeof step === "string" || step === 0);
  const enter = (...[, , , , path]: [number, number, number, number, () => PathStep[]]) =>
    isShallow(path());
  visit(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    // The visitor only notices that a skipped container has ended if it has these to call.
    onObjectEnd() {},
    onArrayEnd() {},
    onObjectProperty(key, offset, _length, _line, _column, path) {
      if (valueAt(outline, [...path(), key]) === undefined) return;
      const fromStart = Math.round((offset / text.length) * size);
      places.set(pathId([...path(), key]), { fromStart, fromEnd: size - fromStart });
    },
  });
  return places;
}
