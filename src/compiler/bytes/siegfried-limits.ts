// DROID takes any alternatives. siegfried 1.11 spells them out as plain sequences, in ways that
// these functions keep clear of without changing what a real document matches.
import type { ByteSequence } from "../../signature/model.ts";
import { ANY_BYTE, breadthOf, type Pattern } from "./byte-sets.ts";

/** siegfried searches only for a part that spells out to this many sequences or fewer. */
const MOST_SEARCHED = 128;
/** Beside the end of a window it spells out everything, and runs out of memory on long white space. */
const MOST_AT_WINDOW_EDGE = 1000;

/**
 * `unsearched`: siegfried is to test the choice beside a hit, and never to search for it.
 * `needless`: its plain options and its size already tell it from every other choice.
 */
export type Tagging = "unsearched" | "needless";

function countPlain(bytes: Pattern): number {
  let count = 1;
  for (const byte of bytes) count *= breadthOf(byte);
  return count;
}

/** One alternative is kept free for the tag. */
function isFewEnough(options: readonly Pattern[]): boolean {
  return options.reduce((total, option) => total + countPlain(option), 0) < MOST_SEARCHED;
}

/** Of an alternative with two ranges it spells out only some pairs. */
function hasTwoRanges(options: readonly Pattern[]): boolean {
  return options.some((bytes) => bytes.findIndex(isRange) !== bytes.findLastIndex(isRange));
}

export function isRange(position: Pattern[number]): boolean {
  return typeof position !== "number";
}

export function canBeSearchedFor(options: readonly Pattern[]): boolean {
  return isFewEnough(options) && !hasTwoRanges(options);
}

/** Cuts each alternative short, which can only make it match more. */
export function fitWindowEdge<Bytes extends Pattern>(options: readonly Bytes[]): Bytes[] {
  return options.map((bytes) => {
    let length = bytes.length;
    while (countPlain(bytes.slice(0, length)) > MOST_AT_WINDOW_EDGE) length--;
    return bytes.slice(0, length) as Pattern as Bytes;
  });
}

/**
 * Alternatives to add, all starting FF FF, which no text has at such a place.
 *
 * siegfried holds any two alternatives equal that mix bytes and ranges, and so can use one rule's
 * choice for another's. It does compare plain bytes, so such a choice gets a checksum of itself. A
 * choice that it must not spell out gets a wildcard too, which makes it too large to search for.
 */
export function tagsFor(
  options: readonly Pattern[],
  checksum: () => number,
  tagging?: Tagging,
): Pattern[] {
  // A lone option would be taken for more of the anchor, and its ranges spelled out.
  const isChoice = options.length > 1 || tagging === "unsearched";
  const isMixed = isChoice && options.some((each) => each.length > 1 && each.some(isRange));
  const needsWildcard =
    (tagging === "unsearched" || (isMixed && hasTwoRanges(options))) && isFewEnough(options);
  if (!needsWildcard && (!isMixed || tagging === "needless")) return [];
  // A shorter alternative than the others would make DROID try more offsets.
  const padding = Math.max(0, Math.min(...options.map(({ length }) => length)) - 5);
  const sum = checksum();
  const tag = [0xff, 0xff, sum & 0xff, (sum >> 8) & 0xff, (sum >> 16) & 0xff];
  tag.push(...Array(padding).fill(0xff));
  return needsWildcard ? [tag, [...tag, ANY_BYTE]] : [tag];
}

/**
 * siegfried misses a signature if its last hit must serve two of its sequences, as when two markers
 * test one key near the end. With windows that differ by a byte, each gets a hit of its own.
 */
export function withDistinctEndWindows(sequences: readonly ByteSequence[]): ByteSequence[] {
  const uses = new Map<string, number>();
  return sequences.map((sequence) => {
    const [part] = sequence.subSequences;
    if (sequence.reference !== "EOFoffset" || !part?.maxOffset) return sequence;
    const earlier = uses.get(part.anchor) ?? 0;
    uses.set(part.anchor, earlier + 1);
    if (earlier === 0) return sequence;
    return { ...sequence, subSequences: [{ ...part, maxOffset: part.maxOffset + earlier }] };
  });
}
