import type { KeyMarker, Marker, MarkerStep, Test } from "../../language/rule.ts";
import type { Value } from "../../runtime/value.ts";
import { doubtKey, isCollection, isPlural, type Members } from "./doubt-key.ts";
import { type Reach, reachOf } from "./reach.ts";
import { type Basis, declares, sharedTests } from "./shared-tests.ts";
import { countShapes, MOST_DEPTH, type Specimen } from "./specimen.ts";
import { isDataKey, namesFormat, weighKey } from "./weigh-key.ts";

/** One thing that a marker asks of a file: a step of its path, its key, or its value. */
export interface Demand {
  /** How much it says about the format. */
  readonly weight: number;
  /** The chance that another file of the format meets it. */
  readonly chance: number;
}

export interface Candidate {
  readonly marker: Marker;
  /** The marker's path, and then its key. */
  readonly steps: readonly MarkerStep[];
  readonly basis: Basis | "name" | "required" | "fixed" | "forms";
  readonly reach: Reach;
  /** Its value is too likely to be chance for any use but to keep out a file of the user's. */
  readonly isLastResort: boolean;
  /** Markers on one path share the objects for its steps, so that those count once. */
  readonly demands: readonly Demand[];
}

/** How many other formats have a key at that place. */
export type FormatCounter = (path: readonly MarkerStep[]) => number;

/** For each depth. It keeps maps of thousands of ids from taking all the time. */
const MOST_KEYS: readonly number[] = [200, 40, 20, 10];
const MOST_MEMBERS = 12;
const REACH_DOUBT: Readonly<Record<Reach, number>> = {
  start: 0,
  end: 0.02,
  either: 0.1,
  middle: 0.5,
};
/** For each level: the parts of a format vary more than its root. */
const NESTED_DOUBT = 0.07;
/** A path less likely than this is not followed further. */
const LEAST_CHANCE = 0.4;

/** The markers that hold in every specimen. */
export function findCandidates(
  specimens: readonly Specimen[],
  formatsWith: FormatCounter,
): Candidate[] {
  // Each new way of writing the format that keeps a key makes it likelier to be required.
  const evidence = countShapes(specimens) ** 0.5;
  const demand = (weight: number, doubt: number): Demand => ({
    weight,
    chance: 1 - Math.min(doubt, 0.9) / evidence,
  });

  /** `found` has, for each specimen, the values that the path leads to. */
  function under(
    path: readonly MarkerStep[],
    found: readonly Value[][],
    above: readonly Demand[],
  ): Candidate[] {
    if (path.length >= MOST_DEPTH || found.some((values) => values.length === 0)) return [];
    if (chanceOf(above) < LEAST_CHANCE) return [];
    const lists = found.map((values) => values.filter((value) => Array.isArray(value)));
    if (lists.every((own) => own.length > 0)) {
      // A root list is reached by position, and no wildcard.
      const [step, most] = path.length === 0 ? [0, 1] : [null, MOST_MEMBERS];
      const elements = lists.map((own) => own.flat().slice(0, most));
      return under([...path, step], elements, [...above, demand(0, step === 0 ? 0 : 0.08)]);
    }
    const maps = found.map((values) => values.filter((value) => value instanceof Map));
    const keys = [...new Set(maps[0]?.flatMap((map) => [...map.keys()]))].filter((key) =>
      maps.every((own) => own.some((map) => map.has(key))),
    );
    const isChosen = maps.flat().every((map) => isCollection(map, path.at(-1)));
    const members = maps.map((own) =>
      own
        .flatMap((map) => [...map].filter(([key]) => isChosen || !keys.includes(key)))
        .flatMap(([, member]) => (member instanceof Map ? [member] : []))
        .slice(0, MOST_MEMBERS),
    );
    // The keys under a plural, such as `dependencies`, are most often the author's own.
    const placeDoubt = isChosen || isPlural(path.at(-1)) ? 0.6 : 0;
    return [
      ...keys
        .slice(0, MOST_KEYS[path.filter((step) => step !== 0).length])
        .flatMap((key) => atKey(path, key, maps, above, placeDoubt)),
      ...under([...path, null], members, [...above, demand(0, isChosen ? 0.03 : 0.12)]),
    ];
  }

  function atKey(
    path: readonly MarkerStep[],
    key: string,
    maps: readonly Members[][],
    above: readonly Demand[],
    placeDoubt: number,
  ): Candidate[] {
    const steps = [...path, key];
    const having = maps.map((own) => own.filter((map) => map.has(key)));
    const found = having.map((own) => own.map((map) => map.get(key) ?? null));
    const isName = namesFormat(key, found.flat());
    const depth = path.filter((step) => step !== 0).length;
    const reach = reachOf(
      specimens.flatMap(({ places }, at) => places.get(having[at]?.[0] as Value)?.get(key) ?? []),
    );
    const rarity = rarityOf(key, formatsWith(steps));
    const lacking = 1 - having.flat().length / maps.flat().length;
    const firsts = having.flatMap((own) => own.slice(0, 1));
    const own = demand(
      rarity + (isName ? 4 - Math.min(depth, 1) : 0),
      doubtKey(key, firsts, isName || (depth === 0 && declares(key))) +
        placeDoubt +
        lacking / 2 +
        (isName ? 0 : depth * NESTED_DOUBT),
    );
    const near = demand(0, REACH_DOUBT[reach]);
    const candidates = sharedTests(key, found.flat()).map(({ tests, basis, weight, doubt }) => ({
      marker: anyOf(path, key, tests),
      steps,
      basis: isName && (basis === "key" || basis === "version") ? ("name" as const) : basis,
      reach,
      // A value deep in a document speaks of its own part, and not of the whole.
      isLastResort:
        doubt > (depth === 0 || (basis === "address" && /schema/i.test(key)) ? 0.4 : 0.05),
      demands: [...above, own, near, demand(weight, doubt)],
    }));
    return isDataKey(key) ? candidates : [...candidates, ...under(steps, found, [...above, own])];
  }

  const roots = specimens.map(({ value }) => [value]);
  return specimens.length > 0 ? under([], roots, []) : [];
}

/** The weight of a key that so many other formats have in the same place. */
export function rarityOf(key: string, formats: number): number {
  return Math.max(1, weighKey(key) - Math.log2(1 + formats) / 2);
}

/** A marker that holds when one of the tests passes. */
export function anyOf(path: readonly MarkerStep[], key: string, tests: readonly Test[]): Marker {
  const markers = tests.map((test): KeyMarker => ({ kind: "key", path, key, tests: [test] }));
  const [only] = markers;
  if (only && markers.length === 1) return only;
  return { kind: "any", branches: markers.map((marker) => [marker]) };
}

export function demandsOf(candidates: readonly Candidate[]): Demand[] {
  return [...new Set(candidates.flatMap(({ demands }) => demands))];
}

export function weightOf(demands: readonly Demand[]): number {
  return demands.reduce((sum, { weight }) => sum + weight, 0);
}

export function chanceOf(demands: readonly Demand[]): number {
  return demands.reduce((product, { chance }) => product * chance, 1);
}

export function isSamePlace(a: Candidate, b: Candidate): boolean {
  return a.steps.length === b.steps.length && isOnPathOf(a, b);
}

/** Whether `inner` tests the same key as `outer`, or descends through it. */
export function isOnPathOf(outer: Candidate, inner: Candidate): boolean {
  return outer.steps.every((step, depth) => step === inner.steps[depth]);
}
