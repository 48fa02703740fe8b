// The markers that hold in every document which a schema accepts. Keywords that are not read here
// can only make a schema stricter, so passing over them loses no document.
import { describeMarker } from "../../language/describe-marker.ts";
import type { Marker, MarkerStep, Test } from "../../language/rule.ts";
import { childOf, type Value } from "../../runtime/value.ts";
import {
  anyOf,
  type Candidate,
  type Demand,
  demandsOf,
  type FormatCounter,
  rarityOf,
  weightOf,
} from "../infer/candidates.ts";
import { isBare } from "../infer/choose-markers.ts";
import { pathId } from "../infer/known-formats.ts";
import { MOST_DEPTH } from "../infer/specimen.ts";
import { namesFormat } from "../infer/weigh-key.ts";
import { type Keywords, listAt, type SchemaDocument } from "./schema-document.ts";
import { typesOf, typeTest, valueDemand } from "./value-tests.ts";

/** What is required loses no file, so a rule takes more of it than it would from samples. */
const AMPLE_WEIGHT = 12;
const MOST_MARKERS = 4;
const MOST_IN_BRANCH = 2;
const MOST_VARIANTS = 8;
const MOST_BRANCHES = 24;
const MOST_KEYS = 100;
/** Bounds the work on a schema whose alternatives refer to each other, and their nesting. */
const [MOST_VISITS, MOST_NESTED] = [5000, 4];

interface Place {
  readonly steps: readonly MarkerStep[];
  readonly above: readonly Demand[];
  readonly schemas: readonly Keywords[];
  /** The lists of `oneOf` and `anyOf` of which a branch is already among the schemas. */
  readonly decided: readonly (readonly Value[])[];
}

export function findRequirements(
  document: SchemaDocument,
  formatsWith: FormatCounter,
): Candidate[] {
  let visits = 0;
  const keyDemands = new Map<string, Demand>();

  function at(place: Place): Candidate[] {
    if (++visits > MOST_VISITS) return [];
    const own = [...ofValue(place), ...ofMembers(place), ...ofElements(place)];
    const choices = place.schemas
      .flatMap((schema) => [listAt(schema, "oneOf"), listAt(schema, "anyOf")])
      .filter((list) => list.length > 0 && list.length <= MOST_BRANCHES)
      .filter((list) => !place.decided.includes(list) && place.decided.length < MOST_NESTED);
    return [...own, ...choices.flatMap((list) => ofBranches(place, list, choices, own))];
  }

  function ofValue({ steps, above, schemas }: Place): Candidate[] {
    const key = steps.at(-1);
    if (typeof key !== "string") return [];
    const marker = (tests: readonly Test[]) => anyOf(steps.slice(0, -1), key, tests);
    const value = valueDemand(schemas);
    const demands = value ? [...above, certain(value.weight)] : above;
    const tests = value?.tests ?? [typeTest(schemas)];
    return [candidate(marker(tests), steps, value ? "fixed" : "required", demands)];
  }

  function ofMembers({ steps, above, schemas }: Place): Candidate[] {
    if (steps.length >= MOST_DEPTH || !isMap(steps, schemas)) return [];
    const keys = schemas.flatMap((schema) => listAt(schema, "required"));
    return [...new Set(keys)].slice(0, MOST_KEYS).flatMap((key) => {
      if (typeof key !== "string") return [];
      const inner = [...steps, key];
      const own = keyDemands.get(pathId(inner)) ?? certain(weighPlace(inner, key));
      keyDemands.set(pathId(inner), own);
      const stated = schemas.map((schema) => childOf(schema.get("properties"), key));
      const place = { steps: inner, above: [...above, own], decided: [] };
      return at({ ...place, schemas: document.expand(stated) });
    });
  }

  function weighPlace(steps: readonly MarkerStep[], key: string): number {
    // With no sample to tell by, one of those formats may be the schema's own.
    return rarityOf(key, Math.max(0, formatsWith(steps) - 1)) + (namesFormat(key, [null]) ? 3 : 0);
  }

  /** An empty root list is valid, but could never be identified. Any other list must not be empty. */
  function ofElements({ steps, above, schemas }: Place): Candidate[] {
    const isRoot = steps.length === 0;
    if (steps.length >= MOST_DEPTH || typesOf(schemas)?.join() !== "list") return [];
    const isFilled = isRoot || schemas.some((schema) => Number(schema.get("minItems")) > 0);
    const first = schemas.map((schema) => {
      const items = schema.get("prefixItems") ?? schema.get("items");
      return Array.isArray(items) ? items[0] : items;
    });
    const inner = { steps: [...steps, isRoot ? 0 : null], above, decided: [] };
    return isFilled ? at({ ...inner, schemas: document.expand(first) }) : [];
  }

  /** What the branches all require, and an ANY of what each of them adds. */
  function ofBranches(
    place: Place,
    list: readonly Value[],
    siblings: Place["decided"],
    own: readonly Candidate[],
  ): Candidate[] {
    const known = new Set(own.map(idOf));
    const branches = list
      .filter((branch) => branch !== false)
      .map((branch) => document.expand([...place.schemas, branch]))
      // A root that is a string or a number is no document to identify.
      .filter((schemas) => place.steps.length > 0 || mayHaveKeys(schemas))
      .map((schemas) => at({ ...place, schemas, decided: [...place.decided, ...siblings] }))
      .map((found) => found.filter((each) => !known.has(idOf(each))));
    const ids = branches.map((found) => new Set(found.map(idOf)));
    const isCommon = (each: Candidate) => ids.every((set) => set.has(idOf(each)));
    const common = branches[0]?.filter(isCommon) ?? [];
    const counted = new Set([...place.above, ...demandsOf([...own, ...common])]);
    const added = (chosen: Candidate[]) =>
      weightOf(demandsOf(chosen).filter((demand) => !counted.has(demand)));
    const picks = branches.map((found) =>
      pick(
        found.filter((each) => !isCommon(each) && added([each]) > 0),
        MOST_IN_BRANCH,
        AMPLE_WEIGHT / 2,
      ),
    );
    if (picks.length < 2 || picks.some((chosen) => chosen.length === 0)) return common;
    const distinct = new Map(picks.map((chosen) => [chosen.map(idOf).join(), chosen]));
    const markers = [...distinct.values()].map((chosen) => chosen.map(({ marker }) => marker));
    const inAll = [...counted].filter((demand) =>
      picks.every((chosen) => demandsOf(chosen).includes(demand)),
    );
    const demands = [...inAll, certain(Math.min(...picks.map(added)))];
    return [
      ...common,
      candidate({ kind: "any", branches: markers }, place.steps, "forms", demands),
    ];
  }

  return at({ steps: [], above: [], schemas: document.expand([document.root]), decided: [] });
}

