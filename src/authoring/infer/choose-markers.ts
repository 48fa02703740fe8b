// Each marker is one more thing that the next file may lack, so a rule takes as few as will do: the
// best until they say enough, and then only those that keep some other file out.
import type { Marker } from "../../language/rule.ts";
import type { Candidate } from "./candidates.ts";
import { pathId } from "./specimen.ts";

const ENOUGH_WEIGHT = 7;
/** Under this, a rule rests on a few common keys. */
export const WEAK_WEIGHT = 4;
const MOST_FOR_WEIGHT = 4;
const MOST_MARKERS = 8;
/** Under this, a marker is likely to be chance. */
const LEAST_MERIT = 0;

export interface Choice extends Candidate {
  /** It was added to keep this many of the other files out. */
  readonly excludes?: number;
}

/** Whether a candidate's marker holds in a file that the rule should not match. */
export type Other = (marker: Marker) => boolean;

export function chooseMarkers(
  candidates: readonly Candidate[],
  given: readonly Other[],
  examples: readonly Other[],
): Choice[] {
  let chosen: Choice[] = [];
  const add = (choice: Choice) => {
    const rest = chosen.filter((other) => placeOf(other) !== placeOf(choice));
    chosen = [...rest, choice];
  };
  const isFree = (candidate: Candidate) =>
    chosen.every((other) => other.basis === "key" || placeOf(other) !== placeOf(candidate));

  const [lead, ...rest] = candidates.filter(({ basis }) => basis !== "value");
  if (lead) add(lead);
  for (const candidate of rest.sort((a, b) => asSupport(b) - asSupport(a))) {
    if (isEnough(chosen)) break;
    const isNew = chosen.every((other) => placeOf(other) !== placeOf(candidate));
    if (isNew && (candidate.merit > LEAST_MERIT || weightOf(chosen) < WEAK_WEIGHT)) add(candidate);
  }

  // Where the keys say too little, a version that all the samples state is better than nothing.
  const version = candidates.find(
    ({ basis, marker }) => basis === "value" && marker.key === "version",
  );
  if (version && weightOf(chosen) < WEAK_WEIGHT) add(version);

  function keepOut(others: readonly Other[], usable: readonly Candidate[]): void {
    while (chosen.length < MOST_MARKERS) {
      const claimed = others.filter((holds) => chosen.every(({ marker }) => holds(marker)));
      const scored = usable.flatMap((candidate) => {
        const excludes = claimed.filter((holds) => !holds(candidate.marker)).length;
        if (excludes === 0 || !(isFree(candidate) || candidate.basis === "value")) return [];
        return { ...candidate, excludes, score: candidate.merit + (6 * excludes) / claimed.length };
      });
      const [best] = scored.sort((a, b) => b.score - a.score);
      if (!best) return;
      add(best);
    }
  }

  keepOut(given, candidates);
  const sound = candidates.filter(({ merit, basis }) => merit > LEAST_MERIT && basis !== "value");
  keepOut(examples, sound);
  return chosen.filter((choice) => !chosen.some((other) => isImpliedBy(choice, other)));
}

/** Beside the best marker, being required matters more than being rare. */
function asSupport({ merit, weight }: Candidate): number {
  return merit - weight / 2;
}

/** One marker will do only if its value or its key is the format's own name. */
function isEnough(chosen: readonly Candidate[]): boolean {
  const weight = weightOf(chosen);
  if (chosen.length > 1) return weight >= ENOUGH_WEIGHT || chosen.length === MOST_FOR_WEIGHT;
  return chosen[0]?.basis === "address" || (chosen[0]?.basis !== "key" && weight >= 9);
}

export function weightOf(chosen: readonly Candidate[]): number {
  return chosen.reduce((sum, { weight }) => sum + weight, 0);
}

function placeOf({ marker: { path, key } }: Candidate): string {
  return pathId([...path, key]);
}

/** A marker that descends through a key already shows that key's type. */
function isImpliedBy({ marker, basis }: Candidate, { marker: other }: Candidate): boolean {
  const steps = [...marker.path, marker.key];
  return basis === "key" && steps.every((step, depth) => step === other.path[depth]);
}
