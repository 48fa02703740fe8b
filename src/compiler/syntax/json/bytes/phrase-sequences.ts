// A signature cannot say "any white space". It can say: none, or one character, or at least two, and
// after two it stops looking. So "a" ␣* : ␣* 1 becomes
//
//   "a"  (: | ␣: | ␣␣: | ␣)  (1 | ␣1 | ␣␣)
//
// which is exact for short runs and lets long ones through. What a long run hides is looked for
// again, in a sequence that starts at the next string or number.
import { DROID_WINDOW } from "../../../../signature/model.ts";
import type { TextSequence } from "../../../bytes/text-sequence.ts";
import {
  type Choice,
  choice,
  distinct,
  type Phrase,
  product,
  type Run,
  range,
  repeat,
  run,
  SPACE,
  type Token,
  upTo,
  type Variant,
} from "../../../ir.ts";

export interface ExactRuns {
  /** The longest exact run before a colon. A string that a longer one follows passes for a key. */
  readonly beforeColon: number;
  /** The longest exact run where a writer breaks the line inside a list. */
  readonly atLineBreak: number;
  /** The key's first quote must not be an escaped one, as in `"say \"id"`. */
  readonly checksQuote?: boolean;
}

/** The last string of a list passes for a key only if its bracket is indented by forty or more. */
export const SURE_KEY = { beforeColon: 42, checksQuote: true } as const;

/** Only such a variant gets `SURE_KEY`. Any other has a second key or a text to rule out a false key. */
export function restsOnOneKey({ phrases: [only, more] }: Variant): boolean {
  return only !== undefined && !more && !only.tokens.some(({ role }) => role === "text");
}

const NO_BACKSLASH: Choice = [[{ ...range("\\", "\\"), not: true }]];

/** What stands at the edge of a window is cut short for roy, so that must not be the colon. */
const AFTER_COLON: Choice = [[SPACE], [range('"', "{")]];

/** Each token more would double the alternatives. */
const LOOK_AHEAD = 3;

/** `before` is what must stand directly before the phrase, if anything. */
export function phraseSequences(phrase: Phrase, exact: ExactRuns, before?: Choice): TextSequence[] {
  const { tokens, near } = phrase;
  const place = near
    ? ({ reference: "EOFoffset", within: { bytes: DROID_WINDOW } } as const)
    : ({ reference: "Variable" } as const);
  return tokens.flatMap((token, index): TextSequence[] => {
    const isLast = index === tokens.length - 1;
    const isWorthASearch = token.role === "text" || (token.role === "number" && !isLast);
    if (index > 0 && !isWorthASearch) return [];
    const isChecked = exact.checksQuote && token.options.every(([first]) => first === '"');
    const wanted = before ?? (isChecked ? NO_BACKSLASH : undefined);
    const lead = index === 0 && wanted ? [wanted] : [];
    const rest = tokens.slice(index + 1);
    const endsAtColon = token.role === "key" && rest.length === 1;
    const edge = place.reference === "EOFoffset" && endsAtColon ? [AFTER_COLON] : [];
    const steps = [...lead, ...stepsFrom(token, rest, exact), ...edge];
    const usualSteps = usualStepsAfter(token, rest).map((step) => lead.length + step);
    return [{ ...place, steps, anchorStep: lead.length, usualSteps }];
  });
}

function stepsFrom(first: Token, rest: readonly Token[], exact: ExactRuns): Choice[] {
  const [next, ...afterNext] = rest;
  if (!next) return [[...first.options, ...(first.openEnded ?? [])]];
  if (first.role === "key") {
    if (afterNext.length === 0) return [first.options, lastColon(exact.beforeColon)];
    const value = lookAhead(next, afterNext.slice(0, LOOK_AHEAD), exact.atLineBreak);
    return [first.options, colonBeforeValue(exact.beforeColon), value];
  }
  const ahead = lookAhead(first, rest.slice(0, LOOK_AHEAD), exact.atLineBreak);
  if (!first.openEnded) return [first.options, ahead];
  const [whole, open] = [first.options.map(fromFirstDigit), first.openEnded.map(fromFirstDigit)];
  return [distinct([...product(whole, ahead), ...open])];
}

/** White space or a colon, and no closing bracket. */
const SPACE_OR_COLON = range("\t", ":");

function lastColon(exact: number): Choice {
  return [
    ...product(upTo(SPACE, exact - 1), choice(":")),
    run(repeat(SPACE, exact), SPACE_OR_COLON),
  ];
}

/** The look-ahead accepts two characters of white space, which complete a long run. */
function colonBeforeValue(exact: number): Choice {
  return [...product(upTo(SPACE, exact), choice(":")), repeat(SPACE, exact - 1)];
}

/** The colon after a key, and its value if that is one token without ranges. */
function usualStepsAfter({ role }: Token, [colon, value, more]: readonly Token[]): number[] {
  if (role !== "key" || !colon) return [];
  const isPlain = (spelling: Run) => spelling.every((char) => typeof char === "string");
  const isUsual = value && !value.openEnded && !more && value.options.every(isPlain);
  return isUsual ? [1, 2] : [1];
}

/** `25`, `2.5e1` and `0.25e2` share no start to search for, until the zeros and sign are left off. */
function fromFirstDigit(spelling: Run): Run {
  const text = spelling.join("");
  return spelling.slice(text.search(/[1-9]/.test(text) ? /[1-9]/ : /0/));
}

/** All that may follow `previous`, up to the next string or number. */
function lookAhead(previous: Token, tokens: readonly Token[], atLineBreak: number): Run[] {
  const [token, ...rest] = tokens;
  if (!token) return [[]];
  const breaksLine = /^[[,]$/.test(textOf(previous));
  const exact = breaksLine ? atLineBreak : 1;
  const isLast = token.role === "text" || rest.length === 0;
  // A number is seen through to the character that ends it, and no further.
  const further = token.role === "number" ? rest.slice(0, 1) : rest;
  const after = isLast ? [[]] : lookAhead(token, further, breaksLine ? 1 : atLineBreak);
  const options = [...product(token.options, after), ...(token.openEnded ?? [])];
  const runs = upTo(SPACE, options.length > 4 ? 1 : exact);
  return distinct([...product(runs, options), repeat(SPACE, runs.length)]);
}

function textOf({ options }: Token): string {
  return options.flat().join("");
}
