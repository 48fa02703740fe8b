// The short rule that an expert would write for XML: the root and its namespace. Where there is no
// namespace, the DOCTYPE or a few telling parts. Then whatever it takes to exclude other formats.
import { fileUnder } from "../../../language/file-under.ts";
import type { Literal, ValueTest } from "../../../language/rule.ts";
import {
  AMPLE_POINTS,
  ENOUGH_POINTS,
  strengthOf,
  weighXmlName,
} from "../../../language/strength.ts";
import { allHold, holds } from "../../../runtime/match/evaluate.ts";
import { namespaceOf, nodesUnder, textOf } from "../../../runtime/match/xml-nodes.ts";
import type { Value } from "../../../runtime/value.ts";
import { type Candidate, markersOf } from "../candidates.ts";
import type { Choice, Rival } from "../choose-markers.ts";
import type { Proposal } from "../choose-rule.ts";
import type { Specimen } from "../specimen.ts";
import { partsOf, sharedParts, xmlCandidate } from "./candidates.ts";
import { doctypeTest, namespaceFamily, namespaceTests } from "./declarations.ts";
import { rootOf } from "./outline.ts";

export const MOST_ROOTS = 8;
const MOST_MARKERS = 4;
const MOST_EXCLUDING = 4;

/** The documents that have one root, in the versions of one namespace. */
interface Kind {
  readonly root: string;
  readonly family: string | null;
  readonly namespaces: readonly string[];
  readonly documents: readonly Value[];
}

export function chooseXmlRule(specimens: readonly Specimen[], rivals: readonly Rival[]): Proposal {
  const kinds = kindsOf(specimens.map(({ value }) => value));
  // One stray file is no kind, unless it is akin to another.
  const kept = kinds
    .filter((kind) => kind.documents.length > 1 || kinds.some((other) => areAkin(kind, other)))
    .slice(0, MOST_ROOTS);
  const used = kinds.length === 1 ? kinds : kept;
  if (used.flatMap(({ documents }) => documents).length <= specimens.length / 2) return [];
  return used.map((kind) => excludeXmlRivals(branchFor(kind), kind.documents, rivals));
}

/** Largest first. */
function kindsOf(documents: readonly Value[]): Kind[] {
  const rooted = documents.flatMap((document) => {
    const root = rootOf(document);
    if (!root) return [];
    const namespace = namespaceOf(root.element);
    return {
      document,
      root: root.name,
      namespace,
      family: namespace && namespaceFamily(namespace),
    };
  });
  return [...fileUnder(rooted, ({ root, family }) => [`${root} ${family}`]).values()]
    .map((group) => ({
      root: group[0]?.root ?? "",
      family: group[0]?.family ?? null,
      namespaces: group.flatMap(({ namespace }) => namespace ?? []),
      documents: group.map(({ document }) => document),
    }))
    .sort((a, b) => b.documents.length - a.documents.length);
}

function areAkin(a: Kind, b: Kind): boolean {
  if (a === b) return false;
  if (a.root === b.root || (a.family !== null && a.family === b.family)) return true;
  return doctypeTest([...a.documents, ...b.documents]) !== undefined;
}

export function rootCandidate(name: string | undefined, namespace: ValueTest[] | null): Candidate {
  const basis = !namespace ? "root" : namespace[0]?.op === "IS" ? "namespace" : "namespaces";
  return xmlCandidate({ subject: "root", path: [], name, namespace, tests: [] }, basis);
}

function branchFor({ root, family, namespaces, documents }: Kind): Candidate[] {
  const declared = rootCandidate(root, family === null ? null : namespaceTests(namespaces));
  if (family !== null) return [declared];
  // Writers may leave a DOCTYPE out, so a root that is telling by itself does without.
  const doctype = weighXmlName(root) <= ENOUGH_POINTS ? doctypeTest(documents) : undefined;
  if (doctype) {
    return [declared, xmlCandidate({ subject: "doctype", path: [], tests: [doctype] }, "doctype")];
  }
  const parts = sharedParts(documents).filter(({ basis }) => basis !== "value");
  return strengthened([declared], parts);
}

/** Takes candidates in their order until the rule tells enough. */
export function strengthened(start: Candidate[], candidates: readonly Candidate[]): Candidate[] {
  const chosen = [...start];
  for (const candidate of candidates) {
    if (chosen.length >= MOST_MARKERS || strengthOf(markersOf(chosen)) >= AMPLE_POINTS) break;
    chosen.push(candidate);
  }
  return chosen;
}

/** Adds the markers that exclude the most rivals. Only for a file of `--not` is chance risked. */
export function excludeXmlRivals(
  start: readonly Candidate[],
  documents: readonly Value[],
  rivals: readonly Rival[],
): Choice[] {
  const chosen: Choice[] = [...start];
  let left = rivals.filter(({ value }) => allHold(markersOf(chosen), value));
  if (left.length === 0 || documents.length === 0) return chosen;
  const shared = [...exactRoot(documents), ...sharedParts(documents)];
  // A known format with the same root and namespace is a special case, and has priority anyway.
  const safe = start[0]?.basis === "root" ? ["part", "tag"] : ["namespace"];
  for (let added = 0; added < MOST_EXCLUDING && left.length > 0; added++) {
    const given = left.filter(({ isGiven }) => isGiven);
    const scored = [...shared, ...absentParts(documents, given)].map((candidate) => {
      const isRisky = !safe.includes(candidate.basis);
      const excluded = (isRisky ? given : left).filter(
        ({ value }) => !holds(candidate.marker, value),
      );
      return { candidate, excluded };
    });
    const [best] = scored.sort((a, b) => b.excluded.length - a.excluded.length);
    if (!best?.excluded.length) break;
    const choice = { ...best.candidate, excludes: best.excluded.length };
    if (choice.basis === "namespace") chosen[0] = choice;
    else chosen.push(choice);
    left = left.filter((rival) => !best.excluded.includes(rival));
  }
  return chosen;
}

/** The root in the one version of its namespace that all the documents have. */
function exactRoot(documents: readonly Value[]): Candidate[] {
  const [kind] = kindsOf(documents);
  const [value, ...others] = new Set(kind?.namespaces);
  return value && others.length === 0 ? [rootCandidate(kind?.root, [{ op: "IS", value }])] : [];
}

function absentParts(documents: readonly Value[], rivals: readonly Rival[]): Candidate[] {
  return rivals
    .slice(0, MOST_ROOTS)
    .flatMap(({ value }) => partsOf(value))
    .filter(({ path, tests }) => path.length === 0 && tests[0]?.op === "EXISTS")
    .map((part) => xmlCandidate({ ...part, tests: [{ op: "NOEXIST" }] }, "absent"))
    .filter(({ marker }) => documents.every((document) => holds(marker, document)));
}

/** An attribute of the root that is a version in most documents, or else a namespace that has one. */
export function xmlVersionAt(proposal: Proposal, documents: readonly Value[]): Literal | undefined {
  const stated = documents.flatMap((document) => {
    const element = rootOf(document)?.element;
    return [...(element?.keys() ?? [])].filter(
      (key) =>
        /^@(dtd-?|schema_?|format_?|[a-z]{1,4})?version$/i.test(key) &&
        nodesUnder(element, key).some((node) => /^v?\d/.test(textOf(node))),
    );
  });
  const [key] =
    [...fileUnder(stated, (each) => [each])].find(([, all]) => all.length > documents.length / 2) ??
    [];
  if (key) return { ATTRIBUTE: key.slice(1) };
  const isVersioned = proposal.every(([first]) => first?.basis === "namespaces");
  return isVersioned ? { NAMESPACE: null } : undefined;
}
