// Searching backward from EOF is searching forward in a mirror. So all matching here is in terms of
// a direction and a depth: how many bytes lie behind a point, going that way. In a file of ten
// bytes, the point after the third has depth 3 going forward and depth 7 going backward.
import type { BytePattern, ByteSet } from "../../signature/notation.ts";
import type { ByteReader } from "./byte-reader.ts";
import { gramsOf } from "./gram-filter.ts";

export const FORWARD = 1;
export const BACKWARD = -1;
export type Direction = typeof FORWARD | typeof BACKWARD;

export const NOT_FOUND = -1;

/** Below this many candidates, building a table of shifts costs more than it saves. */
const SHORT_SEARCH = 8;
const MAX_SHIFT = 255;

/** Bytes of a fixed length, as met going in one direction. */
export class Run {
  readonly length: number;
  private readonly sets: BytePattern;
  private readonly direction: Direction;
  private grams: number[] | undefined;
  private shifts: Uint8Array | undefined;

  constructor(pattern: BytePattern, direction: Direction) {
    this.length = pattern.length;
    this.sets = direction === FORWARD ? pattern : pattern.toReversed();
    this.direction = direction;
  }

  startsAt(file: ByteReader, depth: number): boolean {
    const { sets, direction, length } = this;
    if (depth + length > file.size) return false;
    const offset = direction === FORWARD ? depth : file.size - 1 - depth;
    for (let index = 0; index < length; index++) {
      if ((sets[index] as ByteSet)[file.at(offset + index * direction)] === 0) return false;
    }
    return true;
  }

  /** The first depth in a range at which the run starts, by Horspool's method. */
  find(file: ByteReader, first: number, last: number): number {
    const { direction, length } = this;
    const end = Math.min(last, file.size - length);
    if (end - first < SHORT_SEARCH) {
      for (let depth = first; depth <= end; depth++) if (this.startsAt(file, depth)) return depth;
      return NOT_FOUND;
    }
    this.grams ??= gramsOf(direction === FORWARD ? this.sets : this.sets.toReversed());
    const limit = direction === FORWARD ? end + length : file.size - first;
    if (this.grams.length > 0 && file.filterBefore(limit)?.lacksAny(this.grams)) return NOT_FOUND;
    this.shifts ??= shiftsFor(this.sets);
    const { shifts } = this;
    const finalSet = this.sets[length - 1] as ByteSet;
    const finalOffset = direction === FORWARD ? length - 1 : file.size - length;
    for (let depth = first; depth <= end; ) {
      const byte = file.at(finalOffset + depth * direction);
      if (finalSet[byte] === 1 && this.startsAt(file, depth)) return depth;
      depth += shifts[byte] as number;
    }
    return NOT_FOUND;
  }
}

/** For each byte found under the end of a run, how far the run may move without missing a match. */
function shiftsFor(sets: BytePattern): Uint8Array {
  const longest = Math.min(sets.length, MAX_SHIFT);
  const shifts = new Uint8Array(256).fill(longest);
  for (let shift = longest - 1; shift > 0; shift--) {
    const set = sets[sets.length - 1 - shift] as ByteSet;
    for (let byte = set.indexOf(1); byte >= 0; byte = set.indexOf(1, byte + 1))
      shifts[byte] = shift;
  }
  return shifts;
}
