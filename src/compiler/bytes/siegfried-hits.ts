// siegfried scores each hit of an anchor against every signature that has it. A file can hold "type"
// ten thousand times, and a hundred signatures ask for it. So a common anchor is made rare where it
// can be, and is otherwise looked for only in the part of the file that DROID reads.
import { encodeChars } from "../../encodings/byte-pattern.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import { isGenericKey } from "../generic-keys.ts";
import {
  type Choice,
  choice,
  distinct,
  type Phrase,
  product,
  type Run,
  repeat,
  SPACE,
  type Token,
  upTo,
} from "../ir.ts";
import { checksum } from "./byte-sequence.ts";
import type { TextSequence } from "./text-sequence.ts";

/** Text with fewer fixed characters in a row, quotes included, is in most large files many times. */
const RARE_LENGTH = 6;
/** A value with fewer, such as a quote and a digit, is not worth a search of its own. */
const LEAST_REPEATED = 3;
/** Of a value, the characters that are searched for together with its key. */
const VALUE_HEAD = 5;
/** With each usual colon and the unusual ones, the values must make fewer than 128 sequences. */
const MOST_VALUES = 24;
const EXACT_SPACE = 8;
/** Each costs every file a test. */
const ENDING_GROUPS = 8;

const USUAL_COLONS = choice(":", ": ", " :", " : ");
/** Every other way from a key to its value starts with one of these. */
const UNUSUAL_COLONS = [
  ...product([[], ...USUAL_COLONS], choice("\t", "\n", "\r")),
  ...choice(":  ", " :  ", " \t", " \n", " \r", "  "),
];
/** What follows an unusual start: the rest of the white space, then the colon or the value. */
const UNUSUAL_RESTS = [
  ...product(upTo(SPACE, EXACT_SPACE - 1), choice(":", '"')),
  repeat(SPACE, EXACT_SPACE),
];

export interface HitOptions {
  readonly isUtf8: boolean;
  /** Look for common text in all of the file, whatever it costs. */
  readonly wholeFile: boolean;
}

/** The sequences of a phrase, as siegfried should have them. */
export function withFewHits(
  phrase: Phrase,
  [first, ...repeats]: readonly TextSequence[],
  { isUtf8, wholeFile }: HitOptions,
): TextSequence[] {
  const [lead] = phrase.tokens;
  if (!first || !lead) return [];
  const bounded = (sequence: TextSequence) => (wholeFile ? sequence : inWindow(sequence));
  const joined = isUtf8 && isCommon(lead) ? keyWithValue(phrase, first) : undefined;
  const isLoneValue = phrase.tokens.length === 3;
  const isNeedless = lead.role !== "key" && lead.options.some(isPunctuation);
  return [
    ...(isNeedless ? [] : [joined ?? (isCommon(lead) ? bounded(first) : first)]),
    // These only repeat what a long run of white space may hide from the first.
    ...repeats.flatMap((sequence) => {
      const [options = []] = sequence.steps;
      const shortest = Math.min(...options.map((option) => longestStretch(option)));
      if (isLoneValue && shortest < LEAST_REPEATED) return [];
      return shortest < RARE_LENGTH ? bounded(sequence) : sequence;
    }),
  ];
}

export function inWindow(sequence: TextSequence): TextSequence {
  if (sequence.reference !== "Variable") return sequence;
  return { ...sequence, reference: "BOFoffset", within: { bytes: DROID_WINDOW } };
}

/** True for text of which a large file may have thousands. */
function isCommon({ role, options }: Token): boolean {
  const isGeneric = (key: Run) => role === "key" && isGenericKey(key.slice(1, -1).join(""));
  return options.some((option) => isShort(option) || isGeneric(option));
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

function isShort(run: Run): boolean {
  return longestStretch(run) < RARE_LENGTH;
}

/** A piece of JSON's own syntax rules out next to nothing. */
function isPunctuation(run: Run): boolean {
  const fixed = fixedText(run);
  return run.length - fixed.length <= 1 && /^[ ",:[\]{}]*$/.test(fixed);
}

/** `"type": "Feat` is rare, where `"type"` is not. */
function keyWithValue({ tokens }: Phrase, sequence: TextSequence): TextSequence | undefined {
  const [key, , value, more] = tokens;
  if (key?.role !== "key" || key.options.length > 1 || value?.role !== "text" || more) return;
  const isPlain = (run: Run) => run.length > VALUE_HEAD && fixedText(run).length === run.length;
  if (value.options.length > MOST_VALUES || !value.options.every(isPlain)) return;
  const heads: Choice = distinct(value.options.map((run) => run.slice(0, VALUE_HEAD)));
  // Every address starts alike.
  if (heads.some((head) => head.join("") === '"http')) return;
  const tails = value.options.map((run) => run.slice(VALUE_HEAD));
  const { anchorStep = 0 } = sequence;
  const steps = [
    ...sequence.steps.slice(0, anchorStep + 1),
    [...product(USUAL_COLONS, heads), ...UNUSUAL_COLONS],
    [...tails, ...UNUSUAL_RESTS],
  ];
  return { ...sequence, steps, searchedSteps: 2 };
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
