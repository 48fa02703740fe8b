// The fragments between an anchor and where the search began: the left ones, or from EOF the right
// ones. They are laid outward from the anchor, and the outermost must then lie within the offsets of
// the subsequence. DROID does not try every way of laying them, and its misses are copied here.
import type { Fragment, Gap } from "../../signature/model.ts";
import { parseBytes } from "../../signature/notation.ts";
import type { ByteReader } from "./byte-reader.ts";
import { Chain } from "./chain.ts";
import { BACKWARD, type Direction, FORWARD, NOT_FOUND } from "./run.ts";

/** Depths here count against the direction of the search, since fragments are laid outward. */
export class LeadingFragments {
  readonly minLength: number;
  readonly maxLength: number;
  private readonly offsets: Gap | undefined;
  private readonly chain: Chain;
  /** With a variable gap further in, all but the outermost fragment stay where they first fit. */
  private readonly inner: Chain | undefined;
  /** At BOF, alternatives after fixed gaps miss if they also fit in a way outside the offsets. */
  private readonly misplaced: readonly [tooShort: Chain, tooLong: Chain] | undefined;

  constructor(fragments: readonly Fragment[], search: Direction, offsets: Gap | undefined) {
    const outward = search === FORWARD ? BACKWARD : FORWARD;
    const within = fragments.slice(0, -1);
    const keepsInner = offsets !== undefined && within.some(varies) && within.every(hasOneLength);
    const whole = new Chain(fragments, outward, keepsInner);
    this.minLength = whole.minLength;
    this.maxLength = whole.maxLength;
    this.offsets = fragments.length > 0 ? offsets : undefined;
    this.inner = keepsInner ? whole : undefined;
    this.chain = keepsInner ? new Chain(fragments.slice(-1), outward) : whole;
    const canBeMisplaced = search === FORWARD && offsets && !fragments.some(varies);
    this.misplaced =
      canBeMisplaced && whole.maxLength > whole.minLength
        ? [new Chain(fragments, outward), new Chain(fragments, outward)]
        : undefined;
  }

  /** `origin` is the depth at which the search began. No fragment may lie beyond it. */
  startSearch(origin: number): void {
    const { minOffset = 0, maxOffset = Infinity } = this.offsets ?? {};
    this.inner?.startSearch(0, origin);
    this.chain.startSearch(origin - maxOffset, origin - minOffset);
    this.misplaced?.[0].startSearch(0, origin - maxOffset - 1);
    this.misplaced?.[1].startSearch(origin - minOffset + 1, origin);
  }

  /** Where the fragments end, when laid from an anchor at this depth. */
  follow(file: ByteReader, depth: number): number {
    const start = this.inner ? this.inner.follow(file, depth) : depth;
    if (start === NOT_FOUND) return NOT_FOUND;
    const end = this.chain.follow(file, start);
    if (end === NOT_FOUND) return NOT_FOUND;
    return this.misplaced?.some((chain) => chain.follow(file, depth) !== NOT_FOUND)
      ? NOT_FOUND
      : end;
  }
}

function varies({ minOffset, maxOffset }: Gap): boolean {
  return minOffset !== maxOffset;
}

function hasOneLength({ options }: Fragment): boolean {
  return new Set(options.map((option) => parseBytes(option).length)).size === 1;
}
