// The markers that hold in every document which a schema accepts. Keywords that are not read here
// can only make a schema stricter, so passing over them loses no document.
import { describeMarker } from "../../language/describe-marker.ts";
import type { Marker, MarkerStep } from "../../language/rule.ts";
import { AMPLE_POINTS, strengthOf } from "../../language/strength.ts";
import { childOf, type Value } from "../../runtime/value.ts";
import { type Candidate, markersOf, withCandidate } from "../infer/candidates.ts";
import { MOST_DEPTH } from "../infer/specimen.ts";
import { type Keywords, listAt, type SchemaDocument } from "./schema-document.ts";
import { typesOf, typeTest, valueTests } from "./value-tests.ts";

const MOST_MARKERS = 4;
const MOST_IN_BRANCH = 2;
const MOST_VARIANTS = 8;
const MOST_BRANCHES = 24;
const MOST_KEYS = 100;
/** Bounds the work on a schema whose alternatives refer to each other, and their nesting. */
const [MOST_VISITS, MOST_NESTED] = [5000, 4];

interface Place {
  readonly steps: readonly MarkerStep[];
  readonly schemas: readonly Keywords[];
  /** The lists of `oneOf` and `anyOf` of which a branch is already among the schemas. */
  readonly decided: readonly (readonly Value[])[];
}

export function findRequirements(document: SchemaDocument): Candidate[] {
  let visits = 0;

  function at(place: Place): Candidate[] {
    if (++visits > MOST_VISITS) return [];
    const own = [...ofValue(place), ...ofMembers(place), ...ofElements(place)];
    const choices = place.schemas
      .flatMap((schema) => [listAt(schema, "oneOf"), listAt(schema, "anyOf")])
      .filter((list) => list.length > 0 && list.length <= MOST_BRANCHES)
      .filter((list) => !place.decided.includes(list) && place.decided.length < MOST_NESTED);
    return [...own, ...choices.flatMap((list) => ofBranches(place, list, choices, own))];
  }

  function ofValue({ steps, schemas }: Place): Candidate[] {
    const key = steps.at(-1);
    if (typeof key !== "string") return [];
    const fixed = valueTests(schemas);
    const branches = (fixed ?? [typeTest(schemas)]).map((test): [Marker] => [
      { kind: "key", path: steps.slice(0, -1), key, tests: [test] },
    ]);
    const [only, another] = branches;
    const marker: Marker = only && !another ? only[0] : { kind: "any", branches };
    return [{ marker, steps, basis: fixed ? "fixed" : "required", position: "start" }];
  }

  function ofMembers({ steps, schemas }: Place): Candidate[] {
    if (steps.length >= MOST_DEPTH || !isMap(steps, schemas)) return [];
    const keys = schemas.flatMap((schema) => listAt(schema, "required"));
    return [...new Set(keys)].slice(0, MOST_KEYS).flatMap((key) => {
      if (typeof key !== "string") return [];
      const stated = schemas.map((schema) => childOf(schema.get("properties"), key));
      return at({ steps: [...steps, key], decided: [], schemas: document.expand(stated) });
    });
  }

  /** An empty root list is valid, but could never be identified. Any other list must not be empty. */
  function ofElements({ steps, schemas }: Place): Candidate[] {
    const isRoot = steps.length === 0;
    if (steps.length >= MOST_DEPTH || typesOf(schemas)?.join() !== "list") return [];
    const isFilled = isRoot || schemas.some((schema) => Number(schema.get("minItems")) > 0);
    const first = schemas.map((schema) => {
      const items = schema.get("prefixItems") ?? schema.get("items");
      return Array.isArray(items) ? items[0] : items;
    });
    const inner = { steps: [...steps, isRoot ? 0 : null], decided: [] };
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
    const addsSomething = (each: Candidate) =>
      !isCommon(each) && (each.basis !== "required" || each.steps.length > place.steps.length);
    const picks = branches.map((found) => pick(found.filter(addsSomething), MOST_IN_BRANCH));
    if (picks.length < 2 || picks.some((chosen) => chosen.length === 0)) return common;
    const distinct = new Map(picks.map((chosen) => [chosen.map(idOf).join(), chosen]));
    const marker: Marker = { kind: "any", branches: [...distinct.values()].map(markersOf) };
    return [...common, { marker, steps: place.steps, basis: "forms", position: "start" }];
  }

  return at({ steps: [], schemas: document.expand([document.root]), decided: [] });
}

/** The few that say most, and that do not multiply the signatures too far. */
export function pick(candidates: readonly Candidate[], most: number = MOST_MARKERS): Candidate[] {
  let chosen: Candidate[] = [];
  const weigh = (all: readonly Candidate[]) => strengthOf(markersOf(all));
  const variants = (all: readonly Candidate[]) => variantsOf(markersOf(all));
  // What is required loses no file, so a rule takes more of it than it would from samples.
  while (chosen.length < most && weigh(chosen) < 2 * AMPLE_POINTS) {
    const [best] = candidates
      .filter((added) => !chosen.some((each) => idOf(each) === idOf(added)))
      .map((added) => {
        const all = withCandidate(chosen, added);
        // A key at the root is surer to lie where a signature looks.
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
      only?.kind === "key" && more.length === 0 ? JSON.stringify([...only.path, only.key]) : at,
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

function idOf({ marker }: Candidate): string {
  return describeMarker(marker);
}
