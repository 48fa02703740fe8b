import { isGenericKey } from "../../language/common-words.ts";
import type { Marker, MarkerStep } from "../../language/rule.ts";
import type { Value } from "../../runtime/value.ts";
import { type Position, positionOf } from "./key-position.ts";
import { hasChosenKeys, isDataKey, looksOptional } from "./key-roles.ts";
import { type SharedTest, sharedTests } from "./shared-tests.ts";
import { MOST_DEPTH, type Specimen } from "./specimen.ts";

type SchemaBasis = "required" | "fixed" | "forms";
type XmlBasis = "root" | "namespace" | "namespaces" | "doctype" | "part";

export interface Candidate {
  readonly marker: Marker;
  /** The marker's path, and then its key. */
  readonly steps: readonly MarkerStep[];
  /** Why it may serve. */
  readonly basis: SharedTest["basis"] | "absent" | SchemaBasis | XmlBasis;
  readonly position: Position;
}

/** The order in which an expert would turn to markers. */
const RANKS = [
  "declaration",
  "key",
  "inner name",
  "generic key",
  "inner key",
  "optional key",
  "value",
] as const;
type Ranked = Candidate & { readonly rank: (typeof RANKS)[number] };

/** For each map. It keeps maps of thousands of ids from taking all the time. */
const MOST_KEYS = 50;

/** The markers that hold in every specimen, the best first, and otherwise in the order of the keys. */
export function findCandidates(specimens: readonly Specimen[]): Candidate[] {
  /** `found` has, for each specimen, the values that the path leads to. */
  function under(path: readonly MarkerStep[], found: readonly Value[][]): Ranked[] {
    if (path.length >= MOST_DEPTH || found.some((values) => values.length === 0)) return [];
    const lists = found.map((values) => values.filter((value) => Array.isArray(value)));
    if (lists.every((own) => own.length > 0)) {
      // A root list is entered by position, and never by a wildcard.
      const isRoot = path.length === 0;
      const elements = lists.map((own) => own.flat().slice(0, isRoot ? 1 : undefined));
      return under([...path, isRoot ? 0 : null], elements);
    }
    const maps = found.map((values) => values.filter((value) => value instanceof Map));
    const areChosen = maps.flat().every((map) => hasChosenKeys(map, path.at(-1)));
    const keys = (areChosen ? [] : [...new Set(maps[0]?.flatMap((map) => [...map.keys()]))]).filter(
      (key) => maps.every((own) => own.some((map) => map.has(key))),
    );
    const others = maps.map((own) =>
      own.flatMap((map) =>
        [...map].flatMap(([key, member]) =>
          member instanceof Map && !keys.includes(key) ? [member] : [],
        ),
      ),
    );
    return [
      ...keys
        .slice(0, path.length > 0 ? MOST_KEYS : undefined)
        .flatMap((key) => at(path, key, maps)),
      ...under([...path, null], others),
    ];
  }

  function at(path: readonly MarkerStep[], key: string, maps: Map<string, Value>[][]): Ranked[] {
    const steps = [...path, key];
    const having = maps.map((own) => own.filter((map) => map.has(key)));
    const found = having.map((own) => own.map((map) => map.get(key) ?? null));
    const position = positionOf(
      specimens.flatMap(({ places }, at) => places.get(having[at]?.[0] as Value)?.get(key) ?? []),
    );
    const isOptional =
      position === "middle" || position === "either" || looksOptional(key, found.flat());
    const own = sharedTests(key, found.flat()).map(({ test, basis }): Ranked => {
      const marker: Marker = { kind: "key", path, key, tests: [test] };
      const rank = rankOf(basis, path, key, isOptional);
      return { marker, steps, position, rank, basis: rank === "value" ? "value" : basis };
    });
    return isDataKey(key) ? own : [...own, ...under(steps, found)];
  }

  const roots = specimens.map(({ value }) => [value]);
  const found = specimens.length > 0 ? under([], roots) : [];
  const order = ({ rank }: Ranked) => RANKS.indexOf(rank);
  return found.sort((a, b) => order(a) - order(b) || a.steps.length - b.steps.length);
}

function rankOf(
  basis: SharedTest["basis"],
  path: readonly MarkerStep[],
  key: string,
  isOptional: boolean,
): Ranked["rank"] {
  const isInner = path.some((step) => step !== 0);
  if (basis === "value") return "value";
  if (basis === "version") return isInner ? "value" : "declaration";
  if (basis === "key") {
    if (isOptional) return "optional key";
    return isInner ? "inner key" : isGenericKey(key) ? "generic key" : "key";
  }
  // A tag or an address deep in a document speaks of its own part, unless it is that of a schema.
  const isOfWhole = basis === "name" || (basis === "address" && /schema/i.test(key));
  return !isInner ? "declaration" : isOfWhole ? "inner name" : "value";
}

/** Whether `inner` tests the same key as `outer`, or descends through it. */
export function isOnPathOf(outer: Candidate, inner: Candidate): boolean {
  return outer.steps.every((step, depth) => step === inner.steps[depth]);
}

/** The chosen with one more, less any test of a key's presence or type that the new one implies. */
export function withCandidate<Each extends Candidate>(
  chosen: readonly Each[],
  added: Each,
): Each[] {
  const isImplied = (each: Candidate) =>
    ["key", "name", "required"].includes(each.basis) && isOnPathOf(each, added);
  return [...chosen.filter((each) => !isImplied(each)), added];
}

export function markersOf(candidates: readonly Candidate[]): Marker[] {
  return candidates.map(({ marker }) => marker);
}
