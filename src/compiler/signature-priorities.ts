import type { Entry, Registry } from "../language/entry.ts";
import { implies } from "../language/implication.ts";
import type { KeyMarker, Marker } from "../language/rule.ts";

/** For each name, all the names that it has priority over, directly or not. */
export type Priorities = ReadonlyMap<string, ReadonlySet<string>>;

/**
 * The registry's priorities, between the names that entries are reported under. Entries that share
 * a name can turn a chain into a circle; the edge that would close it is left out.
 */
export function signaturePriorities(
  registry: Registry,
  nameOf: (entry: Entry) => string,
): Priorities {
  const formats = registry.entries.filter(({ id }) => registry.priorities.has(id));
  const names = new Map(formats.map((entry) => [entry.id, nameOf(entry)]));
  const lower = new Map([...names.values()].map((name) => [name, new Set<string>()]));
  const add = (winnerId: string, loserId: string) => {
    const [winner = "", loser = ""] = [names.get(winnerId), names.get(loserId)];
    if (winner === loser || lower.get(loser)?.has(winner) || lower.get(winner)?.has(loser)) return;
    const gained = [loser, ...(lower.get(loser) ?? [])];
    for (const [name, losers] of lower) {
      if (name === winner || losers.has(winner)) for (const each of gained) losers.add(each);
    }
  };
  for (const [id, losers] of registry.priorities) for (const loser of losers) add(id, loser);
  for (const entry of formats) {
    for (const other of withForbiddenKey(entry, formats)) add(other.id, entry.id);
  }
  return lower;
}

/**
 * A signature cannot test NOEXIST, so it also matches the formats that differ from its own by having
 * that key. Their priority puts this right, and costs no file its only name.
 */
function withForbiddenKey({ markers }: Entry, entries: readonly Entry[]): Entry[] {
  const forbidden = markers.filter(forbidsKey);
  const rest = markers.filter((marker) => !forbidsKey(marker));
  return forbidden.flatMap((marker) => {
    const present: Marker = { ...marker, tests: [{ op: "EXISTS" }] };
    return entries.filter((other) => implies(other.markers, [present, ...rest]));
  });
}

function forbidsKey(marker: Marker): marker is KeyMarker {
  return marker.kind === "key" && marker.tests.some(({ op }) => op === "NOEXIST");
}
