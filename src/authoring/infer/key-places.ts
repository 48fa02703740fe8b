import { visit } from "jsonc-parser";
import type { MarkerStep, PathStep } from "../../language/rule.ts";
import type { ParsedDocument } from "../../runtime/document.ts";

/** Roughly how many bytes lie on each side of a key. */
export interface Place {
  readonly fromStart: number;
  readonly fromEnd: number;
}

export const MOST_DEPTH = 3;

export function pathId(path: readonly MarkerStep[]): string {
  return JSON.stringify(path);
}

/** Where the shallow keys of a JSON document lie, by `pathId`. Other files give nothing. */
export function keyPlaces(document: ParsedDocument, size: number): Map<string, Place> {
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
      const fromStart = Math.round((offset / text.length) * size);
      places.set(pathId([...path(), key]), { fromStart, fromEnd: size - fromStart });
    },
  });
  return places;
}
