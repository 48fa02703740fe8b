// `"type"` is in a hundred signatures, and a schema or a map has it thousands of times. Each hit is
// scored against them all, so it is searched for together with the start of its value: `"type": "Fe`.
// Joining other keys to their values costs siegfried more memory than it saves time.

import type { TextSequence } from "../../../bytes/text-sequence.ts";
import {
  type Choice,
  choice,
  distinct,
  type Phrase,
  product,
  type Run,
  repeat,
  SPACE,
  upTo,
} from "../../../ir.ts";

const KEY = '"type"';
/** Of a value, the characters that are searched for together with its key. */
const VALUE_HEAD = 3;
/** With each usual colon and the unusual ones, the values must make fewer than 128 sequences. */
const MOST_VALUES = 24;
const EXACT_SPACE = 8;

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

/** Any other phrase keeps its sequence. */
export function withTypeJoined({ tokens }: Phrase, sequence: TextSequence): TextSequence {
  const [key, , value, more] = tokens;
  const isType = key?.role === "key" && key.options.every((run) => run.join("") === KEY);
  if (!isType || value?.role !== "text" || more) return sequence;
  const isPlain = (run: Run) =>
    run.length > VALUE_HEAD && run.every((char) => typeof char === "string");
  if (value.options.length > MOST_VALUES || !value.options.every(isPlain)) return sequence;
  const heads: Choice = distinct(value.options.map((run) => run.slice(0, VALUE_HEAD)));
  const tails = value.options.map((run) => run.slice(VALUE_HEAD));
  const { anchorStep = 0 } = sequence;
  const steps = [
    ...sequence.steps.slice(0, anchorStep + 1),
    [...product(USUAL_COLONS, heads), ...UNUSUAL_COLONS],
    [...tails, ...UNUSUAL_RESTS],
  ];
  return { ...sequence, steps, searchedSteps: 2 };
}
