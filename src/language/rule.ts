import type { Syntax } from "./syntaxes.ts";

/** A stretch of a pattern file, in UTF-16 code units from its start. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An operand of IS. An integer is a bigint only when a number would lose digits. */
export type Literal =
  | null
  | boolean
  | number
  | bigint
  | string
  | readonly Literal[]
  | { readonly [key: string]: Literal };

/** `number` is an integer or a float; spelling tells those two apart. */
export type TypeName = "string" | "integer" | "float" | "number" | "map" | "list" | "bool" | "null";

/** A test of one value. */
export type ValueTest =
  | { readonly op: "IS"; readonly value: Literal }
  | { readonly op: "CONTAINS" | "STARTSWITH" | "ENDSWITH"; readonly text: string }
  /** `source` is in RE2 syntax. */
  | { readonly op: "REGEX"; readonly source: string }
  | { readonly op: "ISTYPE"; readonly type: TypeName };

export type Test =
  | ValueTest
  | { readonly op: "EXISTS" }
  | { readonly op: "NOEXIST" }
  /** The value, or one and the same element of it, passes all the tests. */
  | { readonly op: "HAS"; readonly tests: readonly ValueTest[] };

/** A key of a map, or a position in a list (negative: from the end). */
export type PathStep = string | number;

/**
 * `null` is the wildcard: any member of a map, or any element of a list. As the first step it is
 * any member of a root map, so that a marker always tells which kind of root it needs.
 */
export type MarkerStep = PathStep | null;

/** Where signatures look for a marker in a large file, if not only near its start. */
export const NEAR_PLACES = ["end", "either"] as const;
export type Near = (typeof NEAR_PLACES)[number];

/** Follows `path` from the root to a map, then tests `key` there. Any other path fails. */
export interface KeyMarker {
  readonly kind: "key";
  /** INDEX, then GOTO. Where wildcards lead to several maps, one must pass all the tests. */
  readonly path: readonly MarkerStep[];
  readonly key: string;
  readonly tests: readonly Test[];
  /** Present when the marker is in the words of XML. `xmlTestOf` reads such a marker. */
  readonly xml?: {
    readonly subject: "root" | "doctype" | "attribute" | "element";
    readonly namespace?: readonly ValueTest[] | null;
  };
  readonly near?: Near;
  readonly span?: Span;
}

/** Holds when all the markers of one branch do. */
export interface AnyMarker {
  readonly kind: "any";
  readonly branches: readonly (readonly Marker[])[];
  readonly span?: Span;
}

export type Marker = KeyMarker | AnyMarker;

/** What the compiler and the runtime need to know of a format. Every marker must hold. */
export interface Rule {
  readonly markers: readonly Marker[];
  readonly syntaxes: readonly Syntax[];
  readonly layout: "loose" | "strict";
  /** Its files often have comments, so its signatures allow one before and after the root. */
  readonly comments?: true;
}

export function isLiteralList(literal: Literal): literal is readonly Literal[] {
  return Array.isArray(literal);
}

/** Every key marker, those inside ANY included. */
export function keyMarkers(markers: readonly Marker[]): KeyMarker[] {
  return markers.flatMap((marker) =>
    marker.kind === "key" ? [marker] : marker.branches.flatMap(keyMarkers),
  );
}

/** Whether it has `NEAR: either`, or holds a marker that has. */
export function looksAtEitherEnd(marker: Marker): boolean {
  return keyMarkers([marker]).some(({ near }) => near === "either");
}

/** The marker with each key marker replaced, those inside ANY included. */
export function mapKeyMarkers(marker: Marker, replace: (marker: KeyMarker) => Marker): Marker {
  if (marker.kind === "key") return replace(marker);
  const branches = marker.branches.map((branch) =>
    branch.map((each) => mapKeyMarkers(each, replace)),
  );
  return { ...marker, branches };
}
