// What a set of rules can see of a document, so that a reader may drop the rest.
//
// For {"GOTO": "asset", "KEY": "version", "STARTSWITH": "2."} and {"KEY": "nodes", "ISTYPE": "list"},
// a gigabyte of glTF is read as {"asset": {"version": "2.0"}, "nodes": []}. Every marker gives the
// same answer on what is kept as on the whole. Under a wildcard each member is read, tried and
// dropped again, unless a marker holds by it.
import type { Entry } from "../../language/entry.ts";
import {
  isLiteralList,
  type Literal,
  type Marker,
  type MarkerStep,
  type Test,
} from "../../language/rule.ts";
import type { Value } from "../value.ts";
import { holdsFrom, passesAll } from "./evaluate.ts";
import { PathIndex, type Requirement, requirementOf } from "./path-index.ts";
import { statedVersion } from "./stated-version.ts";
import { type XmlSelection, xmlSelectionFor } from "./xml-selection.ts";

export type Search = (value: Value) => boolean;

export interface Selection {
  /** At the root, what is asked of XML. Without it, everything is. */
  readonly xml?: XmlSelection;
  /** Otherwise a string is read as "". */
  readonly keepsStrings: boolean;
  /** Otherwise a number is read as a zero of its type. */
  readonly keepsNumbers: boolean;
  readonly looksIntoMaps: boolean;
  member(key: string): Selection | undefined;
  /** False only if `member` knows no key whose UTF-8 starts with this byte. */
  mayKnow(initial: number): boolean;
  /** What wildcards ask of the members that `member` does not know. */
  readonly otherMember?: Selection;
  /** For each marker with a wildcard here, whether it holds by a member. */
  readonly memberSearches: readonly Search[];
  /** Those of them that may hold by this member. */
  searchesFor(member: Value): Iterable<Search>;
  /** What is asked of any element of a list. */
  readonly element?: Selection;
  /** How many elements must keep their place from the start, and from the end. */
  readonly head: number;
  readonly tail: number;
  readonly looksPastHead: boolean;
  /** Drops the elements between head and tail that change no answer. */
  thin(list: Value[]): Value[];
}

const NO_SEARCHES: readonly Search[] = [];

export const EVERYTHING: Selection = {
  keepsStrings: true,
  keepsNumbers: true,
  looksIntoMaps: true,
  member: () => EVERYTHING,
  mayKnow: () => true,
  memberSearches: [],
  searchesFor: () => NO_SEARCHES,
  get element() {
    return EVERYTHING;
  },
  head: Infinity,
  tail: 0,
  looksPastHead: false,
  thin: (list) => list,
};

export function selectionFor(entries: readonly Entry[]): Selection {
  const root = new Part();
  root.xml = xmlSelectionFor(entries);
  const askFor = (marker: Marker): void => {
    if (marker.kind === "any") {
      for (const branch of marker.branches) branch.forEach(askFor);
    } else if (!marker.xml) {
      root.followLater({
        path: [...marker.path, marker.key],
        requirement: () => requirementOf(marker),
        askAtEnd: (part) => {
          for (const test of marker.tests) part.askFor(test);
        },
        holdsFrom: (depth, value) => holdsFrom(marker, depth, value),
      });
    }
  };
  for (const { markers, versionAt } of entries) {
    markers.forEach(askFor);
    if (!versionAt) continue;
    root.followLater({
      path: versionAt,
      requirement: () => ({ path: versionAt }),
      askAtEnd: (part) => part.keepScalars(),
      holdsFrom: (depth, value) => statedVersion(versionAt, depth, value) !== undefined,
    });
  }
  return root;
}

/** What a marker, or `versionAt`, needs of a document. */
interface Need {
  readonly path: readonly MarkerStep[];
  askAtEnd(part: Part): void;
  /** These two are needed only past a wildcard. */
  requirement(): Requirement;
  holdsFrom(depth: number, value: Value): boolean;
}

class Part implements Selection {
  xml: XmlSelection | undefined = undefined;
  keepsStrings = false;
  keepsNumbers = false;
  looksIntoMaps = false;
  element: Part | undefined = undefined;
  head = 0;
  tail = 0;
  looksPastHead = false;
  private members: Map<string, Part> | undefined = undefined;
  /** A bit for the first letter of each member's key, modulo 32. */
  private initials = 0;
  otherMember: Part | undefined = undefined;
  readonly memberSearches: Search[] = [];
  private memberIndex: PathIndex<Search> | undefined = undefined;
  /** A search for each HAS and each wildcard. */
  private elementIndex: PathIndex<Search> | undefined = undefined;
  /** What wildcards ask, kept for the members that a later marker names. */
  private readonly askedOfAll: ((member: Part) => void)[] = [];
  /** At the root, the needs that start with each key that no document has had yet. */
  private waiting: Map<string, Need[]> | undefined = undefined;

