import type { KeyMarker, Marker, Test } from "../language/rule.ts";

/** Keys that say nothing of a format, being in use everywhere. */
const GENERIC_KEYS: ReadonlySet<string> = new Set(
  `$schema @context @id @type args attributes author body category children code color comment config
  content count created data date default description email enabled entries env error errors extends
  fields file files format height href icon id image include index info items key keywords kind label
  language level license link links list location message meta metadata method mode name namespace
  options output params path properties result results rules schema settings size source src status
  summary tags target text time timestamp title total type updated uri url user value values version
  width x y`.split(/\s+/),
);

/** This many generic keys together are rare enough. */
const ENOUGH_GENERIC_KEYS = 3;

export function isGenericKey(key: string): boolean {
  return GENERIC_KEYS.has(key.toLowerCase());
}

/** True when a document can satisfy the rule with only a generic key or two. */
export function isTooGeneric(markers: readonly Marker[]): boolean {
  return fewestKeys(markers).size < ENOUGH_GENERIC_KEYS && !markers.some(isDistinctive);
}

function isDistinctive(marker: Marker): boolean {
  if (marker.kind === "any") return marker.branches.every((branch) => branch.some(isDistinctive));
  return marker.tests.some(namesAValue) || requiredKeys(marker).some((key) => !isGenericKey(key));
}

function namesAValue(test: Test): boolean {
  switch (test.op) {
    case "EXISTS":
    case "NOEXIST":
    case "ISTYPE":
      return false;
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
    case "REGEX":
      return true;
    case "IS":
      return typeof test.value === "string" || (typeof test.value === "object" && !!test.value);
    case "HAS":
      return test.tests.some(namesAValue);
  }
}

function requiredKeys({ path, key, tests }: KeyMarker): string[] {
  const steps = tests.every(({ op }) => op === "NOEXIST") ? path : [...path, key];
  return steps.filter((step) => typeof step === "string");
}

function fewestKeys(markers: readonly Marker[]): Set<string> {
  const keys = markers.flatMap((marker) => {
    if (marker.kind === "key") return requiredKeys(marker);
    const [fewest = []] = marker.branches.map(fewestKeys).sort((a, b) => a.size - b.size);
    return [...fewest];
  });
  return new Set(keys);
}
