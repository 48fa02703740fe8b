// A bracket that ends one line and a value that starts the next: JSON would need a comma. A long
// indent cannot be let through, as other white space is, for then every indented file would pass.
import type { Char } from "../../../../encodings/byte-pattern.ts";
import { inWindow } from "../../../bytes/siegfried-hits.ts";
import type { TextSequence } from "../../../bytes/text-sequence.ts";
import type { Tuning } from "../../../bytes/tuning.ts";
import { type Choice, choice, product, range, run, SPACE, upTo } from "../../../ir.ts";
import { BRACKETS, DIGIT, NUMBER_START, type Root } from "../tokens.ts";

export interface Records {
  /** The kind of the first record, where a rule tells it. The next may then be a lone value. */
  readonly first?: Root;
  /** Other signatures find the file if its last record is like its first, so it needs fewer breaks. */
  readonly isRarelyNeeded?: boolean;
}

const LINE_END = range("\n", "\r");
const LONGEST_INDENT = 16;
/** What may follow the first record, but for strings and numbers. asciicast has `#` comment lines. */
const WORDS = choice("true", "false", "null", "#");

const NEWLINES = choice("\n", "\r\n");
const INDENTS = [1, 2, 3, 4, 6, 8, 12, LONGEST_INDENT].map((width) => " ".repeat(width));
/** siegfried searches for fewer than 128 sequences at once, so these are only the usual ones. */
const USUAL_BREAKS: Choice = [
  ...product(NEWLINES, choice(...INDENTS, "\t", "\t\t")),
  ...["\n", "\r\n", "\r"].flatMap((end) => choice(...[1, 2, 3, 4].map((n) => end.repeat(n)))),
  ...product(choice(" ", "\t", "  "), choice("\n", "\r\n", "\n\n", "\r\n\r\n", "\n ")),
];

/** DROID looks round each line end. siegfried would score each, so it searches for all of a break. */
export function recordBreak(
  { engine, wholeFile }: Tuning,
  { first, isRarelyNeeded }: Records = {},
): TextSequence {
  if (engine === "siegfried") {
    const breaks = first
      ? [...breaksAfter(first), ...breaksBeforeLoneValue(first)]
      : [...breaksAfter("map"), ...breaksAfter("list")];
    const whole: TextSequence = { reference: "Variable", steps: [breaks], searchedSteps: 1 };
    return wholeFile ? whole : inWindow(whole);
  }
  const closers = first ? choice(BRACKETS[first][1]) : choice("}", "]");
  const starts = [
    ...product(upTo(SPACE, isRarelyNeeded ? 2 : LONGEST_INDENT), choice("{", "[")),
    ...(first ? [run('"'), run(NUMBER_START), ...WORDS] : []),
  ];
  const steps = [product(closers, upTo(SPACE, 3)), [[LINE_END]], starts];
  return { reference: "Variable", steps, anchorStep: 1 };
}

function breaksAfter(root: Root): Choice {
  const [opener, closer] = BRACKETS[root];
  const other = root === "map" ? "[" : "{";
  return product(choice(closer), [
    ...product(USUAL_BREAKS, choice(opener)),
    ...product([...NEWLINES, ...choice("\r", "\n\n", "\r\n\r\n")], choice(other)),
  ]);
}

function breaksBeforeLoneValue(root: Root): Choice {
  return product(choice(BRACKETS[root][1]), NEWLINES, [...choice(...'"-0123456789'), ...WORDS]);
}

/** The last character of a string, a number or a keyword. */
export const LONE_VALUE_ENDS: readonly Char[] = [DIGIT, '"', "e", "l"];
