// A signature cannot say "any white space". It can say: none, or one character, or at least two, and
// after two it stops looking. So "a" ␣* : ␣* 1 becomes
//
//   "a"  (: | ␣: | ␣␣: | ␣)  (1 | ␣1 | ␣␣)
//
// which is exact for short runs and lets long ones through: it saturates. What a long run hides is
// looked for again, in a sequence that starts at the next string or number.
import { DROID_WINDOW } from "../../signature/model.ts";
import {
  type Choice,
  distinct,
  type Phrase,
  product,
  type Run,
  repeat,
  SPACE,
  type Token,
  upTo,
} from "../ir.ts";
import type { TextSequence } from "./text-sequence.ts";

export interface Patience {
  /** The longest exact run before a colon. A string that a longer one follows passes for a key. */
  readonly beforeColon: number;
  /** The longest exact run where a writer breaks the line inside a list. */
  readonly atLineBreak: number;
}

/** Each token more would double the alternatives. */
const LOOK_AHEAD = 3;

/** `before` is what must stand directly before the phrase, if anything. */
export function saturate(phrase: Phrase, patience: Patience, before?: Choice): TextSequence[] {
  const { tokens, near } = phrase;
  const place = near
    ? ({ reference: "EOFoffset", within: { bytes: DROID_WINDOW } } as const)
    : ({ reference: "Variable" } as const);
  return tokens.flatMap((token, index): TextSequence[] => {
    const isLast = index === tokens.length - 1;
    const isWorthASearch = token.role === "text" || (token.role === "number" && !isLast);
    if (index > 0 && !isWorthASearch) return [];
    const steps = stepsFrom(token, tokens.slice(index + 1), patience);
    if (index > 0 || !before) return [{ ...place, steps }];
    return [{ ...place, steps: [before, ...steps], anchorStep: 1 }];
  });
}

function stepsFrom(first: Token, rest: readonly Token[], patience: Patience): Choice[] {
  const [next, ...afterNext] = rest;
  if (!next) return [[...first.options, ...(first.openEnded ?? [])]];
  if (first.role === "key") {
    const colons = product(upTo(SPACE, patience.beforeColon), next.options);
    if (afterNext.length === 0)
      return [first.options, [...colons, repeat(SPACE, patience.beforeColon + 1)]];
    // The look-ahead accepts two characters of white space, which complete a saturated run.
    const colon = [...colons, repeat(SPACE, patience.beforeColon - 1)];
    return [
      first.options,
      colon,
      lookAhead(next, afterNext.slice(0, LOOK_AHEAD), patience.atLineBreak),
    ];
  }
  const ahead = lookAhead(first, rest.slice(0, LOOK_AHEAD), patience.atLineBreak);
  if (!first.openEnded) return [first.options, ahead];
  const [whole, open] = [first.options.map(fromFirstDigit), first.openEnded.map(fromFirstDigit)];
  return [distinct([...product(whole, ahead), ...open])];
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
