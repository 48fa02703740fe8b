// A rule from an XML Schema: its target namespace, the elements that can be roots, and what they require.
import { wordsOf } from "../../language/common-words.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { ValueTest } from "../../language/rule.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import {
  childElements,
  namespaceOf,
  nodesUnder,
  textOf,
  type XmlNode,
} from "../../runtime/match/xml-nodes.ts";
import type { Value } from "../../runtime/value.ts";
import { type Candidate, markersOf } from "../infer/candidates.ts";
import type { Proposal } from "../infer/choose-rule.ts";
import type { Chooser } from "../infer/refine.ts";
import { warning } from "../infer/remarks.ts";
import { xmlCandidate } from "../infer/xml/candidates.ts";
import {
  excludeXmlRivals,
  MOST_ROOTS,
  rootCandidate,
  strengthened,
} from "../infer/xml/choose-rule.ts";
import { rootOf } from "../infer/xml/outline.ts";

const XSD = "http://www.w3.org/2001/XMLSchema";
/** How many types and groups are followed from one element. They may refer to each other. */
const MOST_FOLLOWED = 200;

export interface XsdPlan {
  /** From the schema alone. Empty if it declares no element. */
  readonly proposal: Proposal;
  readonly choose: Chooser;
  /** The files that it includes, which may declare more. */
  readonly unfollowed: readonly string[];
  readonly remarks: readonly Diagnostic[];
}

/** Undefined for a document that is no XML Schema. */
export function planFromXsd(document: Value, file: string): XsdPlan | undefined {
  const root = rootOf(document);
  if (root?.name !== "schema" || namespaceOf(root.element) !== XSD) return undefined;
  const schema = root.element;
  const target = attributeOf(schema, "targetNamespace");
  const namespace: ValueTest[] | null = target ? [{ op: "IS", value: target }] : null;
  const globals = nodesUnder(schema, "element").filter(
    (element) => nameOf(element) && attributeOf(element, "abstract") !== "true",
  );
  const branchFor = (element: XmlNode) => {
    const required = requiredOf(schema, element);
    const fixed = required.filter(({ basis }) => basis === "fixed");
    const rest = required.filter(({ basis }) => basis !== "fixed");
    const declared = rootCandidate(nameOf(element), namespace);
    return namespace ? [declared, ...fixed] : strengthened([declared, ...fixed], rest);
  };
  const roots = likelyRoots(schema, globals, target ?? "");
  const isOpen = roots.length > MOST_ROOTS;
  const anyRoot = namespace ? [[rootCandidate(undefined, namespace)]] : [];
  const proposal = isOpen ? anyRoot : roots.map(branchFor);
  const choose: Chooser = (specimens, given) => {
    const documents = specimens.map(({ value }) => value);
    const met = new Set(documents.map((each) => rootOf(each)?.name));
    const shown = globals.filter((element) => met.has(nameOf(element)));
    const elements = [...new Set([...shown, ...(isOpen ? [] : roots)])].slice(0, MOST_ROOTS);
    return (shown.length > 0 ? elements.map(branchFor) : proposal).map((branch) => {
      const valid = documents.filter((each) => allHold(markersOf(branch), each));
      return excludeXmlRivals(branch, valid, given);
    });
  };
  const message = `the schema has ${roots.length} elements that may be roots, so it cannot name them`;
  const hint = "give samples as well, to show which roots the format's files have";
  return {
    proposal,
    choose,
    unfollowed: ["include", "redefine", "override"]
      .flatMap((word) => nodesUnder(schema, word))
      .flatMap((each) => attributeOf(each, "schemaLocation") ?? []),
    remarks: isOpen ? [warning("many-roots", message, hint, file)] : [],
  };
}

function attributeOf(node: XmlNode, name: string): string | undefined {
  const [attribute] = nodesUnder(node, `@${name}`);
  return attribute && textOf(attribute).trim();
}

/** Without its prefix. */
function localOf(node: XmlNode, attribute: string): string | undefined {
  return attributeOf(node, attribute)?.replace(/^.*:/, "");
}

