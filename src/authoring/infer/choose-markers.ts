// Each marker says more about the format, and is one more thing that the next file may lack. A sign
// is a set of markers that is enough to name a file. Its worth is the chance that it finds the next
// file of the format, less the harm of the other files that it may claim.
//
// With keys a, b and c, each of which one writer in five leaves out, the sign "a and b" finds 64%.
// A second sign, "a and c", adds 13%, which pays for the signatures that it costs. Once many samples
// have shown a and b, it adds next to nothing, and the rule has one sign.
import { holds } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import {
  type Candidate,
  chanceOf,
  type Demand,
  demandsOf,
  isOnPathOf,
  isSamePlace,
  weightOf,
} from "./candidates.ts";
import { wordsOf } from "./weigh-key.ts";

/** Under this, a sign rests on a few common keys. */
export const WEAK_WEIGHT = 4;
const WEAK_HARM = 0.15;
/** A sign beyond the first needs this much of each. */
const [ENOUGH_WEIGHT, LEAST_CHANCE] = [6, 0.3];
/** For each key or wildcard on the way, so that a key at the root is preferred to one further in. */
const STEP_COST = 0.01;
const VARIANT_COST = 0.04;
const MOST_MARKERS = 8;
/** How many candidates are tried, and how many signs of each length are grown further. */
const [MOST_TRIED, MOST_GROWN] = [24, 4];

/** A document that the rule should not match. */
export interface Rival {
  readonly value: Value;
  /** The user gave it. The others are the registry's examples. */
  readonly isGiven: boolean;
}

export interface Choice extends Candidate {
  /** Without it, the sign would match this many more rivals. */
  readonly excludes: number;
}

export interface Sign {
  readonly choices: readonly Choice[];
  readonly weight: number;
  readonly worth: number;
}

interface Attempt {
  readonly chosen: readonly Candidate[];
  readonly claimed: readonly Rival[];
  readonly worth: number;
}

/** Signs of which any one will do, best first. There is one at least if there is a candidate. */
export function chooseSigns(
  candidates: readonly Candidate[],
  rivals: readonly Rival[],
  most: number,
): Sign[] {
  const tried = shortlist(candidates, rivals);
  const signs: Sign[] = [];
  while (signs.length < most) {
    const earlier = signs.map(({ choices }) => demandsOf(choices));
    const best = search([], tried, rivals, earlier);
    if (!best || (signs.length > 0 && best.worth < VARIANT_COST)) break;
    signs.push(signOf(best, rivals));
  }
  return signs;
}

/** Adds to `fixed` only what keeps the user's other files out. */
export function keepOut(
  fixed: readonly Candidate[],
  candidates: readonly Candidate[],
  rivals: readonly Rival[],
): Choice[] {
  const claimed = rivals.filter((rival) => rival.isGiven && matches(fixed, rival));
  const useful = candidates.filter((each) => claimed.some((rival) => !matches([each], rival)));
  const best = search(fixed, shortlist(useful, claimed), claimed, []);
  return [...signOf(best ?? { chosen: fixed, claimed, worth: 0 }, rivals).choices];
}

function matches(chosen: readonly Candidate[], { value }: Rival): boolean {
  return chosen.every(({ marker }) => holds(marker, value));
}

/** The most telling, the safest, and for each of the user's files the safest that keeps it out. */
function shortlist(candidates: readonly Candidate[], rivals: readonly Rival[]): Candidate[] {
  const by = (score: (demands: readonly Demand[]) => number) =>
    candidates
      .map((candidate) => ({ candidate, score: score(candidate.demands) }))
      .sort((a, b) => b.score - a.score)
      .map(({ candidate }) => candidate);
  const isSound = ({ isLastResort }: Candidate) => !isLastResort;
  const safest = by(chanceOf);
  const telling = by((demands) => chanceOf(demands) + Math.min(weightOf(demands), 9) / 25);
  const excluding = rivals.flatMap(
    (rival) => (rival.isGiven && safest.find((each) => !matches([each], rival))) || [],
  );
  return [
    ...new Set([
      ...telling.filter(isSound).slice(0, MOST_TRIED),
      ...safest.filter(isSound).slice(0, MOST_GROWN),
      ...excluding,
    ]),
  ];
}

