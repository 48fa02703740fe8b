import type { SubSequence } from "../../signature/model.ts";
import { parseBytes } from "../../signature/notation.ts";
import type { ByteReader } from "./byte-reader.ts";
import { Chain } from "./chain.ts";
import { BACKWARD, type Direction, FORWARD, NOT_FOUND, Run } from "./run.ts";

/** From a first byte up to, but not including, an end. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An anchor with the fragments behind it and ahead of it, as seen in the direction of search. */
export class SubSequenceMatcher {
  private readonly anchor: Run;
  private readonly behind: Chain;
  private readonly ahead: Chain;
  private readonly minOffset: number;
  private readonly maxOffset: number;
  /** Whether the outermost fragment behind the anchor is held to the offsets. */
  private readonly isHeld: boolean;
  /** A second copy of `behind`, to look for ways of laying it that DROID trips over. */
  private readonly strays: Chain | undefined;

  /** Only the first subsequence from BOF or EOF `isAnchored`: the rest may lie at any distance. */
  constructor(part: SubSequence, direction: Direction, isAnchored: boolean) {
    const isForward = direction === FORWARD;
    const [behind, ahead] = isForward ? [part.left, part.right] : [part.right, part.left];
    this.anchor = new Run(parseBytes(part.anchor), direction);
    this.behind = new Chain(behind, isForward ? BACKWARD : FORWARD);
    this.ahead = new Chain(ahead, direction);
    // Going backward, DROID holds any subsequence with such fragments to its offsets.
    this.isHeld = isAnchored || (!isForward && behind.length > 0);
    this.minOffset = part.minOffset;
    this.maxOffset = this.isHeld ? Math.max(part.minOffset, part.maxOffset ?? 0) : Infinity;
    const { hasFixedGaps, minLength, maxLength } = this.behind;
    const canStray = isForward && isAnchored && hasFixedGaps && maxLength > minLength;
    this.strays = canStray ? new Chain(behind, BACKWARD) : undefined;
  }

  /** The first match at or beyond a depth, in depths. Its anchor must end by the depth `window`. */
  find(file: ByteReader, from: number, window: number): Span | undefined {
    const { anchor, behind, ahead, minOffset, maxOffset } = this;
    const { size } = file;
    const last = Math.min(
      from + maxOffset + behind.maxLength,
      Math.min(window, size - ahead.minLength) - anchor.length,
    );
    let depth = anchor.find(file, from + minOffset + behind.minLength, last);
    if (depth === NOT_FOUND) return undefined;
    // What lies behind runs the other way, so its depths are `size` less ours.
    behind.aim(size - from - maxOffset, size - from - (this.isHeld ? minOffset : 0));
    ahead.aim(0, size);
    for (; depth !== NOT_FOUND; depth = anchor.find(file, depth + 1, last)) {
      const start = behind.follow(file, size - depth);
      if (start === NOT_FOUND) continue;
      const end = ahead.follow(file, depth + anchor.length);
      if (end !== NOT_FOUND && !this.hasStray(file, from, depth)) {
        return { start: size - start, end };
      }
    }
    return undefined;
  }

  /** At BOF, DROID misses if the left alternatives also match in a way that is outside the offsets. */
  private hasStray(file: ByteReader, from: number, depth: number): boolean {
    const { strays } = this;
    if (!strays) return false;
    const origin = file.size - from;
    const endsIn = (minEnd: number, maxEnd: number) => {
      strays.aim(minEnd, maxEnd);
      return strays.follow(file, file.size - depth) !== NOT_FOUND;
    };
    return endsIn(0, origin - this.maxOffset - 1) || endsIn(origin - this.minOffset + 1, origin);
  }
}
