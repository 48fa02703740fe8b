// The fragments on one side of an anchor. Ten times `{1-900}22` and then `FF` can be laid on a run
// of quotes in 900^10 ways, but whether the rest of a chain fits depends only on the link and the
// depth. So each link remembers its answers, and the stretch of its gap that led nowhere, and the
// work is about links times bytes.
import type { Fragment } from "../../signature/model.ts";
import { parseBytes } from "../../signature/notation.ts";
import type { ByteReader } from "./byte-reader.ts";
import { Memo } from "./memo.ts";
import { type Direction, NOT_FOUND, Run } from "./run.ts";

/** Alternatives that follow one gap. Nothing fits from any depth in `deadFrom` to `deadTo`. */
interface Branch {
  readonly minGap: number;
  readonly maxGap: number;
  readonly runs: readonly Run[];
  deadFrom: number;
  deadTo: number;
}

/** A chain that can be laid in fewer ways than this is quicker without remembering. */
const FEW_WAYS = 64;

export class Chain {
  readonly minLength: number = 0;
  readonly maxLength: number = 0;
  private readonly stopsShort: boolean;
  private readonly links: readonly Branch[][];
  private readonly branches: readonly Branch[];
  private readonly answers: Memo | undefined;
  private minEnd = 0;
  private maxEnd = 0;

  /** A chain that `stopsShort` must fit whole, but is said to end before its last gap. */
  constructor(fragments: readonly Fragment[], direction: Direction, stopsShort = false) {
    this.stopsShort = stopsShort;
    this.links = fragments.map((fragment) => branchesOf(fragment, direction));
    this.branches = this.links.flat();
    let ways = 1;
    for (const link of this.links) {
      let [least, most] = [Number.POSITIVE_INFINITY, 0];
      for (const { minGap, maxGap, runs } of link) {
        for (const { length } of runs) {
          least = Math.min(least, minGap + length);
          most = Math.max(most, maxGap + length);
        }
      }
      this.minLength += least;
      this.maxLength += most;
      ways *= link.reduce(
        (sum, { minGap, maxGap, runs }) => sum + runs.length * (maxGap - minGap + 1),
        0,
      );
    }
    this.answers =
      this.links.length > 1 && ways > FEW_WAYS ? new Memo(this.links.length) : undefined;
  }

  /** Starts a search for ways to lay the chain that end at a depth in this range. */
  startSearch(minEnd: number, maxEnd: number): void {
    this.minEnd = minEnd;
    this.maxEnd = maxEnd;
    this.answers?.clear();
    for (const branch of this.branches) {
      branch.deadFrom = NOT_FOUND;
      branch.deadTo = NOT_FOUND;
    }
  }

  /** Where the chain ends when laid from a depth, each fragment as near as it can be. */
  follow(file: ByteReader, depth: number): number {
    // Forgetting in the middle of a search would let it explode after all.
    if (this.answers?.isFull) this.answers.clear();
    return this.endFrom(file, depth, 0);
  }

  private endFrom(file: ByteReader, depth: number, index: number): number {
    const { links, answers } = this;
    if (depth > this.maxEnd) return NOT_FOUND;
    if (index === links.length) return depth >= this.minEnd ? depth : NOT_FOUND;
    const known = answers && index > 0 ? answers.get(index, depth) : Number.NaN;
    if (!Number.isNaN(known)) return known;
    let end = NOT_FOUND;
    for (const branch of links[index] as Branch[]) {
      end = nearer(end, this.cross(file, branch, depth, index));
    }
    if (this.stopsShort && index === links.length - 1 && end !== NOT_FOUND) end = depth;
    if (index > 0) answers?.set(index, depth, end);
    return end;
  }

  private cross(file: ByteReader, branch: Branch, depth: number, index: number): number {
    const first = depth + branch.minGap;
    const last = Math.min(depth + branch.maxGap, this.maxEnd - 1);
    let end = NOT_FOUND;
    let start = first;
    for (; start <= last; start++) {
      if (start >= branch.deadFrom && start <= branch.deadTo) {
        start = branch.deadTo;
        continue;
      }
      for (const run of branch.runs) {
        if (!run.startsAt(file, start)) continue;
        end = nearer(end, this.endFrom(file, start + run.length, index + 1));
      }
      if (end !== NOT_FOUND) break;
    }
    if (start > first) markDead(branch, first, start - 1);
    return end;
  }
}

function markDead(branch: Branch, from: number, to: number): void {
  const touches = from <= branch.deadTo + 1 && to >= branch.deadFrom - 1;
  branch.deadFrom = touches ? Math.min(from, branch.deadFrom) : from;
  branch.deadTo = touches ? Math.max(to, branch.deadTo) : to;
}

function nearer(one: number, other: number): number {
  return one === NOT_FOUND || (other !== NOT_FOUND && other < one) ? other : one;
}

function branchesOf(fragment: Fragment, direction: Direction): Branch[] {
  const runs = fragment.options.map((option) => new Run(parseBytes(option), direction));
  const groups = fragment.optionGaps?.map((gap, index) => ({
    gap,
    runs: runs.slice(index, index + 1),
  })) ?? [{ gap: fragment, runs }];
  return groups.map(({ gap, runs }) => ({
    minGap: gap.minOffset,
    maxGap: gap.maxOffset,
    runs,
    deadFrom: NOT_FOUND,
    deadTo: NOT_FOUND,
  }));
}
