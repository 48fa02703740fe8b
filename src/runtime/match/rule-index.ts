import type { Entry } from "../../language/entry.ts";
import type { Marker } from "../../language/rule.ts";
import type { Value } from "../value.ts";
import { holdsWhenAbsent } from "./evaluate.ts";

/** A key of a root map, or this for a root that is a list. */
const LIST = Symbol("list");
type RootKey = string | typeof LIST;

/** Files each rule under something that the root must have, so that a document meets few rules. */
export class RuleIndex {
  private readonly entries: readonly Entry[];
  private readonly byKey = new Map<RootKey, number[]>();
  private readonly unindexed: number[] = [];
  /** For each rule, the last document that it was tried on: one may be filed under several keys. */
  private readonly triedOn: Float64Array;
  private document = 0;

  constructor(entries: readonly Entry[]) {
    this.entries = entries;
    this.triedOn = new Float64Array(entries.length);
    entries.forEach(({ markers }, position) => {
      const keys = this.rarestKeys(markers);
      if (!keys) this.unindexed.push(position);
      for (const key of keys ?? []) {
        const positions = this.byKey.get(key);
        if (positions) positions.push(position);
        else this.byKey.set(key, [position]);
      }
    });
  }

  /** The entries that pass `test`, in their given order, of those that can match this root. */
  filter(root: Value, test: (entry: Entry) => boolean): Entry[] {
    const found: number[] = [];
    const document = ++this.document;
    const tryAll = (positions?: readonly number[]) => {
      if (!positions) return;
      for (const position of positions) {
        if (this.triedOn[position] === document) continue;
        this.triedOn[position] = document;
        if (test(this.entries[position] as Entry)) found.push(position);
      }
    };
    tryAll(this.unindexed);
    if (root instanceof Map) for (const key of root.keys()) tryAll(this.byKey.get(key));
    else if (Array.isArray(root)) tryAll(this.byKey.get(LIST));
    return found.sort((a, b) => a - b).map((position) => this.entries[position] as Entry);
  }

  /** Any one marker's keys would do; these have the fewest rules filed under them so far. */
  private rarestKeys(markers: readonly Marker[]): RootKey[] | undefined {
    let best: RootKey[] | undefined;
    let least = Infinity;
    for (const marker of markers) {
      const keys = this.keysNeededBy(marker);
      const load = keys?.reduce((sum, key) => sum + 1 + (this.byKey.get(key)?.length ?? 0), 0);
      if (load === undefined || load >= least) continue;
      best = keys;
      least = load;
    }
    return best;
  }

  /** The marker holds only if the root has one of these. */
  private keysNeededBy(marker: Marker): RootKey[] | undefined {
    if (marker.kind === "any") {
      const branches = marker.branches.map((branch) => this.rarestKeys(branch));
      return branches.every((keys) => keys !== undefined) ? branches.flat() : undefined;
    }
    if (marker.xml) return marker.xml.subject === "root" && marker.key ? [marker.key] : undefined;
    const first = marker.path[0];
    if (first === null) return undefined;
    if (first !== undefined) return [typeof first === "number" ? LIST : first];
    return marker.tests.every(holdsWhenAbsent) ? undefined : [marker.key];
  }
}
