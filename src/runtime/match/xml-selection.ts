// What a set of rules can see of an XML document, so that its reader may drop the rest.
//
// For {"GOTO": "channel", "ELEMENT": "title", "IS": "a"}, each title of a channel is read and
// tried. The first that passes is kept, with its channel, and later ones are passed over.
import type { Entry } from "../../language/entry.ts";
import { keyMarkers } from "../../language/rule.ts";
import { type XmlTest, xmlTestOf } from "../../language/xml-markers.ts";
import {
  holdsAtXmlParent,
  holdsWhenAbsent,
  isInNamespace,
  passesAll,
  xmlSubjectsAt,
} from "./evaluate.ts";
import { namespaceOf, nodesUnder, textOf, type XmlNode } from "./xml-nodes.ts";

export type XmlSearch = (element: XmlNode) => boolean;

/** What is asked of an element. The document counts as one, whose child is the root. */
export interface XmlSelection {
  readonly keepsText: boolean;
  readonly keepsAttributes: boolean;
  /** Some rule names it. */
  readonly isNamed?: boolean;
  /** Among its siblings, the first to pass each of these is kept. */
  readonly searches?: readonly XmlSearch[];
  /** Without searches: so many of one name are kept, and so many names. */
  readonly most?: { readonly namesakes: number; readonly names: number };
  child(name: string): XmlSelection | undefined;
}

export const ALL_XML: XmlSelection = {
  keepsText: true,
  keepsAttributes: true,
  child: () => ALL_XML,
};

/** Whole elements down to a level, where the root's is 1. */
export function topXmlLevels(levels: number, most: XmlSelection["most"]): XmlSelection {
  const below = levels > 0 ? topXmlLevels(levels - 1, most) : undefined;
  return { keepsText: true, keepsAttributes: true, most, child: () => below };
}

/** What a marker or `versionAt` asks of the element that `depth` steps below the root lead to. */
interface Need {
  readonly test: XmlTest;
  readonly isVersion: boolean;
  readonly depth: number;
  /** The same for elements of any name, so that one sibling can answer for all. */
  readonly search: XmlSearch;
  readonly below?: Need;
}

export function xmlSelectionFor(entries: readonly Entry[]): XmlSelection {
  let byRoot: Map<string | undefined, Entry[]> | undefined;
  const parts = new Map<string | undefined, XmlSelection>();
  function child(name: string): XmlSelection {
    byRoot ??= groupByRoot(entries.filter(({ syntaxes }) => syntaxes.includes("xml")));
    const root = byRoot.has(name) ? name : undefined;
    const known = parts.get(root);
    if (known) return known;
    // A lone rule is being explained, so each of its markers counts under any root.
    const own = entries.length === 1 ? entries : (byRoot.get(name) ?? []);
    const needs = [...new Set([...own, ...(byRoot.get(undefined) ?? [])])].flatMap(needsOf);
    const part = { ...partFor(needs), searches: undefined, isNamed: root !== undefined };
    parts.set(root, part);
    return part;
  }
  return { keepsText: false, keepsAttributes: false, child };
}

function groupByRoot(entries: readonly Entry[]): Map<string | undefined, Entry[]> {
  const groups = new Map<string | undefined, Entry[]>();
  for (const entry of entries) {
    for (const root of new Set(rootsOf(entry.markers) ?? [undefined])) {
      if (!groups.get(root)?.push(entry)) groups.set(root, [entry]);
    }
  }
  return groups;
}

/** The names of which the root must have one, if the markers say. */
function rootsOf(markers: Entry["markers"]): string[] | undefined {
  for (const marker of markers) {
    if (marker.kind === "any") {
      const roots = marker.branches.map(rootsOf);
      if (roots.every((names) => names !== undefined)) return roots.flat();
    } else if (marker.xml?.subject === "root" && marker.key) {
      if (!marker.tests.some(holdsWhenAbsent)) return [marker.key];
    }
  }
  return undefined;
}

function needsOf({ markers, xmlVersionAt = [] }: Entry): Need[] {
  const tests = keyMarkers(markers).flatMap((marker) => xmlTestOf(marker) ?? []);
  return [
    ...tests.map((test) => needOf(test, false, 0)),
    ...xmlVersionAt.map((test) => needOf(test, true, 0)),
  ];
}

function needOf(test: XmlTest, isVersion: boolean, depth: number): Need {
  const { path, subject, namespace, tests } = test;
  if (depth > path.length) {
    const takesAny = isVersion || tests.some(holdsWhenAbsent);
    const search: XmlSearch = (element) =>
      isInNamespace(namespace, namespaceOf(element)) &&
      (takesAny || passesAll(tests, textOf(element)));
    return { test, isVersion, depth, search };
  }
  const isParent = depth === path.length;
  const below = !isParent || subject === "element" ? needOf(test, isVersion, depth + 1) : undefined;
  const search: XmlSearch = (element) => {
    if (!isParent) return nodesUnder(element, path[depth] ?? null).some((below as Need).search);
    return isVersion ? xmlSubjectsAt(test, element).length > 0 : holdsAtXmlParent(test, element);
  };
  return { test, isVersion, depth, search, below };
}

/** The name of the children that it goes on to. `null` is any. */
function stepOf({ test: { path, name }, depth }: Need): string | null {
  return (depth < path.length ? path[depth] : name) ?? null;
}

function readsText({ test: { subject, path, tests }, isVersion, depth }: Need): boolean {
  const isSubject = subject === "root" || depth > path.length;
  return isSubject && (isVersion || tests.some(({ op }) => op !== "EXISTS" && op !== "NOEXIST"));
}

function partFor(needs: readonly Need[]): XmlSelection {
  const onward = needs.filter(({ below }) => below);
  const steps = new Set(onward.map(stepOf));
  const children = new Map<string | null, XmlSelection>();
  return {
    keepsText: needs.some(readsText),
    keepsAttributes: needs.some(({ test, below }) => test.subject === "attribute" && !below),
    searches: needs.map(({ search }) => search),
    child(name) {
      const step = steps.has(name) ? name : null;
      if (step === null && !steps.has(null)) return undefined;
      if (!children.has(step)) {
        const passing = onward.filter((need) => [step, null].includes(stepOf(need)));
        children.set(step, partFor(passing.flatMap(({ below }) => below ?? [])));
      }
      return children.get(step);
    },
  };
}
