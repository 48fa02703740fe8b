import { visit } from "jsonc-parser";
import type { PathStep } from "../../language/rule.ts";
import type { ParsedDocument } from "../../runtime/document.ts";
import { isScalar, type Value, valueAt } from "../../runtime/value.ts";
import { xmlOutlineOf } from "./xml/outline.ts";

/** Roughly how many bytes lie on each side of a key. */
export interface Place {
  readonly fromStart: number;
  readonly fromEnd: number;
}

/** All that is kept of a file: a bounded outline of its value. */
export interface Specimen {
  readonly value: Value;
  /** For a map of the outline, where its keys lie. Only JSON has places. */
  readonly places: ReadonlyMap<Value, ReadonlyMap<string, Place>>;
}

/** For each depth, the keys kept from each end of a map. More than that are data. */
const KEPT_KEYS: readonly number[] = [500, 100, 25, 15];
export const MOST_DEPTH: number = KEPT_KEYS.length;
export const LONGEST_VALUE = 200;
const MOST_ELEMENTS = 12;
const MOST_VALUES = 4000;

export function specimenOf(document: ParsedDocument, size: number): Specimen {
  const value = outlineOf(document);
  return { value, places: keyPlaces(document, size, value) };
}

/** As much of a value as markers are drawn from. The outer levels are filled first. */
export function outlineOf({ syntax, value: root }: ParsedDocument): Value {
  if (syntax === "xml") return xmlOutlineOf(root);
  const waiting: (() => void)[] = [];
  let count = 0;
  function outline(value: Value, depth: number): Value {
    count++;
    if (typeof value === "string") return value.slice(0, LONGEST_VALUE + 1);
    if (isScalar(value)) return value;
    const copy = Array.isArray(value) ? ([] as Value[]) : new Map<string, Value>();
    const most = KEPT_KEYS[depth];
    if (most === undefined) return copy;
    waiting.push(() => {
      if (Array.isArray(copy)) {
        const elements = (value as Value[]).slice(0, MOST_ELEMENTS);
        copy.push(...elements.map((element) => outline(element, depth + 1)));
        return;
      }
      const map = value as Map<string, Value>;
      let at = 0;
      for (const [key, member] of map) {
        const isKept = at < most || at >= map.size - most;
        if (isKept && key.length <= LONGEST_VALUE) copy.set(key, outline(member, depth + 1));
        at++;
      }
    });
    return copy;
  }
  const result = outline(root, 0);
  for (const fill of waiting) if (count < MOST_VALUES) fill();
  // A copy, since a string cut from a text would keep all of that alive.
  return structuredClone(result);
}

function keyPlaces(document: ParsedDocument, size: number, outline: Value): Specimen["places"] {
  const { syntax, compression, text } = document;
  const places = new Map<Value, Map<string, Place>>();
  if (compression || (syntax !== "json" && syntax !== "jsonl")) return places;
  const enter = (...[, , , , path]: [number, number, number, number, () => PathStep[]]) =>
    valueAt(outline, path()) !== undefined;
  visit(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    // The visitor only notices that a skipped container has ended if it has these to call.
    onObjectEnd() {},
    onArrayEnd() {},
    onObjectProperty(key, offset, _length, _line, _column, path) {
      const map = valueAt(outline, path());
      if (!(map instanceof Map && map.has(key))) return;
      const fromStart = Math.round((offset / text.length) * size);
      const own = places.get(map) ?? new Map<string, Place>();
      // Not the key itself, which was cut from the text.
      places.set(map, own.set(structuredClone(key), { fromStart, fromEnd: size - fromStart }));
    },
  });
  return places;
}

/** The map whose keys say what a document is: the first element of a root list, or else the root. */
export function recordOf(root: Value): Map<string, Value> | undefined {
  const first = Array.isArray(root) ? root[0] : root;
  return first instanceof Map ? first : undefined;
}

export function outerKeys(root: Value): string[] {
  return [...(recordOf(root)?.keys() ?? [])];
}

export function shapeOf(root: Value): string {
  const isWrapper = root instanceof Map && (root.size === 1 || root.has("#doctype"));
  const wrapped = isWrapper ? [...root.values()] : [];
  return JSON.stringify([root, ...wrapped].map((each) => outerKeys(each).slice(0, KEPT_KEYS[0])));
}
