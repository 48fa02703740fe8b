// The intermediate form: what the text of a matching document must hold, in no encoding and for no
// engine. {"KEY": "type", "IS": "a/b"} becomes one phrase of three tokens:
//
//   "type"   :   ("a/b" | "a\/b")
//
// Every document that satisfies the rule holds the phrases of one variant. The reverse need not be
// so, since a phrase does not know how deep it lies.
import type { Char, Range } from "../encodings/byte-pattern.ts";

/** Characters that follow one another, as they stand in the file. */
export type Run = readonly Char[];

/** Runs of which one must stand here. None is empty. */
export type Choice = readonly Run[];

export interface Token {
  /** `mark` is punctuation, a keyword or the first character of a type: nothing worth a search. */
  readonly role: "key" | "text" | "number" | "mark";
  readonly options: Choice;
  /** The beginnings of spellings with no fixed end, such as `2.00`. One of these ends the test. */
  readonly openEnded?: Choice;
}

/** Tokens in order, with any white space between them. After a key comes its colon. */
export interface Phrase {
  readonly tokens: readonly Token[];
  /** The markers that ask for it, by their position in the rule. */
  readonly markers: readonly number[];
  readonly near?: "end";
  /** Its key belongs to the root map, or to a map directly in the root list. */
  readonly isOuter: boolean;
}

export type Root = "map" | "list";

/** One way to satisfy a rule. Its phrases may come in any order. */
export interface Variant {
  readonly root: Root;
  /** A root list starts with a map. */
  readonly startsWithMap: boolean;
  readonly phrases: readonly Phrase[];
}

/** What the phrases of a marker let through that the marker does not, nesting apart. */
export interface Approximation {
  readonly marker: number;
  /** `left-out`: nothing of the test is in the signature. `depth`: only its place is lost. */
  readonly kind: "left-out" | "partial" | "depth";
  readonly reason: string;
}

export interface Plan {
  /** Empty when no JSON document can satisfy the rule. */
  readonly variants: readonly Variant[];
  readonly approximations: readonly Approximation[];
}

export const BRACKETS = { map: ["{", "}"], list: ["[", "]"] } as const;

export function range(from: string, to: string): Range {
  return { from: from.charCodeAt(0), to: to.charCodeAt(0) };
}

/** One range holds all four of JSON's white space characters, and only controls besides. */
export const SPACE: Range = range("\t", " ");
export const DIGIT: Range = range("0", "9");
/** A minus sign or a digit; also `.` and `/`, with which no value starts. */
export const NUMBER_START: Range = range("-", "9");

export function run(...parts: readonly (string | Range | Run)[]): Run {
  return parts.flatMap((part): Run => {
    if (typeof part === "string") return [...part];
    return "from" in part ? [part] : part;
  });
}

export function repeat(char: Char, count: number): Run {
  return Array<Char>(count).fill(char);
}

/** `char` no times, once, and so on up to `most` times. */
export function upTo(char: Char, most: number): Run[] {
  return Array.from({ length: most + 1 }, (_, count) => repeat(char, count));
}

/** Every run made of one from each list, in order. */
export function product(...lists: readonly (readonly Run[])[]): Run[] {
  return lists.reduce<Run[]>(
    (heads, tails) => heads.flatMap((head) => tails.map((tail) => head.concat(tail))),
    [[]],
  );
}

export function choice(...texts: readonly string[]): Choice {
  return texts.map((text) => [...text]);
}

export function mark(...texts: readonly string[]): Token {
  return { role: "mark", options: choice(...texts) };
}

export function distinct(runs: readonly Run[]): Run[] {
  return [...new Map(runs.map((each) => [JSON.stringify(each), each])).values()];
}
