import type { PlannedEntry } from "../../../compiler/plan-entries.ts";
import type { KeyMarker, Marker } from "../../../language/rule.ts";
import { holds, holdsWhenAbsent } from "../../../runtime/match/evaluate.ts";
import type { Value } from "../../../runtime/value.ts";

/**
 * True when all that keeps a document from an entry is what bytes are known not to see: how deep a
 * key lies, or a test that the compiler reported as approximate. It looks at values, not bytes, so
 * that a fault in a signature cannot explain itself.
 */
export function isKnownOverMatch(
  { entry, plan }: PlannedEntry,
  records: readonly Value[],
): boolean {
  const values = records.flatMap(withDescendants);
  return entry.markers.every((marker, index) => {
    const kinds = plan.approximations
      .filter((each) => each.marker === index)
      .map(({ kind }) => kind);
    if (marker.kind === "any" && kinds.includes("left-out")) return true;
    return holdsSomewhere(marker, values, kinds.includes("partial"));
  });
}

function holdsSomewhere(marker: Marker, values: readonly Value[], isPartial: boolean): boolean {
  if (marker.kind === "any") {
    return marker.branches.some((branch) =>
      branch.every((each) => holdsSomewhere(each, values, isPartial)),
    );
  }
  const found = (key: string, tests: KeyMarker["tests"]) =>
    values.some(
      (value) => holds({ kind: "key", path: [], key, tests }, value) || passesForKey(value, key),
    );
  const tests = marker.tests.filter((test) => !holdsWhenAbsent(test));
  return (
    marker.path.every((step) => typeof step !== "string" || found(step, [{ op: "EXISTS" }])) &&
    tests.every((test) => found(marker.key, [isPartial ? { op: "EXISTS" } : test]))
  );
}

/** Signatures take a string for a key if long white space follows it, as it may a last value. */
function passesForKey(container: Value, key: string): boolean {
  if (container instanceof Map) return [...container.values()].includes(key);
  return Array.isArray(container) && container.at(-1) === key;
}

function withDescendants(value: Value): Value[] {
  if (typeof value !== "object" || value === null) return [];
  return [value, ...[...value.values()].flatMap(withDescendants)];
}
