import type { SubSequence } from "../../signature/model.ts";
import { parseBytes } from "../../signature/notation.ts";
import type { ByteReader } from "./byte-reader.ts";
import { Chain } from "./chain.ts";
import { NearSide } from "./near-side.ts";
import { overshoot } from "./overshoot.ts";
import { type Direction, FORWARD, NOT_FOUND, Run } from "./run.ts";

/** From a first byte up to, but not including, an end. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An anchor with the fragments on its near and far sides, as seen in the direction of search. */
export class SubSequenceMatcher {
  private readonly direction: Direction;
  private readonly anchor: Run;
  private readonly near: NearSide;
  private readonly far: Chain;
  private readonly minOffset: number;
  private readonly maxOffset: number;

  /** Only the first subsequence from BOF or EOF `isAnchored`: the rest may lie at any distance. */
  constructor(part: SubSequence, direction: Direction, isAnchored: boolean) {
    const [near, far] = direction === FORWARD ? [part.left, part.right] : [part.right, part.left];
    const { minOffset } = part;
    const offsets = { minOffset, maxOffset: Math.max(minOffset, part.maxOffset ?? 0) };
    // From EOF, DROID holds the near fragments of every subsequence to its offsets.
    const isHeld = isAnchored || direction !== FORWARD;
    this.direction = direction;
    this.anchor = new Run(parseBytes(part.anchor), direction);
    this.near = new NearSide(near, direction, isHeld ? offsets : undefined);
    this.far = new Chain(far, direction);
    this.minOffset = minOffset;
    this.maxOffset = isAnchored ? offsets.maxOffset : Infinity;
  }

  /** The first match at or beyond a depth, in depths. Its anchor must end by the depth `window`. */
  find(file: ByteReader, from: number, window: number): Span | undefined {
    const { anchor, near, far } = this;
    const { size } = file;
    const last = Math.min(
      from + this.maxOffset + near.maxLength,
      Math.min(window, size - far.minLength) - anchor.length,
    );
    let depth = this.findAnchor(file, from + this.minOffset + near.minLength, last);
    if (depth === NOT_FOUND) return undefined;
    near.aim(size - from);
    far.aim(0, size);
    for (; depth !== NOT_FOUND; depth = this.findAnchor(file, depth + 1, last)) {
      const start = near.follow(file, size - depth);
      const end = start === NOT_FOUND ? NOT_FOUND : far.follow(file, depth + anchor.length);
      if (end !== NOT_FOUND) return { start: size - start, end };
    }
    return undefined;
  }

  private findAnchor(file: ByteReader, first: number, last: number): number {
    const { anchor, direction } = this;
    return anchor.find(file, first, overshoot(first, last, anchor.length, file.size, direction));
  }
}
