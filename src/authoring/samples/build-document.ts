import type { KeyMarker, Marker, MarkerStep, Test } from "../../language/rule.ts";
import { xmlTestOf } from "../../language/xml-markers.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import { chooseValue, passes } from "./choose-value.ts";
import { buildXmlDocument } from "./xml-documents.ts";

/** Each ANY multiplies the ways through a rule, so the search gives up in the end. */
const MOST_STEPS = 2000;
/** A position past this would make a sample of nothing but padding. */
const LONGEST_LIST = 100_000;
/** Building and writing a sample both recurse. */
const LONGEST_PATH = 500;

/** The least document in which all the markers hold, if one can be found. */
export function buildDocument(markers: readonly Marker[]): Value | undefined {
  let steps = 0;

  function search(chosen: readonly KeyMarker[], pending: readonly Marker[]): Value | undefined {
    if (steps++ > MOST_STEPS) return undefined;
    const known = [...chosen, ...pending.filter((marker) => marker.kind === "key")];
    // Wildcards share one member, as in most real documents, unless their tests clash.
    const document = attempt(known, () => 0) ?? attempt(known, (index) => index);
    if (document === undefined) return undefined;
    const [any, ...rest] = pending.filter((marker) => marker.kind === "any");
    if (!any) return document;
    for (const branch of any.branches) {
      const found = search(known, [...branch, ...rest]);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  return search([], markers);
}

function attempt(
  markers: readonly KeyMarker[],
  memberOf: (index: number) => number,
): Value | undefined {
  if (markers.some(({ path }) => path.length > LONGEST_PATH)) return undefined;
  const xmlTests = markers.flatMap((marker) => xmlTestOf(marker) ?? []);
  const demands = markers.map(({ path, key, tests }, index) => ({
    path: [...path, key],
    tests,
    member: memberOf(index),
  }));
  const document = xmlTests.length > 0 ? buildXmlDocument(xmlTests) : build(demands);
  return document !== undefined && markers.every((each) => holds(each, document))
    ? document
    : undefined;
}

/** Tests of the value at the end of a path. */
interface Demand {
  readonly path: readonly MarkerStep[];
  readonly tests: readonly Test[];
  /** Demands with the same number share the member that is made up for a wildcard. */
  readonly member: number;
}

/** Gives each wildcard that comes first a key or a position that no other demand names. */
function placeWildcards(demands: readonly Demand[], tests: readonly Test[]): Demand[] {
  const named = demands.map(({ path }) => path[0]);
  const positions = named.filter((step) => typeof step === "number");
  const wantsList = (test: Test) =>
    test.op === "ISTYPE" ? test.type === "list" : test.op === "HAS";
  const isList = positions.length > 0 || tests.some(wantsList);
  const firstFree = Math.max(0, ...positions.map((at) => at + 1));
  return demands.map((demand) => {
    if (demand.path[0] !== null) return demand;
    let key = `member${demand.member + 1}`;
    while (named.includes(key)) key += "_";
    return { ...demand, path: demand.path.with(0, isList ? firstFree + demand.member : key) };
  });
}

function build(demands: readonly Demand[]): Value | undefined {
  const tests = demands.flatMap(({ path, tests }) => (path.length === 0 ? tests : []));
  const deeper = placeWildcards(
    demands.filter(({ path }) => path.length > 0),
    tests,
  );
  if (deeper.length === 0 || tests.some(({ op }) => op === "IS")) return chooseValue(tests);
  const under = (step: MarkerStep) =>
    deeper.flatMap((each) => (each.path[0] === step ? { ...each, path: each.path.slice(1) } : []));
  const steps = [...new Set(deeper.flatMap(({ path }) => path.slice(0, 1)))];
  const positions = steps.filter((step) => typeof step === "number");
  if (positions.length === 0) {
    return new Map(
      steps.flatMap((step): [string, Value][] => {
        const value = build(under(step));
        return value === undefined ? [] : [[String(step), value]];
      }),
    );
  }
  const head = Math.max(0, ...positions.map((at) => at + 1));
  const tail = Math.max(0, ...positions.map((at) => -at));
  if (head + tail > LONGEST_LIST) return undefined;
  const element = (at: number) => (positions.includes(at) && build(under(at))) || new Map();
  const first = Array.from({ length: head }, (_, at) => element(at));
  const last = Array.from({ length: tail }, (_, at) => element(at - tail));
  const sought = tests.flatMap((test) =>
    test.op === "HAS" && !passes([test], [...first, ...last])
      ? [chooseValue(test.tests) ?? null]
      : [],
  );
  return [...first, ...sought, ...last];
}
