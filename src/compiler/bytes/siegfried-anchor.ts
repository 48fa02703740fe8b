// siegfried puts every anchor into one Aho-Corasick tree, at 2 KB of memory for each byte that no
// other anchor shares, and then works through every hit. So an anchor should be long enough to be
// rare and no longer. Left alone, it would take the longest stretch that it can spell out.
//
//   "https://a.example/v1"          is searched for as   a.exampl      and the rest is tested
//   "dependencies" | "main"         is searched for as   "dependenc | "main
import type { ByteSequence, Fragment } from "../../signature/model.ts";
import { parseBytes } from "../../signature/notation.ts";
import type { Step } from "./byte-sequence.ts";
import { canBeSearchedFor, isRange } from "./siegfried-limits.ts";
import { type Bytes, type Split, splitAtAnchor, weight } from "./split-at-anchor.ts";

/** By the width of a character. Wide text is rare, so that a few characters of it are. */
const ANCHOR_BYTES: Readonly<Record<number, number>> = { 1: 8, 2: 5, 4: 5 };
/** Of several texts, more is kept: cut after `"package`, one could end as another does, in a quote. */
const HEAD_BYTES: Readonly<Record<number, number>> = { 1: 10, 2: 7, 4: 9 };
/** Bytes other than zero that make a shared stretch rarer than the starts of all the options. */
const ENOUGH_WEIGHT: Readonly<Record<number, number>> = { 1: 6, 2: 3, 4: 2 };

/** A step, parted round the bytes that all its options share, if they share any. */
export interface Anchored {
  readonly before: readonly Step[];
  readonly anchor?: Bytes;
  readonly after: readonly Step[];
}

/** Nothing comes back for options with too little that is fixed to search for. */
export function anchorForSiegfried(options: readonly Bytes[], width: number): Anchored | undefined {
  const [length, enough] = [ANCHOR_BYTES[width] ?? 0, ENOUGH_WEIGHT[width] ?? 0];
  const anchorEnd = ({ anchor }: Split) => anchor.findIndex((byte) => byte !== 0) + length;
  const isRare = (split?: Split) =>
    split && weight(split.anchor.slice(0, anchorEnd(split))) >= enough;
  const [best, start] = [splitAtAnchor(options, true), splitAtAnchor(options, false)];
  const rare = [pastScheme(options), best, start].find(isRare);
  if (!rare && options.length > 1) {
    const headLength = (HEAD_BYTES[width] ?? 0) - (start?.anchor.length ?? 0);
    const after = cutHeads(start?.after ?? options, headLength, width);
    if (after) return { before: [], ...(start && { anchor: start.anchor }), after };
  }
  const shared = rare ?? best;
  if (!shared) return undefined;
  const cut = rare ? anchorEnd(rare) : shared.anchor.length;
  const rest = cut < shared.anchor.length ? [shared.anchor.slice(cut)] : [];
  return {
    before: [unsearched(shared.before)],
    anchor: shared.anchor.slice(0, cut),
    after: [unsearched(rest), unsearched(shared.after)],
  };
}

const SCHEME = [..."http"].map((char) => char.charCodeAt(0));

/** Every address starts alike, so one is told by what comes after its delimiter and `https:`. */
function pastScheme(options: readonly Bytes[]): Split | undefined {
  const skipped = SCHEME.length + 3;
  const isAddress = (option: Bytes) =>
    option.length > skipped && SCHEME.every((byte, at) => option[at + 1] === byte);
  if (!options.every(isAddress)) return undefined;
  const split = splitAtAnchor(
    options.map((option) => option.slice(skipped)),
    true,
  );
  const before = options.map((option, at) => [
    ...option.slice(0, skipped),
    ...(split?.before[at] ?? []),
  ]);
  return split && { ...split, before };
}

/** siegfried reports a hit once for each distance that its anchor may have from its end. So all get one. */
export function withWindowFromAnchor(sequence: ByteSequence): ByteSequence {
  if (sequence.reference === "Variable") return sequence;
  const outward = sequence.reference === "BOFoffset" ? "left" : "right";
  const longest = ({ options }: Fragment) =>
    Math.max(...options.map((each) => parseBytes(each).length));
  const subSequences = sequence.subSequences.map((part) => ({
    ...part,
    maxOffset: part[outward].reduce((rest, each) => rest - longest(each), part.maxOffset ?? 0),
  }));
  return { ...sequence, subSequences };
}

export function unsearched(options: readonly Bytes[]): Step {
  return { options, tagging: "unsearched" };
}

/** Any head may then go with any tail, which lets through only words that nobody writes. */
function cutHeads(options: readonly Bytes[], length: number, width: number): Step[] | undefined {
  const isShort = options.every((option) => option.length <= length + width);
  // The tail of a short text is only its quote, after which `"workspace` would pass for a word.
  const endsWords = width === 1 && options.some((option) => option.length <= length + 1);
  if ((isShort || endsWords) && canBeSearchedFor(options)) return [{ options }];
  for (const mostRanges of [1, 0]) {
    // No fragment may be empty, so each option keeps a byte for its tail.
    const cuts = options.map((option) =>
      Math.min(length, option.length - 1, lengthWithin(option, mostRanges)),
    );
    const heads = options.map((option, index) => option.slice(0, cuts[index]));
    if (cuts.some((cut) => cut <= 0) || !canBeSearchedFor(heads)) continue;
    return [{ options: heads }, unsearched(options.map((each, index) => each.slice(cuts[index])))];
  }
  return canBeSearchedFor(options) ? [{ options }] : undefined;
}

/** How many bytes come before the option has more than so many ranges. */
function lengthWithin(option: Bytes, mostRanges: number): number {
  const places = option.flatMap((byte, at) => (isRange(byte) ? at : []));
  return places[mostRanges] ?? option.length;
}
