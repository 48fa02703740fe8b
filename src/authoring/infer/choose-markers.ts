// The short rule that an expert would write: what the files declare themselves to be, then keys until
// the rule tells enough, then whatever else it takes to exclude the files of other formats.
import type { Marker } from "../../language/rule.ts";
import { AMPLE_POINTS, ENOUGH_POINTS, strengthOf } from "../../language/strength.ts";
import { allHold, holds } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import { type Candidate, isOnPathOf, markersOf, withCandidate } from "./candidates.ts";
import { outerKeys, type Specimen } from "./specimen.ts";

/** A document that the rule should not match. */
export interface Rival {
  readonly value: Value;
  /** The user gave it. The others are the registry's examples. */
  readonly isGiven: boolean;
}

export interface Choice extends Candidate {
  /** How many rivals it was added to exclude. */
  readonly excludes?: number;
}

const MOST_MARKERS = 8;

/** Takes candidates in their order until the rule tells enough, and no value that may be chance. */
export function chooseMarkers(candidates: readonly Candidate[]): Candidate[] {
  let chosen: Candidate[] = [];
  for (const next of candidates.filter(({ basis }) => basis !== "value")) {
    if (isComplete(chosen)) return chosen;
    if (next.basis === "key" && chosen.some((each) => isOnPathOf(next, each))) continue;
    const more = withCandidate(chosen, next);
    if (pointsOf(more) > pointsOf(chosen)) chosen = more;
  }
  // A weak rule had better miss other versions than claim other formats.
  const version = candidates.find(
    ({ basis, steps }) => basis === "value" && steps.join() === "version",
  );
  return version && pointsOf(chosen) < ENOUGH_POINTS ? withCandidate(chosen, version) : chosen;
}

/** Sibling formats share keys and versions, so only an address or a long tag is enough alone. */
function isComplete(chosen: readonly Candidate[]): boolean {
  const [first, second] = chosen;
  if (second || first?.basis === "address") return pointsOf(chosen) >= ENOUGH_POINTS;
  return first?.basis === "tag" && pointsOf(chosen) >= AMPLE_POINTS;
}

function pointsOf(chosen: readonly Candidate[]): number {
  return strengthOf(markersOf(chosen));
}

/**
 * Adds markers until no rival matches, or none that is left would help. Only a file of the user's is
 * excluded by a value that may be chance, or by a key that it has and the specimens lack.
 */
export function excludeRivals(
  start: readonly Candidate[],
  candidates: readonly Candidate[],
  specimens: readonly Specimen[],
  rivals: readonly Rival[],
): Choice[] {
  let chosen: Choice[] = [...start];
  let claimed = rivals.filter(({ value }) => allHold(markersOf(chosen), value));
  const sound = candidates.filter(({ basis }) => basis !== "value");
  const given = claimed.filter(({ isGiven }) => isGiven);
  for (const options of [sound, candidates, absences(specimens, given)]) {
    if (options !== sound) claimed = claimed.filter(({ isGiven }) => isGiven);
    while (claimed.length > 0 && chosen.length < MOST_MARKERS) {
      const excludedBy = (marker: Marker) => claimed.filter(({ value }) => !holds(marker, value));
      const [best] = options
        .map((option) => ({ ...option, excludes: excludedBy(option.marker).length }))
        .sort((a, b) => b.excludes - a.excludes);
      if (!best?.excludes) break;
      chosen = withCandidate(chosen, best);
      claimed = claimed.filter(({ value }) => holds(best.marker, value));
    }
  }
  return chosen;
}

function absences(specimens: readonly Specimen[], rivals: readonly Rival[]): Candidate[] {
  if (specimens.length === 0) return [];
  const own = new Set(specimens.flatMap(({ value }) => outerKeys(value)));
  const path = Array.isArray(specimens[0]?.value) ? [0] : [];
  return [...new Set(rivals.flatMap(({ value }) => outerKeys(value)))]
    .filter((key) => !own.has(key))
    .map((key) => ({
      marker: { kind: "key", path, key, tests: [{ op: "NOEXIST" }] },
      steps: [...path, key],
      basis: "absent",
      position: "start",
    }));
}
