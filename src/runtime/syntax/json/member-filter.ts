import type { Search, Selection } from "../../match/selection.ts";
import type { Value } from "../../value.ts";

/**
 * One member would do for each search, were it not that a repeated key takes its value back. The
 * answer is wrong only if this many are taken back, and one that found no room is not.
 */
const MOST_KEPT = 16;

/** Puts into a map those of its members that a wildcard needs, however many pass by. */
export class MemberFilter {
  private readonly map: Map<string, Value>;
  private readonly selection: Selection;
  /** The keys by which each search has passed. Most maps have none. */
  private readonly found = new Map<Search, Set<string>>();
  /** It stays in any case, to show that the map equals no operand of IS. */
  private firstKey: string | undefined = undefined;

  constructor(map: Map<string, Value>, selection: Selection) {
    this.map = map;
    this.selection = selection;
  }

  /** False once no value under this key could change the map, so that it need not be built. */
  wants(key: string): boolean {
    if (this.found.size < this.selection.memberSearches.length || key === this.firstKey)
      return true;
    for (const keys of this.found.values()) if (keys.size < MOST_KEPT || keys.has(key)) return true;
    return false;
  }

  offer(key: string, value: Value): void {
    this.firstKey ??= key;
    let isKept = key === this.firstKey;
    const wasKept = this.found.size > 0 && this.takeBack(key);
    for (const passes of this.selection.searchesFor(value)) {
      if (passes(value) && this.keep(passes, key)) isKept = true;
    }
    if (isKept) this.map.set(key, value);
    else if (wasKept) this.map.delete(key);
  }

  /** @returns whether any search had passed by this key. */
  private takeBack(key: string): boolean {
    let wasKept = false;
    for (const keys of this.found.values()) if (keys.delete(key)) wasKept = true;
    return wasKept;
  }

  /** @returns whether there was room. */
  private keep(search: Search, key: string): boolean {
    const keys = this.found.get(search) ?? new Set();
    if (keys.size === MOST_KEPT) return false;
    this.found.set(search, keys.add(key));
    return true;
  }
}
