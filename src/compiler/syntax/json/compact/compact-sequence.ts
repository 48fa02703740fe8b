// A phrase as one sequence that a reviewer can read. "type" : "Point" becomes
//
//   227479706522{0-2}3A{0-4}22506F696E7422
//
// A gap takes any bytes, so each is short: within two bytes of a string, only its own colon fits.

import { type Char, encodeChars } from "../../../../encodings/byte-pattern.ts";
import { type UtfEncoding, unitWidth } from "../../../../encodings/utf.ts";
import type { Bytes } from "../../../bytes/split-at-anchor.ts";
import { LONGEST_SEQUENCE } from "../../../compact/compact-style.ts";
import { anchored, group, withFixedBytes } from "../../../compact/notation.ts";
import {
  type Choice,
  distinct,
  product,
  type Run,
  repeat,
  SPACE,
  type Token,
  upTo,
} from "../../../ir.ts";

/** The most characters of white space at each place. */
export const GAPS = { beforeColon: 2, afterColon: 4, inList: 32 } as const;

export interface CompactSequence {
  readonly notation: string;
  /** Spellings or text were left out to keep it short. */
  readonly isShortened: boolean;
}

/** Nothing comes back for a phrase with no fixed bytes, which DROID could not search for. */
export function compactSequence(
  tokens: readonly Token[],
  encoding: UtfEncoding,
): CompactSequence | undefined {
  let isShortened = false;
  for (const shorter of shortenings(tokens)) {
    const notation = notationOf(shorter, encoding);
    if (notation && notation.length <= LONGEST_SEQUENCE) return { notation, isShortened };
    isShortened = true;
  }
  return undefined;
}

/** The phrase; then without optional escapes; then with less and less of its end. */
function* shortenings(tokens: readonly Token[]): Generator<readonly Token[]> {
  yield tokens;
  const plain = tokens.map((token) => ({ ...token, options: withoutEscapes(token.options) }));
  for (const [index, last] of [...plain.entries()].reverse()) {
    for (let length = Math.max(...last.options.map((run) => run.length)); length > 0; length--) {
      const options = distinct(last.options.map((run) => run.slice(0, length)));
      yield [...plain.slice(0, index), { ...last, options }];
    }
  }
}

/** Keeps the shortest spelling of each text. */
export function withoutEscapes(options: Choice): Choice {
  const shortest = new Map<string, Run>();
  for (const run of options.toSorted((a, b) => b.length - a.length))
    shortest.set(unescaped(run), run);
  return options.filter((run) => shortest.get(unescaped(run)) === run);
}

function unescaped(run: Run): string {
  const text = run.map((char) => (typeof char === "string" ? char : JSON.stringify(char))).join("");
  return text.replace(/\\(u....|.)/g, (sequence) => JSON.parse(`"${sequence}"`));
}

function notationOf(tokens: readonly Token[], encoding: UtfEncoding): string | undefined {
  const gap = (most: number) => `{0-${most * unitWidth(encoding)}}`;
  const parts = tokens.map((token, index) => {
    const previous = tokens[index - 1];
    const isLast = index === tokens.length - 1;
    const encode = (runs: Choice) => runs.map((run) => encodeRun(run, encoding, isLast));
    const options = isLast ? [...token.options, ...(token.openEnded ?? [])] : token.options;
    const choice = anchored(encode(options)) ?? group(encode(options));
    if (!previous) return choice;
    if (previous.role === "key") return gap(GAPS.beforeColon) + choice;
    if (tokens[index - 2]?.role !== "key") return gap(GAPS.inList) + choice;
    if (token.role === "text" || !isLast) return gap(GAPS.afterColon) + choice;
    // After a gap a bracket or a digit would prove nothing, so here the white space is spelled out.
    return group(encode([...product(upTo(SPACE, 1), options), repeat(SPACE, 2)]));
  });
  return withFixedBytes(parts.join(""));
}

/** Little-endian bytes serve for big-endian text too, where no padding follows the root's closer. */
function encodeRun(run: Run, encoding: UtfEncoding, mayEndFile: boolean): Bytes {
  const bytes = encodeChars(run, encoding);
  return mayEndFile && encoding.endsWith("LE") && mayClose(run.at(-1))
    ? bytes.slice(0, 1 - unitWidth(encoding))
    : bytes;
}

/** A number ends at a range of characters, which the brackets may be among. */
function mayClose(char: Char | undefined): boolean {
  if (typeof char !== "object") return char === "}" || char === "]";
  return [0x5d, 0x7d].some((code) => char.from <= code && code <= char.to);
}
