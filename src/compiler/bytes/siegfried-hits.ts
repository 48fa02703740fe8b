// siegfried scores each hit of an anchor against every signature that has it, and a large file can
// repeat any key ten thousand times. So a marker is looked for only in the part that DROID reads.
import { DROID_WINDOW } from "../../signature/model.ts";
import type { Phrase } from "../ir.ts";
import { checksum } from "./byte-sequence.ts";
import type { TextSequence } from "./text-sequence.ts";

/** Each costs every file a test. */
const ENDING_GROUPS = 8;

export function inWindow(sequence: TextSequence): TextSequence {
  if (sequence.reference !== "Variable") return sequence;
  return { ...sequence, reference: "BOFoffset", within: { bytes: DROID_WINDOW } };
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
