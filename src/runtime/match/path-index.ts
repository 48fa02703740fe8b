// Files things under what a document must have for them to matter, so that it meets few of them.
//
// {"GOTO": [null], "KEY": "type", "IS": "a"} is filed under any member, then "type", then "a".
import type { KeyMarker, MarkerStep, Test } from "../../language/rule.ts";
import { childOf, isScalar, type Value } from "../value.ts";
import { holdsWhenAbsent, passesAll } from "./evaluate.ts";
import { remembering } from "./remembering.ts";

/** The path leads to a value. If that is a string, it passes the tests. */
export interface Requirement {
  readonly path: readonly MarkerStep[];
  readonly tests?: readonly Test[];
}

/** What a marker with KEY cannot hold without. */
export function requirementOf({ path, key, tests }: KeyMarker): Requirement {
  return tests.every(holdsWhenAbsent) ? { path } : { path: [...path, key], tests };
}

interface Filed<Item> extends Requirement {
  readonly item: Item;
}

export class PathIndex<Item> {
  private readonly depth: number;
  /** Sorted only when a document comes here, since a short run meets few of the rules' keys. */
  private unsorted: Filed<Item>[] = [];
  private readonly here: Filed<Item>[] = [];
  private byKey: Map<string, PathIndex<Item>> | undefined = undefined;
  private byPosition: Map<number, PathIndex<Item>> | undefined = undefined;
  private wildcard: PathIndex<Item> | undefined = undefined;
  private byValue: ((text: string) => Filed<Item>[]) | undefined = undefined;

  /** It is for the values that the first `depth` steps of the paths lead to. */
  constructor(depth = 0) {
    this.depth = depth;
  }

  add({ path, tests }: Requirement, item: Item): void {
    this.unsorted.push({ path, tests, item });
  }

  /** Each item whose requirement the value meets, and perhaps a few more. Most values meet none. */
  collect(value: Value, earlier?: Set<Item>): Set<Item> | undefined {
    if (this.unsorted.length > 0) this.sort();
    const { here, byKey, byPosition, wildcard } = this;
    let items = earlier;
    if (here.length > 0) {
      const met = typeof value === "string" ? this.passedBy(value) : here;
      for (const { item } of met) items = (items ?? new Set<Item>()).add(item);
    }
    if (isScalar(value)) return items;
    if (value instanceof Map) {
      for (const key of value.keys()) {
        items = byKey?.get(key)?.collect(value.get(key) as Value, items) ?? items;
      }
    } else if (byPosition) {
      for (const [position, index] of byPosition) {
        const element = childOf(value, position);
        if (element !== undefined) items = index.collect(element, items);
      }
    }
    if (wildcard) for (const member of value.values()) items = wildcard.collect(member, items);
    return items;
  }

  private passedBy(text: string): readonly Filed<Item>[] {
    this.byValue ??= remembering((text) =>
      this.here.filter(({ tests = [] }) => passesAll(tests, text)),
    );
    return this.byValue(text);
  }

  private sort(): void {
    for (const filed of this.unsorted) {
      const step = filed.path[this.depth];
      if (step === undefined) this.here.push(filed);
      else this.below(step).unsorted.push(filed);
    }
    this.unsorted = [];
    this.byValue = undefined;
  }

  private below(step: MarkerStep): PathIndex<Item> {
    if (step === null) {
      this.wildcard ??= new PathIndex(this.depth + 1);
      return this.wildcard;
    }
    if (typeof step === "string") {
      this.byKey ??= new Map();
      return this.belowIn(this.byKey, step);
    }
    this.byPosition ??= new Map();
    return this.belowIn(this.byPosition, step);
  }

  private belowIn<Step>(indexes: Map<Step, PathIndex<Item>>, step: Step): PathIndex<Item> {
    const index = indexes.get(step) ?? new PathIndex(this.depth + 1);
    indexes.set(step, index);
    return index;
  }
}
