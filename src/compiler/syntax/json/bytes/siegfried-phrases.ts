// siegfried scores every hit, so text that is all over any JSON file is not searched for.
import { encodeChars } from "../../../../encodings/byte-pattern.ts";
import { inWindow } from "../../../bytes/siegfried-hits.ts";
import type { TextSequence } from "../../../bytes/text-sequence.ts";
import type { Phrase, Run } from "../../../ir.ts";
import { withTypeJoined } from "./siegfried-type-key.ts";

/** Text with fewer fixed characters, such as a quote and a digit, is not worth a search. */
const LEAST_REPEATED = 3;

export interface HitOptions {
  readonly isUtf8: boolean;
  /** Look in all of the file, whatever it costs. */
  readonly wholeFile: boolean;
}

/** The sequences of a phrase, as siegfried should have them. */
export function withFewHits(
  phrase: Phrase,
  [first, ...repeats]: readonly TextSequence[],
  { isUtf8, wholeFile }: HitOptions,
): TextSequence[] {
  const { tokens } = phrase;
  const [lead] = tokens;
  if (!first || !lead) return [];
  const isLoneValue = tokens.length === 3;
  const isNeedless = lead.role !== "key" && lead.options.some(isPunctuation);
  // These only repeat what a long run of white space may hide from the first.
  const worthwhile = repeats.filter(
    ({ steps: [options = []] }) =>
      !isLoneValue || options.every((option) => longestStretch(option) >= LEAST_REPEATED),
  );
  const main = isUtf8 ? withTypeJoined(phrase, first) : first;
  const sequences = isNeedless ? worthwhile : [main, ...worthwhile];
  return wholeFile ? sequences : sequences.map(inWindow);
}

/** True for a text that is searched for on its own, and is found all over a file of any kind. */
export function isVeryShort({ tokens: [lead, more] }: Phrase): boolean {
  if (lead?.role !== "text" || more || lead.options.some(isPunctuation)) return false;
  return lead.options.some(
    (option) => encodeChars([...fixedText(option)], "UTF-8").length < LEAST_REPEATED,
  );
}

function fixedText(run: Run): string {
  return run.filter((char) => typeof char === "string").join("");
}

/** The most fixed characters in a row, which is all that a search can go by. */
function longestStretch(run: Run): number {
  let [longest, current] = [0, 0];
  for (const char of run) {
    current = typeof char === "string" ? current + 1 : 0;
    longest = Math.max(longest, current);
  }
  return longest;
}

/** A piece of JSON's own syntax rules out next to nothing. */
function isPunctuation(run: Run): boolean {
  const fixed = fixedText(run);
  return run.length - fixed.length <= 1 && /^[ ",:[\]{}]*$/.test(fixed);
}
