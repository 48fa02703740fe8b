import type { Entry, Registry } from "./entry.ts";
import { createSearch, type Found, searchableOf } from "./search.ts";
import { SYNTAXES } from "./syntaxes.ts";

export const CORE_NAMES: readonly string[] = SYNTAXES.map((syntax) => syntax.toUpperCase());

/** The entry with this id, in any letter case. `JSON` and the like are short for the core ids. */
export function entryWithId({ entries }: Registry, id: string): Entry | undefined {
  const wanted = CORE_NAMES.includes(id) ? `jrid:${id}` : id;
  return entries.find((entry) => entry.id.toLowerCase() === wanted.toLowerCase());
}

/** An id or a PUID: `fmt/13` must not find `fmt/1367`. */
const IDENTIFIER = /^(jrid:\S*|[\w-]+[:/]\d+)$/;

/** The entries with this PUID or this very name, or else those that the registry page would find. */
export function searchEntries({ entries }: Registry, query: string): Found<Entry> {
  const wanted = query.trim().toLowerCase();
  const byPuid = entries.filter(({ puid }) => puid?.toLowerCase() === wanted);
  if (byPuid.length > 0 || wanted === "" || IDENTIFIER.test(wanted)) {
    return { items: byPuid, isNear: false };
  }
  const namesOf = (entry: Entry) => Object.values(entry.names).map((name) => name.toLowerCase());
  const isExact = (entry: Entry) => namesOf(entry).includes(wanted);
  // A script that gives a whole name gets only entries with those words in a name, as it always has.
  const records = entries.some(isExact)
    ? entries.map((entry) => ({ entry, names: namesOf(entry).join(" "), facts: "" }))
    : entries.map((entry) => ({ entry, ...searchableOf(entry) }));
  const { items, isNear } = createSearch(records)(wanted);
  const found = items.map(({ entry }) => entry);
  return { items: found.sort((a, b) => Number(isExact(b)) - Number(isExact(a))), isNear };
}
