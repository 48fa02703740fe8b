import type { KeyMarker, PathStep } from "../../language/rule.ts";
import type { Value } from "../../runtime/value.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import { type Basis, sharedTests } from "./shared-tests.ts";
import { MOST_DEPTH, type Place, pathId, type Specimen } from "./specimen.ts";
import { isDataKey, isRemark, isVersionLike, namesFormat, weighKey } from "./weigh-key.ts";

/** `either`: near the start of some samples and the end of others. `middle`: beyond DROID. */
export type Reach = "start" | "end" | "either" | "middle";

/** A marker that holds in every sample. */
export interface Candidate {
  readonly marker: KeyMarker;
  readonly basis: Basis | "name";
  readonly reach: Reach;
  /** How much it says about the format. */
  readonly weight: number;
  /** Its weight, less the risk that the next file of the format lacks it. */
  readonly merit: number;
}

/** For each depth. It keeps maps of thousands of ids from taking all the time. */
const MOST_KEYS: readonly number[] = [200, 40, 10];
const REACH_RISK: Readonly<Record<Reach, number>> = { start: 0, end: 0.25, either: 1, middle: 6 };

/** Best first. `formatsWith` says how many other formats have a key at that place. */
export function findCandidates(
  specimens: readonly Specimen[],
  formatsWith: (path: readonly PathStep[]) => number,
): Candidate[] {
  function under(path: readonly PathStep[], values: readonly Value[]): Candidate[] {
    if (path.length >= MOST_DEPTH) return [];
    if (values.every((value) => Array.isArray(value) && value.length > 0)) {
      const firsts = values.map((list) => (list as Value[])[0] ?? null);
      return under([...path, 0], firsts);
    }
    if (!values.every((value) => value instanceof Map)) return [];
    const orders = values.map((map) => new Map([...map.keys()].map((key, at) => [key, at])));
    const keys = [...(values[0]?.keys() ?? [])].filter((key) => values.every((m) => m.has(key)));
    return keys.slice(0, MOST_KEYS[path.filter((step) => step !== 0).length]).flatMap((key) => {
      const inner = values.map((map) => map.get(key) ?? null);
      const position =
        orders.reduce((sum, order) => sum + (order.get(key) ?? 0), 0) / values.length;
      const own = candidatesFor(path, key, inner, position);
      return isDataKey(key) ? own : [...own, ...under([...path, key], inner)];
    });
  }

  function candidatesFor(
    path: readonly PathStep[],
    key: string,
    values: readonly Value[],
    position: number,
  ): Candidate[] {
    const whole = [...path, key];
    const isName = namesFormat(key, values);
    const depth = typeof path[0] === "number" ? path.length - 1 : path.length;
    const rarity = Math.max(1, weighKey(key) - Math.log2(1 + formatsWith(whole)) / 2);
    const keyWeight = rarity + (isName && depth === 0 ? 4 : 0) + Math.min(depth, 1);
    const reach = reachOf(specimens.flatMap(({ places }) => places.get(pathId(whole)) ?? []));
    // Writers put first what a format requires; what lies deep or is a switch tends to be optional.
    const risk =
      REACH_RISK[reach] +
      Math.log2(1 + position) / 2 +
      4 * depth +
      (isRemark(key) ? 2 : 0) +
      (isDataKey(key) ? 5 : 0) +
      (typeof values[0] === "boolean" ? 1 : 0);
    return sharedTests(key, values).map(({ test, basis, weight }) => ({
      marker: { kind: "key", path, key, tests: [test] },
      basis: basis === "key" && isName ? "name" : basis,
      reach,
      weight: keyWeight + weight,
      merit: keyWeight + weight - risk - (basis === "value" ? valueRisk(values) : 0),
    }));
  }

  const roots = specimens.map(({ value }) => value);
  return under([], roots).sort((a, b) => b.merit - a.merit);
}

/** Of values that may be chance, a version is the likeliest to tell two formats apart. */
function valueRisk(values: readonly Value[]): number {
  return values.every(isVersionLike) ? 5 : 7;
}

/** A key after this much content is pushed further by a larger file. */
const BULK = 2048;
/** Leaves room for the marker's own bytes, and for the places being estimates. */
const SAFE_REACH = DROID_WINDOW - 1024;

function reachOf(places: readonly Place[]): Reach {
  const most = (side: keyof Place) => places.reduce((far, place) => Math.max(far, place[side]), 0);
  const [fromStart, fromEnd] = [most("fromStart"), most("fromEnd")];
  if (fromEnd < SAFE_REACH && fromStart > Math.min(SAFE_REACH, BULK + 4 * fromEnd)) return "end";
  if (fromStart < SAFE_REACH) return "start";
  const isInReach = (place: Place) => Math.min(place.fromStart, place.fromEnd) < SAFE_REACH;
  return places.every(isInReach) ? "either" : "middle";
}
