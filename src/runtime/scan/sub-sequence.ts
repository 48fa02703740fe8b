import type { SubSequence } from "../../signature/model.ts";
import { parseBytes } from "../../signature/notation.ts";
import type { ByteReader } from "./byte-reader.ts";
import { Chain } from "./chain.ts";
import { LeadingFragments } from "./leading-fragments.ts";
import { type Direction, FORWARD, NOT_FOUND, Run } from "./run.ts";
import { searchLimit } from "./search-limit.ts";

/** From a first byte up to, but not including, an end. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An anchor with the fragments that lead and trail it in the direction of search. */
export class SubSequenceMatcher {
  private readonly direction: Direction;
  private readonly anchor: Run;
  private readonly leading: LeadingFragments;
  private readonly trailing: Chain;
  private readonly minOffset: number;
  private readonly maxOffset: number;

  /** Only the first subsequence from BOF or EOF `isAnchored`: the rest may lie at any distance. */
  constructor(part: SubSequence, direction: Direction, isAnchored: boolean) {
    const [leading, trailing] =
      direction === FORWARD ? [part.left, part.right] : [part.right, part.left];
    const { minOffset } = part;
    const offsets = { minOffset, maxOffset: Math.max(minOffset, part.maxOffset ?? 0) };
    // From EOF, DROID holds the leading fragments of every subsequence to its offsets.
    const isHeld = isAnchored || direction !== FORWARD;
    this.direction = direction;
    this.anchor = new Run(parseBytes(part.anchor), direction);
    this.leading = new LeadingFragments(leading, direction, isHeld ? offsets : undefined);
    this.trailing = new Chain(trailing, direction);
    this.minOffset = minOffset;
    this.maxOffset = isAnchored ? offsets.maxOffset : Infinity;
  }

  /** The first match at or beyond a depth, in depths. Its anchor must end by the depth `window`. */
  find(file: ByteReader, from: number, window: number): Span | undefined {
    const { anchor, leading, trailing } = this;
    const { size } = file;
    const last = Math.min(
      from + this.maxOffset + leading.maxLength,
      Math.min(window, size - trailing.minLength) - anchor.length,
    );
    let depth = this.findAnchor(file, from + this.minOffset + leading.minLength, last);
    if (depth === NOT_FOUND) return undefined;
    leading.startSearch(size - from);
    trailing.startSearch(0, size);
    for (; depth !== NOT_FOUND; depth = this.findAnchor(file, depth + 1, last)) {
      const start = leading.follow(file, size - depth);
      const end = start === NOT_FOUND ? NOT_FOUND : trailing.follow(file, depth + anchor.length);
      if (end !== NOT_FOUND) return { start: size - start, end };
    }
    return undefined;
  }

  private findAnchor(file: ByteReader, first: number, last: number): number {
    const { anchor, direction } = this;
    return anchor.find(file, first, searchLimit(first, last, anchor.length, file.size, direction));
  }
}
