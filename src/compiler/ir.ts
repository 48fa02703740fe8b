// The intermediate form: what the text of a matching document must hold, in no encoding and for no
// engine. In JSON, {"KEY": "type", "IS": "a/b"} becomes one phrase of three tokens:
//
//   "type"   :   ("a/b" | "a\/b")
//
// Every document that satisfies the rule holds the phrases of one variant. The reverse need not be
// so, since a phrase does not know how deep it lies.

import type { Char, Range } from "../encodings/byte-pattern.ts";
import type { Marker, Near } from "../language/rule.ts";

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

/** Tokens in order, with any white space between them. After a key comes its separator. */
export interface Phrase {
  readonly tokens: readonly Token[];
  /** The markers that ask for it, by their position in the rule. */
  readonly markers: readonly number[];
  /** It is looked for near the end. With `either`, another variant has it near the start. */
  readonly near?: Near;
  /** Its key belongs to the root, or to a record directly in the root. */
  readonly isOuter: boolean;
}

/** One way to satisfy a rule. Its phrases may come in any order. */
export interface Variant<Kind extends string = string> {
  /** What kind of value the root is, in the syntax's own words. */
  readonly root: Kind;
  /** The kind of the first value in the root, where the rule tells it. */
  readonly firstChild?: Kind;
  readonly phrases: readonly Phrase[];
}

/** What the phrases of a marker let through that the marker does not, nesting apart. */
export interface Approximation {
  readonly marker: number;
  /** `left-out`: nothing of the test is in the signature. `depth`: only its place is lost. */
  readonly kind: "left-out" | "partial" | "depth";
  readonly reason: string;
}

export interface Plan<Kind extends string = string> {
  /** Empty when no document can satisfy the rule. */
  readonly variants: readonly Variant<Kind>[];
  readonly approximations: readonly Approximation[];
  /** The rule less the tests that its phrases have lost, so a wider rule or the same. */
  readonly proven: readonly Marker[];
}

export function range(from: string, to: string): Range {
  return { from: from.charCodeAt(0), to: to.charCodeAt(0) };
}

/** One range holds space, tab and both line ends, and only controls besides. */
export const SPACE: Range = range("\t", " ");
export const BOM = "\ufeff";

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

/** Whether it is the far half of a `NEAR: either`, which adds nothing where all the file is read. */
export function isForLargeFiles({ phrases }: Pick<Variant, "phrases">): boolean {
  return phrases.some(({ near }) => near === "either");
}

/** Whether both byte orders of a wide encoding spell it alike, but for where the zeros fall. */
export function isAscii({ phrases }: Variant): boolean {
  return phrases.every(({ tokens }) =>
    tokens.every(({ options }) =>
      options.every((each) => each.every((char) => typeof char !== "string" || char < "\x80")),
    ),
  );
}