  member(key: string): Part | undefined {
    const known = this.members?.get(key);
    const needs = known ? undefined : this.waiting?.get(key);
    if (!needs) return known;
    for (const need of needs) this.follow(0, need);
    return this.members?.get(key);
  }

  /** `follow` from the root, put off until it matters: a short run meets few of the rules' keys. */
  followLater(need: Need): void {
    const [first] = need.path;
    if (typeof first === "string") {
      this.looksIntoMaps = true;
      this.noteInitial(first);
      this.waiting ??= new Map();
      if (!this.waiting.get(first)?.push(need)) this.waiting.set(first, [need]);
    } else this.follow(0, need);
  }

  mayKnow(initial: number): boolean {
    return (this.initials & (1 << initial)) !== 0;
  }

  searchesFor(member: Value): Iterable<Search> {
    return this.memberIndex?.collect(member) ?? NO_SEARCHES;
  }

  thin(list: Value[]): Value[] {
    const tailStart = list.length - this.tail;
    const middle = list.slice(this.head, tailStart);
    const passed = new Set<Search>();
    // In the document's order, since the first version stated is the one that counts.
    const kept = middle.filter((element) => {
      const { size } = passed;
      for (const search of this.elementIndex?.collect(element) ?? NO_SEARCHES) {
        if (!passed.has(search) && search(element)) passed.add(search);
      }
      return passed.size > size;
    });
    return [...list.slice(0, this.head), ...kept, ...list.slice(tailStart)];
  }

  /** This part is where the first `depth` steps lead. */
  follow(depth: number, need: Need): void {
    const step = need.path[depth];
    if (step === undefined) need.askAtEnd(this);
    else if (typeof step === "string") this.askUnder(step).follow(depth + 1, need);
    else if (typeof step === "number") this.askAt(step).follow(depth + 1, need);
    else {
      const search: Search = (value) => need.holdsFrom(depth + 1, value);
      const { path, tests } = need.requirement();
      const rest = { path: path.slice(depth + 1), tests };
      this.searchMap(search, rest, (member) => member.follow(depth + 1, need));
      if (depth > 0) this.searchList(search, rest).follow(depth + 1, need);
    }
  }

  keepScalars(): void {
    this.keepsStrings = true;
    this.keepsNumbers = true;
  }

  /** @returns itself, so that the type checker wants a case for every operator. */
  askFor(test: Test): Part {
    switch (test.op) {
      case "EXISTS":
      case "NOEXIST":
      case "ISTYPE":
        return this;
      case "CONTAINS":
      case "STARTSWITH":
      case "ENDSWITH":
      case "REGEX":
        this.keepsStrings = true;
        return this;
      case "IS":
        this.askToCompare(test.value);
        return this;
      case "HAS": {
        const element = this.searchList((value) => passesAll(test.tests, value), { path: [] });
        for (const inner of test.tests) for (const part of [this, element]) part.askFor(inner);
        return this;
      }
    }
  }

  private searchList(search: Search, requirement: Requirement): Part {
    this.looksPastHead = true;
    this.elementIndex ??= new PathIndex();
    this.elementIndex.add(requirement, search);
    this.element ??= new Part();
    return this.element;
  }

  private searchMap(search: Search, requirement: Requirement, ask: (member: Part) => void): void {
    this.looksIntoMaps = true;
    this.memberSearches.push(search);
    this.memberIndex ??= new PathIndex();
    this.memberIndex.add(requirement, search);
    this.askedOfAll.push(ask);
    this.otherMember ??= new Part();
    for (const member of [this.otherMember, ...(this.members?.values() ?? [])]) ask(member);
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

  private noteInitial(key: string): void {
    this.initials |= key.charCodeAt(0) < 0x80 ? 1 << key.charCodeAt(0) : ~0;
  }

  private askUnder(key: string): Part {
    this.looksIntoMaps = true;
    this.members ??= new Map();
    const known = this.members.get(key);
    if (known) return known;
    this.noteInitial(key);
    const member = new Part();
    for (const ask of this.askedOfAll) ask(member);
    this.members.set(key, member);
    return member;
  }
}