/** The few that say most, and that do not multiply the signatures too far. */
export function pick(
  candidates: readonly Candidate[],
  most: number = MOST_MARKERS,
  ample: number = AMPLE_WEIGHT,
): Candidate[] {
  let chosen: Candidate[] = [];
  const weigh = (all: readonly Candidate[]) => weightOf(demandsOf(all));
  const variants = (all: readonly Candidate[]) => variantsOf(all.map(({ marker }) => marker));
  while (chosen.length < most && weigh(chosen) < ample) {
    const [best] = candidates
      .filter((added) => !chosen.some((each) => idOf(each) === idOf(added)))
      .map((added) => {
        const isImplied = (each: Candidate) =>
          isBare(each) && each.demands.every((demand) => added.demands.includes(demand));
        const all = [...chosen.filter((each) => !isImplied(each)), added];
        // A key at the root is surer to lie within a signature's reach.
        return { all, score: weigh(all) - 2 * added.steps.length - variants([added]) };
      })
      .filter(({ all }) => weigh(all) > weigh(chosen) && variants(all) <= MOST_VARIANTS)
      .sort((a, b) => b.score - a.score);
    if (!best) break;
    chosen = best.all;
  }
  return chosen;
}

/** Branches that test one key share a variant. */
function variantsOf(markers: readonly Marker[]): number {
  return markers.reduce((product, marker) => {
    if (marker.kind === "key") return product;
    const places = marker.branches.map(([only, ...more], at) =>
      only?.kind === "key" && more.length === 0 ? pathId([...only.path, only.key]) : at,
    );
    const apart = marker.branches.filter((_, at) => places.indexOf(places[at] ?? at) === at);
    return product * apart.reduce((sum, branch) => sum + variantsOf(branch), 0);
  }, 1);
}

/** Authors often leave out `type` beside `required`, and mean a map all the same. */
function isMap(steps: readonly MarkerStep[], schemas: readonly Keywords[]): boolean {
  const types = typesOf(schemas) ?? ["map"];
  const possible = steps.length > 0 ? types : types.filter(isContainer);
  return possible.join() === "map";
}

function mayHaveKeys(schemas: readonly Keywords[]): boolean {
  return typesOf(schemas)?.some(isContainer) ?? true;
}

function isContainer(type: string): boolean {
  return type === "map" || type === "list";
}

function candidate(
  marker: Marker,
  steps: readonly MarkerStep[],
  basis: Candidate["basis"],
  demands: readonly Demand[],
): Candidate {
  return { marker, steps, basis, demands, reach: "start", isLastResort: false };
}

function certain(weight: number): Demand {
  return { weight, chance: 1 };
}

function idOf({ marker }: Candidate): string {
  return describeMarker(marker);
}
