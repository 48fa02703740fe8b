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
import {
  type Anchored,
  anchorForSiegfried,
  unsearched,
  withWindowFromAnchor,
} from "./siegfried-anchor.ts";
import { canBeSearchedFor, fitWindowEdge } from "./siegfried-limits.ts";
import { type Bytes, splitAtAnchor } from "./split-at-anchor.ts";
import type { TextSequence } from "./text-sequence.ts";
import type { Engine } from "./tuning.ts";

/** The encodings that one signature serves: UTF-8, or some of the wide ones, narrowest first. */
export type Family = readonly [UtfEncoding, ...UtfEncoding[]];

const LONGEST_BOM = 4;

/** Nothing comes back for text with too little that is fixed for an engine to search for. */
export function encodeSequence(
  sequence: TextSequence,
  family: Family,
  engine: Engine = "droid",
): ByteSequence[] {
  const { reference, within, anchorStep = 0, searchedSteps = 0, usualSteps = [] } = sequence;
  const isPinned = reference !== "Variable" && !within;
  const encoded = sequence.steps.map((step, index) =>
    isPinned ? inEachOrder(step, family) : inEitherOrder(step, family, index === 0),
  );
  if (reference === "EOFoffset" && within) encoded.push(fitWindowEdge(encoded.pop() ?? []));
  const place = { reference, maxOffset: maxOffsetOf(sequence, family) };

  const isSteered = engine === "siegfried" && !isPinned;
  const steps = encoded.map((options, index): Step => {
    if (sequence.gap) return { options, gap: sequence.gap * widestUnit(family) };
    const isSearched = index >= anchorStep && index < anchorStep + searchedSteps;
    if (isSteered) return isSearched ? { options } : unsearched(options);
    return usualSteps.includes(index) ? { options, tagging: "needless" } : { options };
  });
  const options = encoded[anchorStep] ?? [];
  const anchored =
    isSteered && searchedSteps === 0
      ? anchorForSiegfried(options, unitWidth(family[0]))
      : anchorAtShared(options, isPinned);
  if (!anchored) return [];
  const before = [...steps.slice(0, anchorStep), ...anchored.before];
  const after = [...anchored.after, ...steps.slice(anchorStep + 1)];
  // Inside a document some byte always comes first, and it can stand as the anchor.
  const parts = anchored.anchor
    ? { before, anchor: anchored.anchor, after }
    : { anchor: [ANY_BYTE], after: [...before, ...after] };
  const encodedSequence = byteSequence({ ...place, ...parts });
  return [isSteered ? withWindowFromAnchor(encodedSequence) : encodedSequence];
}

function anchorAtShared(options: readonly Bytes[], isPinned: boolean): Anchored | undefined {
  const split = splitAtAnchor(options, !isPinned);
  if (!split)
    return isPinned || canBeSearchedFor(options) ? { before: [], after: [{ options }] } : undefined;
  return {
    before: [{ options: split.before }],
    anchor: split.anchor,
    after: [{ options: split.after }],
  };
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
