// ASCII text has the same bytes in UTF-16LE and UTF-16BE but for where the first zero falls:
//
//   LE  22 00 61 00 22 00
//   BE  00 22 00 61 00 22
//
// So `22 00 61 00 22` finds both, and one signature serves the pair. UTF-32 is alike. One signature
// can also serve both widths, with the text in each as alternatives.
import { encodeChars } from "../../encodings/byte-pattern.ts";
import { type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import type { ByteSequence } from "../../signature/model.ts";
import type { Choice } from "../ir.ts";
import { byteSequence, type Step } from "./byte-sequence.ts";
import { ANY_BYTE } from "./byte-sets.ts";
import { anchorForSiegfried, unsearched } from "./siegfried-anchor.ts";
import { canBeSearchedFor, fitWindowEdge } from "./siegfried-limits.ts";
import { type Bytes, splitAtAnchor } from "./split-at-anchor.ts";
import type { TextSequence } from "./text-sequence.ts";

/** The program whose matcher the signatures are shaped for. Each can read the other's. */
export type Engine = "droid" | "siegfried";

/** The encodings that one signature serves: UTF-8, or some of the wide ones, narrowest first. */
export type Family = readonly [UtfEncoding, ...UtfEncoding[]];

const LONGEST_BOM = 4;

/** Nothing comes back for text with too little that is fixed for an engine to search for. */
export function encodeSequence(
  sequence: TextSequence,
  family: Family,
  engine: Engine = "droid",
): ByteSequence[] {
  const { reference, within, anchorStep = 0, usualSteps = [] } = sequence;
  const isPinned = reference !== "Variable" && !within;
  const encoded = sequence.steps.map((step, index) =>
    isPinned ? inEachOrder(step, family) : inEitherOrder(step, family, index === 0),
  );
  if (reference === "EOFoffset" && within) encoded.push(fitWindowEdge(encoded.pop() ?? []));
  const place = { reference, maxOffset: maxOffsetOf(sequence, family) };

  const options = encoded[anchorStep] ?? [];
  const split = splitAtAnchor(options, !isPinned);
  if (!split) {
    if (!isPinned && !canBeSearchedFor(options)) return [];
    // Inside a document some byte always comes first, and it can stand as the anchor.
    return [byteSequence({ ...place, anchor: [ANY_BYTE], after: encoded.map(plainStep) })];
  }
  const isSteered = engine === "siegfried" && !isPinned;
  const steps = encoded.map((each, index): Step => {
    if (isSteered) return unsearched(each);
    return usualSteps.includes(index) ? { options: each, tagging: "needless" } : plainStep(each);
  });
  const { before, anchor, after } = isSteered
    ? anchorForSiegfried(options, split, unitWidth(family[0]))
    : { before: [plainStep(split.before)], anchor: split.anchor, after: [plainStep(split.after)] };
  return [
    byteSequence({
      ...place,
      before: [...steps.slice(0, anchorStep), ...before],
      anchor,
      after: [...after, ...steps.slice(anchorStep + 1)],
    }),
  ];
}

function plainStep(options: readonly Bytes[]): Step {
  return { options };
}

/** A sequence at a fixed offset cannot be shifted, so it has the bytes of both orders. */
export function inEachOrder(options: Choice, family: Family): Bytes[] {
  return family.flatMap((encoding) => options.map((option) => encodeChars(option, encoding)));
}

function inEitherOrder(options: Choice, family: Family, isFirst: boolean): Bytes[] {
  return family.flatMap((encoding, index) => {
    const width = unitWidth(encoding);
    const isTwin = (other?: UtfEncoding) => other !== undefined && unitWidth(other) === width;
    if (isTwin(family[index + 1])) return [];
    const shift = isFirst && isTwin(family[index - 1]) ? width - 1 : 0;
    return options.map((option) => encodeChars(option, encoding).slice(shift));
  });
}

export function widestUnit(family: Family): number {
  return Math.max(...family.map(unitWidth));
}

function maxOffsetOf({ within }: TextSequence, family: Family): number {
  if (!within) return 0;
  // One character more allows for the shift between byte orders.
  return "bytes" in within
    ? within.bytes
    : (within.characters + 1) * widestUnit(family) + LONGEST_BOM;
}
