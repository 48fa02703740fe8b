import type { Entry, Registry } from "../../language/entry.ts";
import { SYNTAXES } from "../../language/rule.ts";

export const CORE_NAMES: readonly string[] = SYNTAXES.map((syntax) => syntax.toUpperCase());

/** The entry with this id, in any letter case. `JSON` and the like are short for the core ids. */
export function entryWithId({ entries }: Registry, id: string): Entry | undefined {
  const wanted = CORE_NAMES.includes(id) ? `jrid:${id}` : id;
  return entries.find((entry) => entry.id.toLowerCase() === wanted.toLowerCase());
}

/** The entries with this PUID, or else those with a name that holds every word of the query. */
export function searchEntries({ entries }: Registry, query: string): Entry[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === "") return [];
  const byPuid = entries.filter(({ puid }) => puid?.toLowerCase() === wanted);
  if (byPuid.length > 0) return byPuid;
  const words = wanted.split(/\s+/);
  const namesOf = (entry: Entry) => Object.values(entry.names).map((name) => name.toLowerCase());
  const isExact = (entry: Entry) => Number(namesOf(entry).includes(wanted));
  return entries
    .filter((entry) => namesOf(entry).some((name) => words.every((word) => name.includes(word))))
    .sort((a, b) => isExact(b) - isExact(a));
}
