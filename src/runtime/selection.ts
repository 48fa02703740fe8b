// What a set of rules can see of a document, so that a reader may drop the rest.
//
// For {"GOTO": "asset", "KEY": "version", "STARTSWITH": "2."} and {"KEY": "nodes", "ISTYPE": "list"},
// a gigabyte of glTF is read as {"asset": {"version": "2.0"}, "nodes": []}. Every marker gives the
// same answer on what is kept as on the whole.
import type { Entry } from "../language/entry.ts";
import {
  isLiteralList,
  type Literal,
  type Marker,
  type PathStep,
  type Test,
} from "../language/rule.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Value } from "./value.ts";

export interface Selection {
  /** Otherwise a string is read as "". */
  readonly keepsStrings: boolean;
  /** Otherwise a number is read as a zero of its type. */
  readonly keepsNumbers: boolean;
  readonly looksIntoMaps: boolean;
  member(key: string): Selection | undefined;
  /** What is asked of any element of a list. */
  readonly element?: Selection;
  /** How many elements must keep their place from the start, and from the end. */
  readonly head: number;
  readonly tail: number;
  readonly looksPastHead: boolean;
  /** Drops the elements between head and tail that change no answer. */
  thin(list: Value[]): Value[];
}

export const EVERYTHING: Selection = {
  keepsStrings: true,
  keepsNumbers: true,
  looksIntoMaps: true,
  member: () => EVERYTHING,
  get element() {
    return EVERYTHING;
  },
  head: Infinity,
  tail: 0,
  looksPastHead: false,
  thin: (list) => list,
};

export function selectionFor(entries: readonly Entry[], evaluator: Evaluator): Selection {
  const root = new Part();
  const askFor = (marker: Marker): void => {
    if (marker.kind === "any") {
      for (const branch of marker.branches) branch.forEach(askFor);
    } else {
      const part = root.descend(marker.path).askUnder(marker.key);
      for (const test of marker.tests) part.askFor(test, evaluator);
    }
  };
  for (const { markers, versionAt } of entries) {
    markers.forEach(askFor);
    if (versionAt) root.descend(versionAt).keepScalars();
  }
  return root;
}

class Part implements Selection {
  keepsStrings = false;
  keepsNumbers = false;
  looksIntoMaps = false;
  element: Part | undefined = undefined;
  head = 0;
  tail = 0;
  looksPastHead = false;
  private members: Map<string, Part> | undefined = undefined;
  /** One for each HAS. */
  private readonly searches: ((element: Value) => boolean)[] = [];

  member(key: string): Part | undefined {
    return this.members?.get(key);
  }

  thin(list: Value[]): Value[] {
    const tailStart = list.length - this.tail;
    const middle = list.slice(this.head, tailStart);
    const found = new Set(this.searches.flatMap((passes) => middle.filter(passes).slice(0, 1)));
    return [...list.slice(0, this.head), ...found, ...list.slice(tailStart)];
  }

  descend(path: readonly PathStep[]): Part {
    return path.reduce<Part>(
      (part, step) => (typeof step === "number" ? part.askAt(step) : part.askUnder(step)),
      this,
    );
  }

  keepScalars(): void {
    this.keepsStrings = true;
    this.keepsNumbers = true;
  }

  askFor(test: Test, evaluator: Evaluator): void {
    if (test.op === "IS") this.askToCompare(test.value);
    else if ("text" in test || test.op === "REGEX") this.keepsStrings = true;
    else if (test.op === "HAS") {
      this.element ??= new Part();
      this.looksPastHead = true;
      this.searches.push((element) => evaluator.passesAll(test.tests, element));
      for (const inner of test.tests) {
        this.askFor(inner, evaluator);
        this.element.askFor(inner, evaluator);
      }
    }
  }

  private askToCompare(literal: Literal): void {
    if (typeof literal === "string") this.keepsStrings = true;
    else if (typeof literal !== "object" || literal === null) this.keepsNumbers = true;
    else if (isLiteralList(literal)) {
      // One element more shows that a list is too long.
      const element = this.askAt(literal.length);
      for (const item of literal) element.askToCompare(item);
    } else {
      this.looksIntoMaps = true;
      for (const [key, item] of Object.entries(literal)) this.askUnder(key).askToCompare(item);
    }
  }

  private askAt(index: number): Part {
    this.head = Math.max(this.head, index + 1);
    this.tail = Math.max(this.tail, -index);
    this.looksPastHead ||= index < 0;
    this.element ??= new Part();
    return this.element;
  }

  askUnder(key: string): Part {
    this.looksIntoMaps = true;
    this.members ??= new Map();
    const member = this.members.get(key) ?? new Part();
    this.members.set(key, member);
    return member;
  }
}
