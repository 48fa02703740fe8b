// siegfried scores each hit of an anchor against every signature that has it, and a large file can
// repeat any key ten thousand times. So a marker is looked for only in the part that DROID reads.
import { encodeChars } from "../../encodings/byte-pattern.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import type { Phrase, Run } from "../ir.ts";
import { checksum } from "./byte-sequence.ts";
import { withTypeJoined } from "./siegfried-type-key.ts";
import type { TextSequence } from "./text-sequence.ts";

/** Text with fewer fixed characters, such as a quote and a digit, is not worth a search. */
const LEAST_REPEATED = 3;
/** Each costs every file a test. */
const ENDING_GROUPS = 8;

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

export function inWindow(sequence: TextSequence): TextSequence {
  if (sequence.reference !== "Variable") return sequence;
  return { ...sequence, reference: "BOFoffset", within: { bytes: DROID_WINDOW } };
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

/**
 * The end of a file is the last hit, and for each earlier one that it then makes worth testing,
 * siegfried goes through all the signatures with that same ending. So they are dealt into groups,
 * whose endings differ by an alternative that never matches.
 */
export function endingGroupOf(phrases: readonly Phrase[]): number {
  return checksum(phrases.map(({ tokens }) => tokens[0]?.options.join()).join()) % ENDING_GROUPS;
}

export function inEndingGroup(ending: TextSequence, group: number): TextSequence {
  const never = ["\0", String(group)];
  return { ...ending, steps: ending.steps.map((options) => [...options, never]) };
}
