// `--only` and `--except`: an archive installs the formats that it holds.
import { type Entry, isCoreId, type Registry } from "./entry.ts";

export interface Selection {
  /** Categories, ids and PUIDs. */
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

/** Stands for the entries that are ZIP files, whatever their category. */
export const CONTAINERS = "containers";

/** Stands for the entries of XML, and for plain XML. */
const XML = "xml";

/** The bare syntaxes stay unless `except` names them. */
export function selectEntries(registry: Registry, { only, except }: Selection): Registry {
  if (!only && !except) return registry;
  const isKept = (entry: Entry) =>
    (!only || isCoreId(entry.id) || only.some((word) => names(word, entry))) &&
    !except?.some((word) => names(word, entry));
  const kept = registry.entries.filter(isKept);
  const ids = new Set(kept.map(({ id }) => id));
  // An entry that is left out on purpose must not be reported as missing.
  const isLeftOut = (id: string) => !ids.has(id) && registry.priorities.has(id);
  const entries = kept.map((entry) => ({
    ...entry,
    supersedes: entry.supersedes.filter((id) => !isLeftOut(id)),
  }));
  const priorities = [...registry.priorities]
    .filter(([id]) => ids.has(id))
    .map(([id, lower]) => [id, new Set([...lower].filter((each) => ids.has(each)))] as const);
  return { entries, priorities: new Map(priorities) };
}

/** The words that name no entry. */
export function unknownWords({ entries }: Registry, words: readonly string[]): string[] {
  return words.filter(
    (word) => word !== CONTAINERS && word !== XML && !entries.some((entry) => names(word, entry)),
  );
}

export function categoriesOf({ entries }: Registry): string[] {
  return [...new Set(entries.flatMap(({ category }) => category ?? []))].sort();
}

function names(word: string, { id, puid, category, container, syntaxes }: Entry): boolean {
  const own = [id, puid, category, container && CONTAINERS, syntaxes.find((each) => each === XML)];
  return own.some((each) => each?.toLowerCase() === word.toLowerCase());
}
