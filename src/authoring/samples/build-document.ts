import type { KeyMarker, Marker, PathStep, Test } from "../../language/rule.ts";
import { holds } from "../../runtime/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import { chooseValue, passes } from "./choose-value.ts";

/** Each ANY multiplies the ways through a rule, so the search gives up in the end. */
const MOST_STEPS = 2000;
/** A position past this would make a sample of nothing but padding. */
const LONGEST_LIST = 100_000;

/** The least document in which all the markers hold, if one can be found. */
export function buildDocument(markers: readonly Marker[]): Value | undefined {
  let steps = 0;

  function search(chosen: readonly KeyMarker[], pending: readonly Marker[]): Value | undefined {
    if (steps++ > MOST_STEPS) return undefined;
    const known = [...chosen, ...pending.filter((marker) => marker.kind === "key")];
    const document = build(known.map(({ path, key, tests }) => ({ path: [...path, key], tests })));
    if (document === undefined || !known.every((each) => holds(each, document))) return undefined;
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

/** Tests of the value at the end of a path. */
interface Demand {
  readonly path: readonly PathStep[];
  readonly tests: readonly Test[];
}

function build(demands: readonly Demand[]): Value | undefined {
  const tests = demands.flatMap(({ path, tests }) => (path.length === 0 ? tests : []));
  const deeper = demands.filter(({ path }) => path.length > 0);
  if (deeper.length === 0 || tests.some(({ op }) => op === "IS")) return chooseValue(tests);
  const under = (step: PathStep, matches = (other?: PathStep) => other === step) =>
    deeper.flatMap(({ path, tests }) => (matches(path[0]) ? { path: path.slice(1), tests } : []));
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
