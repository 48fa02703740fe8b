import type { Entry } from "../../language/entry.ts";
import type { KeyMarker, Marker } from "../../language/rule.ts";
import type { Value } from "../value.ts";
import { holdsWhenAbsent } from "./evaluate.ts";
import { PathIndex, type Requirement, requirementOf } from "./path-index.ts";

/** An expression must be compiled, so nearly any other marker is better to file a rule under. */
const REGEX_COST = 10;
/** Of a marker that every document meets. */
const UNFILED_COST = 1e6;

/** Files each rule under one of its markers, or under one in each branch of an ANY. */
export class RuleIndex {
  private readonly entries: readonly Entry[];
  private readonly positions = new PathIndex<number>();
  /** How many rules are filed under each key so far. */
  private readonly loads = new Map<string, number>();

  constructor(entries: readonly Entry[]) {
    this.entries = entries;
    entries.forEach(({ markers }, position) => {
      this.file(markers, position);
    });
  }

  /** The entries that can match this root, in their given order. */
  candidates(root: Value): Entry[] {
    const positions = [...(this.positions.collect(root) ?? [])];
    return positions.sort((a, b) => a - b).map((position) => this.entries[position] as Entry);
  }

  private file(markers: readonly Marker[], position: number): void {
    const marker = this.cheapest(markers);
    if (!marker) this.positions.add({ path: [] }, position);
    else if (marker.kind === "any") {
      for (const branch of marker.branches) this.file(branch, position);
    } else {
      this.loads.set(marker.key, (this.loads.get(marker.key) ?? 0) + 1);
      this.positions.add(marker.xml ? xmlRequirementOf(marker) : requirementOf(marker), position);
    }
  }

  /** Any marker would do, since all must hold. */
  private cheapest(markers: readonly Marker[]): Marker | undefined {
    if (markers.length === 1) return markers[0];
    let best: Marker | undefined;
    let least = Infinity;
    for (const marker of markers) {
      const cost = this.costOf(marker);
      if (cost >= least) continue;
      best = marker;
      least = cost;
    }
    return best;
  }

  private costOf(marker: Marker): number {
    if (marker.kind === "any") {
      let sum = 0;
      for (const branch of marker.branches) {
        let least = UNFILED_COST;
        for (const each of branch) least = Math.min(least, this.costOf(each));
        sum += least;
      }
      return sum;
    }
    const { xml, key, tests } = marker;
    if (tests.every(holdsWhenAbsent) || (xml && xml.subject !== "root")) return UNFILED_COST;
    if (xml && !key) return REGEX_COST;
    const op = tests[0]?.op;
    const load = op === "IS" ? 0 : (this.loads.get(key) ?? 0) + 1;
    return 1 + load + (op === "REGEX" ? REGEX_COST : 0);
  }
}

/** The root's name, or else its namespace, in the value that `xml-nodes.ts` describes. */
function xmlRequirementOf({ xml, key, tests }: KeyMarker): Requirement {
  if (tests.every(holdsWhenAbsent)) return { path: [] };
  if (xml?.subject === "doctype") return { path: ["#doctype"] };
  if (xml?.subject !== "root") return { path: [] };
  return key ? { path: [key] } : { path: [null, null, "#ns"], tests: xml.namespace ?? undefined };
}
