// Makes XML documents to fit a rule, and changes them so that they do not.
import type { Test } from "../../language/rule.ts";
import type { XmlTest } from "../../language/xml-markers.ts";
import { isInNamespace, xmlSubjectsAt } from "../../runtime/match/evaluate.ts";
import {
  childElements,
  doctypeOf,
  elementsAt,
  namespaceOf,
  nodesUnder,
  textOf,
  type XmlNode,
} from "../../runtime/match/xml-nodes.ts";
import type { Value } from "../../runtime/value.ts";
import { chooseValue, passes } from "./choose-value.ts";

const ANY_NAME = "sample";
const OTHER_NAMESPACE = "urn:example:other";

/** The least document for these tests. If they contradict each other, some will not hold in it. */
export function buildXmlDocument(all: readonly XmlTest[]): Value {
  const ofRoot = all.filter(({ subject }) => subject === "root");
  const root = nodeFor(ofRoot, null);
  const rootName = ofRoot.find(({ name }) => name)?.name ?? ANY_NAME;
  const document: XmlNode = new Map([[rootName, [root]]]);

  const ofDoctype = all.filter((test) => test.subject === "doctype" && !isOfAbsence(test));
  if (ofDoctype.length > 0) {
    const shared = chooseText(ofDoctype.flatMap(({ tests }) => tests));
    const ids = shared === undefined ? ofDoctype.map(({ tests }) => chooseText(tests)) : [shared];
    document.set(
      "#doctype",
      ids.slice(0, 2).map((id) => id ?? ""),
    );
  }

  // The shallow ones first, so that a path goes through the elements that they ask for.
  const inner = all
    .filter(({ subject }) => subject === "element" || subject === "attribute")
    .toSorted((a, b) => a.path.length - b.path.length);
  for (const test of inner) {
    const parent = test.path.reduce(childOrNew, root);
    if (isOfAbsence(test)) continue;
    if (test.subject === "element") {
      const isThere = xmlSubjectsAt(test, parent).some((node) => passes(test.tests, textOf(node)));
      if (!isThere) append(parent, keyOf(test), nodeFor([test], namespaceOf(parent)));
    } else if (xmlSubjectsAt(test, parent).length === 0) {
      // An element has an attribute once, so one value must pass every test of it.
      const node = nodeFor([test], null);
      const alike = inner.filter(
        (other) =>
          keyOf(other) === keyOf(test) &&
          other.path.join("/") === test.path.join("/") &&
          isInNamespace(other.namespace, namespaceOf(node)),
      );
      append(parent, keyOf(test), nodeFor(alike, null));
    }
  }
  return document;
}

/** Copies of a document in which the test may fail, the closest first. */
export function* xmlChangesTo(document: Value, test: XmlTest): Generator<Value> {
  const key = keyOf(test);
  const changed = (change: (parent: XmlNode) => void) => {
    const copy = structuredClone(document) as XmlNode;
    const isAtTop = test.subject === "root" || test.subject === "doctype";
    for (const parent of isAtTop ? [copy] : elementsAt(copy, test.path)) change(parent);
    return copy;
  };
  if (test.subject === "doctype") {
    yield changed((top) => top.set("#doctype", ["other.dtd"]));
    if (doctypeOf(document)) yield changed((top) => top.delete("#doctype"));
    return;
  }
  if (isOfAbsence(test)) {
    yield changed((parent) => append(parent, key, nodeFor([{ ...test, tests: [] }], null)));
    return;
  }
  const withEach = (field: string, value: Value) =>
    changed((parent) => {
      for (const node of xmlSubjectsAt(test, parent)) node.set(field, value);
    });
  yield withEach("#text", "other");
  // Every node leaves the namespace, or the signatures would still find it declared.
  if (test.namespace !== undefined) yield movedOut(structuredClone(document), test);
  if (test.namespace !== undefined) yield withEach("#ns", OTHER_NAMESPACE);
  if (test.name === undefined) return;
  yield changed((parent) => {
    if (test.subject === "root") parent.set("other", nodesUnder(parent, key));
    parent.delete(key);
  });
}

/** The document as the content of another, as METS holds MODS. */
export function wrapXmlDocument(document: Value): Value {
  const wrapper = nodeFor([], OTHER_NAMESPACE);
  for (const [name, root] of childElements(document)) append(wrapper, name, root);
  return new Map([["wrapper", [wrapper]]]);
}

function movedOut(value: Value, test: XmlTest): Value {
  if (!(value instanceof Map)) return value;
  if (value.has("#ns") && test.namespace && isInNamespace(test.namespace, namespaceOf(value))) {
    value.set("#ns", OTHER_NAMESPACE);
  }
  for (const key of value.keys()) for (const node of nodesUnder(value, key)) movedOut(node, test);
  return value;
}

function nodeFor(all: readonly XmlTest[], usualNamespace: string | null): XmlNode {
  const namespaces = all.flatMap(({ namespace }) => (namespace === undefined ? [] : [namespace]));
  const chosen = namespaces.includes(null) ? null : chooseText(namespaces.flatMap((n) => n ?? []));
  const tests = all.flatMap((test) => (isOfAbsence(test) ? [] : test.tests));
  const isBare = all[0]?.subject !== "attribute" && passes(tests, "");
  return new Map<string, Value>([
    ["#ns", namespaces.length === 0 ? usualNamespace : (chosen ?? null)],
    ["#text", isBare ? "" : (chooseText(tests) ?? "")],
  ]);
}

function childOrNew(parent: XmlNode, name: string | null): XmlNode {
  const [child] = nodesUnder(parent, name);
  return child ?? append(parent, name ?? ANY_NAME, nodeFor([], namespaceOf(parent)));
}

function append(parent: XmlNode, key: string, node: XmlNode): XmlNode {
  parent.set(key, [...nodesUnder(parent, key), node]);
  return node;
}

function chooseText(tests: readonly Test[]): string | undefined {
  const value = chooseValue(tests);
  return typeof value === "string" ? value : undefined;
}

function keyOf({ subject, name = "" }: XmlTest): string {
  return subject === "attribute" ? `@${name}` : name;
}

function isOfAbsence({ tests }: XmlTest): boolean {
  return tests.some(({ op }) => op === "NOEXIST");
}
