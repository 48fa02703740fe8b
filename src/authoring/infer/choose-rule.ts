import { fileUnder } from "../../language/file-under.ts";
import { mapKeyMarkers } from "../../language/rule.ts";
import { AMPLE_POINTS, ENOUGH_POINTS, strengthOf } from "../../language/strength.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import { findCandidates, markersOf } from "./candidates.ts";
import { type Choice, chooseMarkers, excludeRivals, type Rival } from "./choose-markers.ts";
import { outerKeys, recordOf, type Specimen } from "./specimen.ts";

/** A branch for each kind of sample, of which one must hold. With none, there is no rule. */
export type Proposal = readonly (readonly Choice[])[];

const MOST_KINDS = 4;

/** One branch if the specimens share enough, and otherwise one for each kind that they fall into. */
export function chooseRule(specimens: readonly Specimen[], rivals: readonly Rival[]): Proposal {
  const whole = branchesFor(specimens, rivals);
  if (pointsOf(whole) >= ENOUGH_POINTS) return whole;

  const kinds: Proposal[] = [];
  let rest = specimens;
  while (kinds.length < MOST_KINDS) {
    const kind = groupsOf(rest)
      .map((group) => branchesFor(group, rivals))
      .find((branches) => pointsOf(branches) >= AMPLE_POINTS);
    if (!kind) break;
    kinds.push(kind);
    rest = rest.filter(({ value }) => !proposalHolds(kind, value));
  }
  if (rest.length < specimens.length / 2) return kinds.flat();
  if (whole.length > 0) return whole;
  const [largest = []] = groupsOf(specimens);
  return largest.length > specimens.length / 2 ? branchesFor(largest, rivals) : [];
}

export function proposalHolds(proposal: Proposal, value: Value): boolean {
  return proposal.some((branch) => allHold(markersOf(branch), value));
}

/** The strength of its weakest branch. */
export function pointsOf(proposal: Proposal): number {
  return strengthOf([{ kind: "any", branches: proposal.map(markersOf) }]);
}

/** Many formats let a file hold one record or a list of them. Such samples need a branch for each. */
function branchesFor(specimens: readonly Specimen[], rivals: readonly Rival[]): Proposal {
  if (new Set(specimens.map(({ value }) => Array.isArray(value))).size > 1) {
    const records = branchesFor(specimens.map(asRecord), rivals.map(asRecord));
    return records.flatMap((branch) => [branch, branch.map(inList)]);
  }
  const candidates = findCandidates(specimens);
  const chosen = chooseMarkers(candidates);
  return chosen.length > 0 ? [excludeRivals(chosen, candidates, specimens, rivals)] : [];
}

function asRecord<Holder extends { readonly value: Value }>(holder: Holder): Holder {
  return { ...holder, value: recordOf(holder.value) ?? null };
}

function inList(choice: Choice): Choice {
  const marker = mapKeyMarkers(choice.marker, (each) => ({ ...each, path: [0, ...each.path] }));
  return { ...choice, marker, steps: [0, ...choice.steps] };
}

/** The largest few sets of specimens that share an outer key. One stray file is no kind. */
function groupsOf(specimens: readonly Specimen[]): Specimen[][] {
  const groups = [...fileUnder(specimens, ({ value }) => outerKeys(value)).values()];
  const idOf = (group: Specimen[]) => group.map((each) => specimens.indexOf(each)).join();
  return [...new Map(groups.map((group) => [idOf(group), group])).values()]
    .filter((group) => group.length > 1)
    .sort((a, b) => b.length - a.length)
    .slice(0, 2 * MOST_KINDS);
}
