import { CORE_IDS, type Entry, isCoreId, type Registry } from "../language/entry.ts";
import type { Identification } from "../runtime/identifier.ts";
import { mostSpecific } from "../runtime/match/matcher.ts";

export const ZIP_PUID = "x-fmt/263";

/**
 * The most specific PRONOM id that a file of this format has a right to: the entry's own, or that
 * of one which it outranks and which the file matches too (JSON-LD for an RO-Crate), or its syntax's.
 */
export function nearestPuid(
  entry: Entry,
  { allMatches, syntax, dialect, wellFormed }: Identification,
  { entries, priorities }: Registry,
): string | undefined {
  if (entry.puid && !isCoreId(entry.id)) return entry.puid;
  if (entry.container) return ZIP_PUID;
  // Only the standard syntax, whole, is what PRONOM's broader records describe.
  if (!syntax || dialect || !wellFormed) return undefined;
  const outranked = priorities.get(entry.id);
  const broader = allMatches.filter((other) => other.entry.puid && outranked?.has(other.entry.id));
  const [nearest] = mostSpecific(broader, priorities);
  return (nearest?.entry ?? coresOf(entries).get(CORE_IDS[syntax]))?.puid;
}

const cores = new WeakMap<readonly Entry[], ReadonlyMap<string, Entry>>();

function coresOf(entries: readonly Entry[]): ReadonlyMap<string, Entry> {
  const known =
    cores.get(entries) ??
    new Map(entries.filter(({ id }) => isCoreId(id)).map((entry) => [entry.id, entry]));
  cores.set(entries, known);
  return known;
}
