import type { Fragment, SubSequence } from "../../signature/model.ts";
import { parseBytes, unionOf, writeSet } from "../../signature/notation.ts";

/** A wider fixed gap stays a gap, so that a signature cannot make a huge anchor. */
const MAX_FOLDED_GAP = 4096;

/**
 * Folds into the anchor the fragments that can lie in only one place. DROID does so on loading the
 * long form, and it shows: the anchor must end inside the scan window, but fragments need not.
 * A fixed gap is folded only on the side that the search comes from.
 */
export function widenAnchor(part: SubSequence, fromEnd: boolean): SubSequence {
  const left = foldable(part.left, !fromEnd);
  const right = foldable(part.right, fromEnd);
  return {
    ...part,
    anchor: [...left.flat().reverse(), part.anchor, ...right.flat()].join(""),
    left: part.left.slice(left.length),
    right: part.right.slice(right.length),
  };
}

/** The notation of each such fragment's gap and bytes, going outward. */
function foldable(fragments: readonly Fragment[], foldsGaps: boolean): [string, string][] {
  const folded: [string, string][] = [];
  for (const { minOffset, maxOffset, options, optionGaps } of fragments) {
    const isFixed = minOffset === maxOffset && !optionGaps;
    if (!isFixed || maxOffset > (foldsGaps ? MAX_FOLDED_GAP : 0)) break;
    const bytes = options.length === 1 ? options[0] : asOneSet(options);
    if (bytes === undefined) break;
    folded.push(["??".repeat(minOffset), bytes]);
  }
  return folded;
}

function asOneSet(options: readonly string[]): string | undefined {
  const patterns = options.map(parseBytes);
  return patterns.every(({ length }) => length === 1)
    ? writeSet(unionOf(patterns.flat()))
    : undefined;
}
