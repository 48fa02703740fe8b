// DROID takes any alternatives. siegfried 1.11 spells them out as plain sequences, in ways that
// these functions keep clear of without changing what a real document matches.
import type { Bytes } from "./split-at-anchor.ts";

/** siegfried searches only for a part that spells out to this many sequences or fewer. */
const MOST_SEARCHED = 128;
/** Beside the end of a window it spells out everything, and runs out of memory on long white space. */
const MOST_AT_WINDOW_EDGE = 1000;

function countPlain(bytes: Bytes): number {
  let count = 1;
  for (const byte of bytes)
    if (typeof byte !== "number") count *= byte.not ? 255 : byte.to - byte.from + 1;
  return count;
}

/** One alternative is kept free for the tag. */
function isFewEnough(options: readonly Bytes[]): boolean {
  return options.reduce((total, option) => total + countPlain(option), 0) < MOST_SEARCHED;
}

/** Of an alternative with two ranges it spells out only some pairs. */
function hasTwoRanges(options: readonly Bytes[]): boolean {
  return options.some((bytes) => bytes.filter((byte) => typeof byte !== "number").length > 1);
}

export function canBeSearchedFor(options: readonly Bytes[]): boolean {
  return isFewEnough(options) && !hasTwoRanges(options);
}

/** Cuts each alternative short, which can only make it match more. */
export function fitWindowEdge(options: readonly Bytes[]): Bytes[] {
  return options.map((bytes) => {
    let length = bytes.length;
    while (countPlain(bytes.slice(0, length)) > MOST_AT_WINDOW_EDGE) length--;
    return bytes.slice(0, length);
  });
}

/**
 * Alternatives to add, all starting FF FF, which no JSON text has at such a place.
 *
 * siegfried holds any two alternatives equal that mix bytes and ranges, and so can use one rule's
 * choice for another's. It does compare plain bytes, so such a choice gets a checksum of itself. A
 * choice that it would spell out wrongly gets a wildcard too, which makes it too large to search for.
 */
export function tagsFor(options: readonly Bytes[], checksum: number): Bytes[] {
  const isMixed = (bytes: Bytes) =>
    bytes.length > 1 && bytes.some((byte) => typeof byte !== "number");
  if (options.length < 2 || !options.some(isMixed)) return [];
  // A shorter alternative than the others would make DROID try more offsets.
  const padding = Math.max(0, Math.min(...options.map(({ length }) => length)) - 5);
  const tag = [
    0xff,
    0xff,
    checksum & 0xff,
    (checksum >> 8) & 0xff,
    (checksum >> 16) & 0xff,
    ...Array(padding).fill(0xff),
  ];
  return isFewEnough(options) && hasTwoRanges(options)
    ? [tag, [...tag, { from: 0x00, to: 0xff }]]
    : [tag];
}
