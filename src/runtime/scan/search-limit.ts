// DROID reads a file in blocks of 4,096 bytes, and its search goes too far when the last place
// allowed to an anchor is at the edge of one. A 10-byte anchor that may start up to offset 4,095 is
// found up to 4,104. The default window ends at such an edge, so this decides real answers.
import { type Direction, FORWARD } from "./run.ts";

const BLOCK = 4096;

/** The last depth that DROID really searches, when asked for depths from `first` to `last`. */
export function searchLimit(
  first: number,
  last: number,
  length: number,
  size: number,
  direction: Direction,
): number {
  if (first >= last) return last;
  const offset = direction === FORWARD ? last : size - last - length;
  // The last edge that an anchor at that offset would reach.
  const edge = offset + length - 1 - ((offset + length - 1) % BLOCK);
  if (direction !== FORWARD) return edge > offset ? size - edge : last;
  return first < edge ? Math.max(last, Math.min(last, edge - 1) + length - 1) : last;
}
