// Under (?i), `Ab-é` is `[Aa][Bb]-é` or `[Aa][Bb]-É`. A letter of ASCII is one byte either way, so
// it adds no alternative. The Kelvin sign and the long s, which RE2 takes for k and s, are left out.
import type { Char, Range } from "../../encodings/byte-pattern.ts";
import { product, type Run } from "../ir.ts";

const [UPPER_A, UPPER_Z, LOWER_A, LOWER_Z] = [0x41, 0x5a, 0x61, 0x7a];
const TO_LOWER = LOWER_A - UPPER_A;
/** The most spellings of one text. Each letter beyond ASCII doubles them. */
const MOST_SPELLINGS = 16;

/** One object for each, since options are compared by identity to find what they share. */
const LETTERS = Array.from({ length: 26 }, (_, at): Range => {
  return { from: UPPER_A + at, to: LOWER_A + at, endsOnly: true };
});

/** The text in every case. A long one beyond ASCII is cut short, so the runs may be shorter. */
export function inAnyCase(text: Run): Run[] {
  let spellings: Run[] = [[]];
  for (const char of text) {
    const cases = casesOf(char).map((each) => [each]);
    if (spellings.length * cases.length > MOST_SPELLINGS) break;
    spellings = product(spellings, cases);
  }
  return spellings;
}

function casesOf(char: Char): Char[] {
  if (typeof char !== "string") return [widened(char)];
  if (/[a-z]/i.test(char)) return [LETTERS[char.toUpperCase().charCodeAt(0) - UPPER_A] as Range];
  const upper = char.toUpperCase();
  const cases = [char, upper, char.toLowerCase(), upper.toLowerCase(), upper === "Σ" ? "ς" : char];
  return [...new Set(cases)].filter((each) => [...each].length === 1);
}

/** `a` to `f` becomes `A` to `f`. */
function widened({ from, to }: Range): Range {
  const hasLower = from <= LOWER_Z && to >= LOWER_A;
  const hasUpper = from <= UPPER_Z && to >= UPPER_A;
  return {
    from: hasLower ? Math.min(from, Math.max(from, LOWER_A) - TO_LOWER) : from,
    to: hasUpper ? Math.max(to, Math.min(to, UPPER_Z) + TO_LOWER) : to,
  };
}

export function hasLetters(char: Char): boolean {
  return typeof char !== "string" && char.to >= UPPER_A && char.from <= LOWER_Z;
}
