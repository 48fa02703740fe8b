import { CORE_IDS, type Entry, isCoreId, type Registry } from "../language/entry.ts";
import type { Identification } from "../runtime/identifier.ts";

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
  const outranks = (a: Entry, b: Entry) => priorities.get(a.id)?.has(b.id);
  const broader = allMatches
    .map((match) => match.entry)
    .filter((other) => other.puid && outranks(entry, other));
  const nearest = broader.find((low) => !broader.some((high) => outranks(high, low)));
  return (nearest ?? coresOf(entries).get(CORE_IDS[syntax]))?.puid;
}

const cores = new WeakMap<readonly Entry[], ReadonlyMap<string, Entry>>();

function coresOf(entries: readonly Entry[]): ReadonlyMap<string, Entry> {
  const known =
    cores.get(entries) ??
    new Map(entries.filter(({ id }) => isCoreId(id)).map((entry) => [entry.id, entry]));
  cores.set(entries, known);
  return known;
}