function nameOf(node: XmlNode): string | undefined {
  const name = localOf(node, "name") ?? localOf(node, "ref");
  return name && /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name) ? name : undefined;
}

/**
 * Any global element may be a root, but those that others hold are seldom meant as one. The
 * exception is the record of a collection, as `mods` is in `modsCollection`.
 */
function likelyRoots(schema: XmlNode, globals: readonly XmlNode[], target: string): XmlNode[] {
  const held = new Set<string | undefined>();
  const waiting = [schema];
  for (const parent of waiting) {
    for (const [word, child] of childElements(parent)) {
      if (word === "element" && parent !== schema) held.add(nameOf(child));
      if (word !== "annotation") waiting.push(child);
    }
  }
  const free = globals.filter(
    (element) => !held.has(nameOf(element)) && !attributeOf(element, "substitutionGroup"),
  );
  const records = free.slice(0, MOST_ROOTS).flatMap((element) => {
    const children = declarationsOf(schema, element).filter(({ word }) => word === "element");
    const [only] = children;
    const isRepeated = children.length === 1 && only?.isRepeated;
    return isRepeated ? globals.filter((each) => nameOf(each) === nameOf(only.node)) : [];
  });
  const words = wordsOf(target.toLowerCase());
  const namesakes = globals.filter((each) => words.includes(nameOf(each)?.toLowerCase() ?? ""));
  if (free.length > MOST_ROOTS) return namesakes.length > 0 ? namesakes : free;
  const roots = [...new Set([...namesakes, ...free, ...records])];
  return roots.length > 0 ? roots : [...globals];
}

interface Declaration {
  readonly word: "element" | "attribute";
  readonly node: XmlNode;
  readonly isRequired: boolean;
  readonly isRepeated: boolean;
}

/** The attributes and children that an element's type declares, through its bases and groups. */
function declarationsOf(schema: XmlNode, element: XmlNode): Declaration[] {
  const found: Declaration[] = [];
  const followed = new Set<XmlNode>();
  function follow(word: string, name: string | undefined, isRequired: boolean, many: boolean) {
    const named = name && nodesUnder(schema, word).find((each) => nameOf(each) === name);
    if (!named || followed.has(named) || followed.size >= MOST_FOLLOWED) return;
    followed.add(named);
    visit(named, isRequired, many);
  }
  function visit(parent: XmlNode, isParentRequired: boolean, isParentRepeated: boolean) {
    for (const [word, node] of childElements(parent)) {
      const isRequired =
        isParentRequired && word !== "choice" && attributeOf(node, "minOccurs") !== "0";
      const isRepeated = isParentRepeated || attributeOf(node, "maxOccurs") === "unbounded";
      if (word === "element") found.push({ word, node, isRequired, isRepeated });
      else if (word === "attribute") {
        found.push({ word, node, isRequired: attributeOf(node, "use") === "required", isRepeated });
      } else if (word === "group" || word === "attributeGroup") {
        follow(word, nameOf(node), isRequired, isRepeated);
      } else if (word !== "annotation") {
        if (word === "extension") follow("complexType", localOf(node, "base"), isRequired, false);
        visit(node, isRequired, isRepeated);
      }
    }
  }
  follow("complexType", localOf(element, "type"), true, false);
  visit(element, true, false);
  return found;
}

function requiredOf(schema: XmlNode, element: XmlNode): Candidate[] {
  const heads = nodesUnder(schema, "element").map((each) => localOf(each, "substitutionGroup"));
  return declarationsOf(schema, element).flatMap(({ word, node, isRequired }) => {
    const name = nameOf(node);
    // Another element may stand for the head of a substitution group.
    if (!name || !isRequired || (word === "element" && heads.includes(name))) return [];
    const value = word === "attribute" ? attributeOf(node, "fixed") : undefined;
    const tests: ValueTest[] = value === undefined ? [] : [{ op: "IS", value }];
    const test = { subject: word, path: [], name, tests };
    return xmlCandidate(test, value === undefined ? "required" : "fixed");
  });
}
