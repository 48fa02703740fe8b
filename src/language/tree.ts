import type { Diagnostic } from "./diagnostic.ts";
import type { Literal, Span } from "./rule.ts";
import { listText, literalText, mapText } from "./write-marker.ts";

/** A pattern file as written, in JSON or YAML alike, with the position of each part. */
export type Tree = Scalar | List | Mapping;

export interface Scalar {
  readonly kind: "scalar";
  readonly value: null | boolean | number | bigint | string;
  /** A number as it was spelled, since `2.0` and `2` differ. */
  readonly spelling?: string;
  readonly span: Span;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Tree[];
  readonly span: Span;
}

export interface Mapping {
  readonly kind: "map";
  readonly fields: readonly Field[];
  readonly span: Span;
}

export interface Field {
  readonly key: string;
  readonly keySpan: Span;
  readonly value: Tree;
}

export interface ParsedTree {
  /** Absent after a syntax error. */
  readonly tree?: Tree;
  readonly diagnostics: readonly Diagnostic[];
}

/** Far above any real pattern, and far below what would overflow the stack. */
export const MAX_PATTERN_DEPTH = 64;

export function tooDeep(offset: number): Diagnostic {
  return {
    severity: "error",
    code: "too-deep",
    message: `the pattern nests more than ${MAX_PATTERN_DEPTH} levels deep`,
    span: { start: offset, end: offset + 1 },
  };
}

/** A number where that keeps every digit. */
export function narrowInteger(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

export function fieldOf(tree: Tree | undefined, key: string): Field | undefined {
  return tree?.kind === "map" ? tree.fields.find((field) => field.key === key) : undefined;
}

export function toLiteral(tree: Tree): Literal {
  if (tree.kind === "scalar") return tree.value;
  if (tree.kind === "list") return tree.items.map(toLiteral);
  return Object.fromEntries(tree.fields.map(({ key, value }) => [key, toLiteral(value)]));
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** One line of JSON, with numbers as they were spelled. */
export function toJsonText(tree: Tree): string {
  if (tree.kind === "list") return listText(tree.items.map(toJsonText));
  if (tree.kind === "map")
    return mapText(tree.fields.map(({ key, value }) => [key, toJsonText(value)]));
  if (tree.spelling !== undefined && JSON_NUMBER.test(tree.spelling)) return tree.spelling;
  // YAML's `1.` and `+1.0` are floats too.
  if (tree.spelling?.includes(".") && Number.isSafeInteger(tree.value)) return `${tree.value}.0`;
  return literalText(tree.value);
}
