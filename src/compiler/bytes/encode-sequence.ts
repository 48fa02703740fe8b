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
import { canBeSearchedFor, fitWindowEdge } from "./siegfried-limits.ts";
import { type Bytes, splitAtAnchor } from "./split-at-anchor.ts";
import type { TextSequence } from "./text-sequence.ts";

/** One encoding, or the two of one width with big-endian last. */
export type Family = readonly [UtfEncoding] | readonly [UtfEncoding, UtfEncoding];

const LONGEST_BOM = 4;

/** Nothing comes back for text with too little that is fixed for an engine to search for. */
export function encodeSequence(sequence: TextSequence, family: Family): ByteSequence[] {
  const { reference, within, anchorStep = 0 } = sequence;
  const isPinned = reference !== "Variable" && !within;
  const steps = encodeSteps(sequence, family, isPinned);
  if (reference === "EOFoffset" && within) steps.push(fitWindowEdge(steps.pop() ?? []));
  const place = { reference, maxOffset: maxOffsetOf(sequence, family) };

  const options = steps[anchorStep] ?? [];
  const split = splitAtAnchor(options, !isPinned);
  if (split) {
    const before = [...steps.slice(0, anchorStep), split.before].filter((step) => step.length > 0);
    const after = [split.after, ...steps.slice(anchorStep + 1)].filter((step) => step.length > 0);
    return [byteSequence({ ...place, before, anchor: split.anchor, after })];
  }
  if (!isPinned && !canBeSearchedFor(options)) return [];
  // Inside a document some byte always comes first, and it can stand as the anchor.
  return [byteSequence({ ...place, anchor: [ANY_BYTE], after: steps })];
}

/** A sequence at a fixed offset cannot be shifted, so it has the bytes of both orders. */
function encodeSteps({ steps }: TextSequence, family: Family, isPinned: boolean): Bytes[][] {
  const [, bigEndian] = family;
  return steps.map((options, index) => {
    if (isPinned || !bigEndian) {
      return family.flatMap((encoding) => options.map((option) => encodeChars(option, encoding)));
    }
    const shift = index === 0 ? unitWidth(bigEndian) - 1 : 0;
    return options.map((option) => encodeChars(option, bigEndian).slice(shift));
  });
}

function maxOffsetOf({ within }: TextSequence, [encoding]: Family): number {
  if (!within) return 0;
  // One character more allows for the shift between byte orders.
  return "bytes" in within
    ? within.bytes
    : (within.characters + 1) * unitWidth(encoding) + LONGEST_BOM;
}
