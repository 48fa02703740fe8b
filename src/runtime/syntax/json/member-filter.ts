import type { Search } from "../../match/selection.ts";
import type { Value } from "../../value.ts";

/**
 * One member would do for each search, were it not that a repeated key takes its value back. The
 * answer is wrong only if this many are taken back, and one that found no room is not.
 */
const MOST_KEPT = 16;

/** Puts into a map those of its members that a wildcard needs, however many pass by. */
export class MemberFilter {
  private readonly map: Map<string, Value>;
  private readonly searches: readonly { readonly passes: Search; readonly keys: Set<string> }[];
  /** It stays in any case, to show that the map equals no operand of IS. */
  private firstKey: string | undefined = undefined;

  constructor(map: Map<string, Value>, searches: readonly Search[]) {
    this.map = map;
    this.searches = searches.map((passes) => ({ passes, keys: new Set() }));
  }

  /** False once no value under this key could change the map, so that it need not be built. */
  wants(key: string): boolean {
    if (key === (this.firstKey ?? key)) return true;
    return this.searches.some(({ keys }) => keys.size < MOST_KEPT || keys.has(key));
  }

  offer(key: string, value: Value): void {
    this.firstKey ??= key;
    let isKept = key === this.firstKey;
    let wasKept = false;
    for (const { passes, keys } of this.searches) {
      if (keys.size > 0 && keys.delete(key)) wasKept = true;
      if (keys.size === MOST_KEPT || !passes(value)) continue;
      keys.add(key);
      isKept = true;
    }
    if (isKept) this.map.set(key, value);
    else if (wasKept) this.map.delete(key);
  }
}
