import { CORE_IDS, type Entry, isCoreId, type Registry } from "../language/entry.ts";
import type { Identification } from "../runtime/identifier.ts";

/**
 * The most specific entry with a PRONOM id that a file of this format also is: the entry itself,
 * or one that it outranks and that the file matches too (JSON-LD for an RO-Crate), or the syntax.
 */
export function nearestEntry(
  entry: Entry,
  { allMatches, syntax, dialect, wellFormed }: Identification,
  { entries, priorities }: Registry,
): Entry | undefined {
  if (entry.puid && !isCoreId(entry.id)) return entry;
  // Only the standard syntax, whole, is what PRONOM's broader records describe.
  if (!syntax || dialect || !wellFormed) return undefined;
  const outranks = (a: Entry, b: Entry) => priorities.get(a.id)?.has(b.id);
  const broader = allMatches
    .map((match) => match.entry)
    .filter((other) => other.puid && outranks(entry, other));
  const nearest = broader.find((low) => !broader.some((high) => outranks(high, low)));
  return nearest ?? coresOf(entries).get(CORE_IDS[syntax]);
}

const cores = new WeakMap<readonly Entry[], ReadonlyMap<string, Entry>>();

function coresOf(entries: readonly Entry[]): ReadonlyMap<string, Entry> {
  const known =
    cores.get(entries) ??
    new Map(entries.filter(({ id }) => isCoreId(id)).map((entry) => [entry.id, entry]));
  cores.set(entries, known);
  return known;
}
