import type { Entry } from "../../language/entry.ts";
import type { Marker } from "../../language/rule.ts";
import type { Value } from "../value.ts";
import { holdsWhenAbsent } from "./evaluate.ts";

/** A key of a root map, or this for a root that is a list. */
const LIST = Symbol("list");
type Gate = string | typeof LIST;

/** Files each rule under something that the root must have, so that a document meets few rules. */
export class RuleIndex {
  private readonly entries: readonly Entry[];
  private readonly gated = new Map<Gate, number[]>();
  private readonly ungated: number[] = [];
  /** For each rule, the last document that it was tried on: one may lie behind several gates. */
  private readonly triedOn: Float64Array;
  private document = 0;

  constructor(entries: readonly Entry[]) {
    this.entries = entries;
    this.triedOn = new Float64Array(entries.length);
    entries.forEach(({ markers }, position) => {
      const gates = this.quietestGates(markers);
      if (!gates) this.ungated.push(position);
      for (const gate of gates ?? []) {
        const positions = this.gated.get(gate);
        if (positions) positions.push(position);
        else this.gated.set(gate, [position]);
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
    tryAll(this.ungated);
    if (root instanceof Map) for (const key of root.keys()) tryAll(this.gated.get(key));
    else if (Array.isArray(root)) tryAll(this.gated.get(LIST));
    return found.sort((a, b) => a - b).map((position) => this.entries[position] as Entry);
  }

  /** Any one marker's gates would do; these have the fewest rules behind them so far. */
  private quietestGates(markers: readonly Marker[]): Gate[] | undefined {
    let best: Gate[] | undefined;
    let least = Infinity;
    for (const marker of markers) {
      const gates = this.gatesOf(marker);
      const load = gates?.reduce((sum, gate) => sum + 1 + (this.gated.get(gate)?.length ?? 0), 0);
      if (load === undefined || load >= least) continue;
      best = gates;
      least = load;
    }
    return best;
  }

  /** The marker holds only if the root has one of these. */
  private gatesOf(marker: Marker): Gate[] | undefined {
    if (marker.kind === "any") {
      const branches = marker.branches.map((branch) => this.quietestGates(branch));
      return branches.every((gates) => gates !== undefined) ? branches.flat() : undefined;
    }
    const first = marker.path[0];
    if (first === null) return undefined;
    if (first !== undefined) return [typeof first === "number" ? LIST : first];
    return marker.tests.every(holdsWhenAbsent) ? undefined : [marker.key];
  }
}
