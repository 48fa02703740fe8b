// ASCII text has the same bytes in UTF-16LE and UTF-16BE but for where the first zero falls:
//
//   LE  22 00 61 00 22 00
//   BE  00 22 00 61 00 22
//
// So `22 00 61 00 22` finds both, and one signature serves the pair. UTF-32 is alike.
import { encodeChars } from "../../encodings/byte-pattern.ts";
import { type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import type { ByteSequence } from "../../signature/model.ts";
import { ANY_BYTE, byteSequence } from "./byte-sequence.ts";
import { type Bytes, splitAtAnchor } from "./split-at-anchor.ts";
import type { TextSequence } from "./text-sequence.ts";

/** One encoding, or the two of one width with big-endian last. */
export type Family = readonly [UtfEncoding] | readonly [UtfEncoding, UtfEncoding];

const LONGEST_BOM = 4;
/** siegfried refuses a sequence unless one part of it spells out to at most 128 plain ones. */
const MOST_PLAIN_SEQUENCES = 127;

/** Nothing comes back for text with too little that is fixed for an engine to search for. */
export function encodeSequence(sequence: TextSequence, family: Family): ByteSequence[] {
  const { reference, within, anchorStep = 0 } = sequence;
  const encoding = family[1] ?? family[0];
  const width = unitWidth(encoding);
  const shift = family.length === 2 ? width - 1 : 0;
  const steps = sequence.steps.map((options, index) =>
    options.map((option) => encodeChars(option, encoding).slice(index === 0 ? shift : 0)),
  );
  let maxOffset = shift;
  if (within)
    maxOffset = "bytes" in within ? within.bytes : within.characters * width + LONGEST_BOM + shift;

  const [before, options = [], after] = [
    steps.slice(0, anchorStep),
    steps[anchorStep],
    steps.slice(anchorStep + 1),
  ];
  const isPinned = reference !== "Variable" && !within;
  const split = splitAtAnchor(options, !isPinned);
  if (split) {
    const sides = {
      before: [...before, split.before].filter((step) => step.length > 0),
      after: [split.after, ...after].filter((step) => step.length > 0),
    };
    return [byteSequence({ reference, maxOffset, anchor: split.anchor, ...sides })];
  }
  if (!isPinned && countPlain(options) > MOST_PLAIN_SEQUENCES) return [];
  // Inside a document some byte always comes first, and it can stand as the anchor.
  return [byteSequence({ reference, maxOffset, anchor: [ANY_BYTE], after: steps })];
}

function countPlain(options: readonly Bytes[]): number {
  const count = (bytes: Bytes) =>
    bytes.reduce<number>(
      (total, byte) => (typeof byte === "number" ? total : total * (byte.to - byte.from + 1)),
      1,
    );
  return options.reduce((total, option) => total + count(option), 0);
}
