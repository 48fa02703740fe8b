// siegfried puts every anchor into one Aho-Corasick tree, at 2 KB of memory for each byte that no
// other anchor shares, and then works through every hit. So an anchor should be long enough to be
// rare and no longer. Left alone, it would take the longest stretch that it can spell out.
//
//   "https://a.example/v1"          is searched for as   a.example     and the rest is tested
//   "dependencies" | "main"         is searched for as   "dependenc | "main
import type { SequenceParts, Step } from "./byte-sequence.ts";
import { canBeSearchedFor, isRange } from "./siegfried-limits.ts";
import { type Bytes, type Split, splitAtAnchor, weight } from "./split-at-anchor.ts";

/** By the width of a character. Wide text is rare, so that three or four characters of it are. */
const ANCHOR_BYTES: Readonly<Record<number, number>> = { 1: 10, 2: 7, 4: 9 };
/** Bytes other than zero that make a shared stretch rarer than the starts of all the options. */
const ENOUGH_WEIGHT: Readonly<Record<number, number>> = { 1: 6, 2: 4, 4: 3 };

type Anchored = Required<Pick<SequenceParts, "before" | "anchor" | "after">>;

/** `shared` is the best stretch that all the options have. */
export function anchorForSiegfried(
  options: readonly Bytes[],
  shared: Split,
  width: number,
): Anchored {
  const [length, enough] = [ANCHOR_BYTES[width] ?? 0, ENOUGH_WEIGHT[width] ?? 0];
  const isRare = weight(shared.anchor.slice(0, length)) >= enough;
  const start = isRare || options.length === 1 ? undefined : splitAtAnchor(options, false);
  const heads = start && cutHeads(start.after, length - start.anchor.length, width);
  if (heads) return { before: [], anchor: start.anchor, after: heads };
  const cut = isRare ? length : shared.anchor.length;
  const rest = cut < shared.anchor.length ? [shared.anchor.slice(cut)] : [];
  return {
    before: [unsearched(shared.before)],
    anchor: shared.anchor.slice(0, cut),
    after: [unsearched(rest), unsearched(shared.after)],
  };
}

export function unsearched(options: readonly Bytes[]): Step {
  return { options, tagging: "unsearched" };
}

/** Any head may then go with any tail, which lets through only words that nobody writes. */
function cutHeads(options: readonly Bytes[], length: number, width: number): Step[] | undefined {
  const isShort = options.every((option) => option.length <= length + width);
  if (isShort && canBeSearchedFor(options)) return [{ options }];
  for (const mostRanges of [1, 0]) {
    // No fragment may be empty, so each option keeps a byte for its tail.
    const cuts = options.map((option) =>
      Math.min(length, option.length - 1, reachOf(option, mostRanges)),
    );
    const heads = options.map((option, index) => option.slice(0, cuts[index]));
    if (cuts.some((cut) => cut <= 0) || !canBeSearchedFor(heads)) continue;
    return [{ options: heads }, unsearched(options.map((each, index) => each.slice(cuts[index])))];
  }
  return canBeSearchedFor(options) ? [{ options }] : undefined;
}

/** How many bytes come before the option has more than so many ranges. */
function reachOf(option: Bytes, mostRanges: number): number {
  const places = option.flatMap((byte, at) => (isRange(byte) ? at : []));
  return places[mostRanges] ?? option.length;
}