/** The sign that adds most to the `earlier` ones, grown a marker at a time from `start`. */
function search(
  start: readonly Candidate[],
  candidates: readonly Candidate[],
  rivals: readonly Rival[],
  earlier: readonly Demand[][],
): Attempt | undefined {
  function grow({ chosen, claimed }: Attempt, added: Candidate): Attempt {
    const kept = chosen.filter((each) => !(isBare(each) && isOnPathOf(each, added)));
    const still = claimed.filter(({ value }) => holds(added.marker, value));
    const demands = demandsOf([...kept, added]);
    const keys = new Set(
      [...kept, added].flatMap(({ steps }) => steps.filter((step) => step !== 0)),
    );
    const cost =
      harmOf(strengthOf([...kept, added]), still) +
      STEP_COST * Math.max(keys.size, kept.length + 1);
    return { chosen: [...kept, added], claimed: still, worth: gainOf(demands, earlier) - cost };
  }
  const isNew = ({ chosen }: Attempt, added: Candidate) =>
    chosen.every((each) =>
      isBare(added)
        ? !isOnPathOf(added, each)
        : each !== added && (isBare(each) || added.basis === "value" || !isSamePlace(each, added)),
    );
  const isAllowed = ({ chosen, claimed }: Attempt) =>
    earlier.length === 0 || (claimed.length === 0 && canStandAlone(chosen));

  let best: Attempt | undefined;
  let growing: Attempt[] = [{ chosen: start, claimed: rivals, worth: -Infinity }];
  for (let length = 1; length <= MOST_MARKERS; length++) {
    const grown = growing
      .flatMap((each) => candidates.filter((c) => isNew(each, c)).map((c) => grow(each, c)))
      .sort((a, b) => b.worth - a.worth);
    const found = grown.find(isAllowed);
    const isBetter = found && (!best || found.worth > best.worth);
    if (isBetter) best = found;
    else if (length > 2) break;
    // The same markers in another order have the same worth.
    growing = grown
      .filter(({ worth }, at) => Math.abs(worth - (grown[at - 1]?.worth ?? Infinity)) > 1e-9)
      .slice(0, MOST_GROWN);
  }
  return best;
}

/** Its weight, less a point if it is a key of one word, which some other format may well use too. */
function strengthOf(chosen: readonly Candidate[]): number {
  const demands = demandsOf(chosen);
  const isLone = demands.filter(({ weight }) => weight > 0).length === 1;
  const isOneWord = chosen.every(({ steps }) => wordsOf(String(steps.at(-1))).length < 2);
  return weightOf(demands) - Number(isLone && isOneWord);
}

function canStandAlone(chosen: readonly Candidate[]): boolean {
  return strengthOf(chosen) >= ENOUGH_WEIGHT && chanceOf(demandsOf(chosen)) > LEAST_CHANCE;
}

/** It shows no more than a marker that descends through its key. */
export function isBare({ basis, marker }: Candidate): boolean {
  const isType = marker.kind === "key" && marker.tests.every(({ op }) => op !== "REGEX");
  return basis === "key" || basis === "required" || (basis === "name" && isType);
}

/** The chance that a file meets these demands, and none of the `earlier` signs. */
function gainOf(demands: readonly Demand[], earlier: readonly Demand[][]): number {
  const [first, ...rest] = earlier;
  if (!first) return chanceOf(demands);
  return gainOf(demands, rest) - gainOf([...new Set([...demands, ...first])], rest);
}

/** The harm of files not seen, which falls fast with weight, and of the rivals that are claimed. */
function harmOf(weight: number, claimed: readonly Rival[]): number {
  const given = claimed.filter(({ isGiven }) => isGiven).length;
  const excess = weight - WEAK_WEIGHT;
  const unseen = WEAK_HARM * (excess > 0 ? 2.5 ** -excess : 1 - excess);
  return unseen + 0.1 * Math.sqrt(claimed.length - given) + 2 * given;
}

function signOf({ chosen, claimed, worth }: Attempt, rivals: readonly Rival[]): Sign {
  const choices = chosen.map((candidate) => {
    const rest = chosen.filter((other) => other !== candidate);
    const without = rest.length > 0 ? rivals.filter((rival) => matches(rest, rival)) : [];
    return { ...candidate, excludes: without.filter((rival) => !claimed.includes(rival)).length };
  });
  return { choices, weight: weightOf(demandsOf(chosen)), worth };
}
