// The attributes and elements that all of some documents have, in the order an expert would use them.
import { wordsOf } from "../../../language/common-words.ts";
import type { Test } from "../../../language/rule.ts";
import { weighXmlName } from "../../../language/strength.ts";
import { type XmlTest, xmlMarker } from "../../../language/xml-markers.ts";
import { holds } from "../../../runtime/match/evaluate.ts";
import {
  childElements,
  elementsAt,
  namespaceOf,
  nodesUnder,
  textOf,
} from "../../../runtime/match/xml-nodes.ts";
import type { Value } from "../../../runtime/value.ts";
import type { Candidate } from "../candidates.ts";
import { looksOptional } from "../key-roles.ts";

const LONGEST_VALUE = 80;
/** Under such a name, a value that all samples share is likely the format's own. */
const TAG_WORDS = /^(class|format|kind|profile|schema|standard|type)$/;

export function xmlCandidate(test: XmlTest, basis: Candidate["basis"]): Candidate {
  return {
    marker: xmlMarker(test),
    steps: [...test.path, test.name ?? ""],
    basis,
    position: "start",
  };
}

/** What the first document has, down to the root's grandchildren. */
export function partsOf(document: Value): XmlTest[] {
  const [root] = elementsAt(document, []);
  const own = root && namespaceOf(root);
  const children = new Set(childElements(root).map(([name]) => name));
  const parts = [[], ...[...children].map((name) => [name])].flatMap((path) =>
    elementsAt(document, path).flatMap((parent) =>
      [...parent.keys()].flatMap((key): XmlTest[] => {
        const [node] = nodesUnder(parent, key);
        if (!node) return [];
        const subject = key[0] === "@" ? "attribute" : "element";
        const uri = namespaceOf(node);
        // The root's namespace has been tested already.
        const namespace = uri && uri !== own ? [{ op: "IS" as const, value: uri }] : undefined;
        const part = { subject, path, name: key.replace(/^@/, ""), namespace } as const;
        const value = textOf(node);
        const tests: Test[][] = [[{ op: "EXISTS" }]];
        if (value && value.length <= LONGEST_VALUE) tests.push([{ op: "IS", value }]);
        return tests.map((each) => ({ ...part, tests: each }));
      }),
    ),
  );
  return [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()];
}

export function sharedParts(documents: readonly Value[]): Candidate[] {
  return partsOf(documents[0] ?? null)
    .map((part) => ({ candidate: xmlCandidate(part, basisOf(part)), rank: rankOf(part) }))
    .filter(({ candidate }) => documents.every((document) => holds(candidate.marker, document)))
    .sort((a, b) => a.rank - b.rank)
    .map(({ candidate }) => candidate);
}

function basisOf({ subject, name = "", tests }: XmlTest): Candidate["basis"] {
  if (tests[0]?.op === "EXISTS") return "part";
  const isTag = subject === "attribute" && TAG_WORDS.test(wordsOf(name).at(-1) ?? "");
  return isTag ? "tag" : "value";
}

/** Schemas require children more often than attributes, and what comes first more than the rest. */
function rankOf(part: XmlTest): number {
  const { subject, path, name = "", namespace } = part;
  if (basisOf(part) !== "part") return (basisOf(part) === "tag" ? 8 : 10) + path.length;
  const isAside = subject === "attribute" && namespace !== undefined;
  const isDoubtful = isAside || looksOptional(name, [name]) || weighXmlName(name) < 2;
  return (isDoubtful ? 4 : 0) + 2 * path.length + Number(subject === "attribute");
}
