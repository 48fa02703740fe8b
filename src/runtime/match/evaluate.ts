// The meaning of markers. In a damaged file, none holds that the lost part could make false.
import { RE2JS } from "re2js";
import {
  isLiteralList,
  type KeyMarker,
  type Literal,
  type Marker,
  type MarkerStep,
  type Test,
} from "../../language/rule.ts";
import { type XmlTest, xmlTestOf } from "../../language/xml-markers.ts";
import { childOf, isCut, membersOf, typeOf, type Value } from "../value.ts";
import { remembering } from "./remembering.ts";
import { requiredText } from "./required-text.ts";
import {
  doctypeOf,
  elementsAt,
  namespaceOf,
  nodesUnder,
  textOf,
  type XmlNode,
} from "./xml-nodes.ts";

export function holds(marker: Marker, root: Value): boolean {
  if (marker.kind === "key") {
    return marker.xml ? holdsInXml(knownXmlTest(marker), root) : holdsFrom(marker, 0, root);
  }
  for (const branch of marker.branches) if (allHold(branch, root)) return true;
  return false;
}

/** Whether the marker holds, given the value that the first `depth` steps of its path lead to. */
export function holdsFrom(marker: KeyMarker, depth: number, value: Value | undefined): boolean {
  if (typeof value !== "object") return false;
  // Reading past the end of an array is slow.
  if (depth === marker.path.length) {
    if (!(value instanceof Map)) return false;
    const member = value.get(marker.key);
    return passesAll(marker.tests, member) && (member !== undefined || !isCut(value));
  }
  const step = marker.path[depth] as MarkerStep;
  if (step !== null) return holdsFrom(marker, depth + 1, childOf(value, step));
  for (const member of membersOf(value, depth)) {
    if (holdsFrom(marker, depth + 1, member)) return true;
  }
  return false;
}

const xmlTests = new WeakMap<KeyMarker, XmlTest>();

/** Making one takes longer than trying it. */
function knownXmlTest(marker: KeyMarker): XmlTest {
  if (!xmlTests.has(marker)) xmlTests.set(marker, xmlTestOf(marker) as XmlTest);
  return xmlTests.get(marker) as XmlTest;
}

function holdsInXml(test: XmlTest, document: Value): boolean {
  const { subject, path, tests } = test;
  if (subject === "doctype") {
    const ids = doctypeOf(document);
    // A DOCTYPE without ids still exists.
    return (ids?.length ? ids : [ids && null]).some((id) => passesAll(tests, id));
  }
  const parents = subject === "root" ? [document] : elementsAt(document, path);
  return parents.some((parent) => holdsAtXmlParent(test, parent));
}

/** Whether the test holds at one element that its GOTO leads to, or for ROOT at the document. */
export function holdsAtXmlParent(test: XmlTest, parent: Value): boolean {
  const nodes = xmlSubjectsAt(test, parent);
  if (nodes.length === 0) return passesAll(test.tests, undefined) && !isCut(parent);
  return nodes.some((node) => passesAll(test.tests, textOf(node)));
}

/** The attributes or children of `parent` that have the test's name and namespace. */
export function xmlSubjectsAt({ subject, name, namespace }: XmlTest, parent: Value): XmlNode[] {
  const nodes = nodesUnder(parent, subject === "attribute" ? `@${name}` : (name ?? null));
  return nodes.filter((node) => isInNamespace(namespace, namespaceOf(node)));
}

export function isInNamespace(wanted: XmlTest["namespace"], uri: string | null): boolean {
  if (wanted === undefined) return true;
  return wanted === null || uri === null ? wanted === uri : passesAll(wanted, uri);
}

export function allHold(markers: readonly Marker[], root: Value): boolean {
  for (const marker of markers) if (!holds(marker, root)) return false;
  return true;
}

/** Given markers that hold, replaces each ANY by the first of its branches that does. */
export function basisOf(markers: readonly Marker[], root: Value): KeyMarker[] {
  const basis: KeyMarker[] = [];
  for (const marker of markers) {
    if (marker.kind === "key") basis.push(marker);
    else
      basis.push(...basisOf(marker.branches.find((branch) => allHold(branch, root)) ?? [], root));
  }
  return basis;
}

/** `value` is undefined when the key is absent. */
export function passesAll(tests: readonly Test[], value: Value | undefined): boolean {
  for (const test of tests) if (!passes(test, value)) return false;
  return true;
}

function passes(test: Test, value: Value | undefined): boolean {
  if (value === undefined) return holdsWhenAbsent(test);
  switch (test.op) {
    case "EXISTS":
      return true;
    case "NOEXIST":
      return false;
    case "IS":
      return equals(value, test.value);
    case "ISTYPE":
      return test.type === "number" ? isNumeric(value) : typeOf(value) === test.type;
    case "CONTAINS":
      return typeof value === "string" && value.includes(test.text);
    case "STARTSWITH":
      return typeof value === "string" && value.startsWith(test.text);
    case "ENDSWITH":
      return typeof value === "string" && value.endsWith(test.text);
    case "REGEX":
      return typeof value === "string" && isFound(test, value);
    case "HAS":
      return (
        passesAll(test.tests, value) ||
        (Array.isArray(value) && value.some((element) => passesAll(test.tests, element)))
      );
  }
}

/** Whether a test passes where its key is missing. */
export function holdsWhenAbsent({ op }: Test): boolean {
  switch (op) {
    case "NOEXIST":
      return true;
    case "EXISTS":
    case "IS":
    case "ISTYPE":
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
    case "REGEX":
    case "HAS":
      return false;
  }
}

const expressions = new WeakMap<Test, (text: string) => boolean>();

function isFound(test: Test & { op: "REGEX" }, text: string): boolean {
  let search = expressions.get(test);
  if (!search) {
    search = searchFor(test.source);
    expressions.set(test, search);
  }
  return search(text);
}

/** Compiling is slow, so it waits for a text that could match. */
function searchFor(source: string): (text: string) => boolean {
  const required = requiredText(source);
  let expression: RE2JS | undefined;
  const search = remembering((text) => {
    expression ??= RE2JS.compile(source);
    return expression.test(text);
  });
  return (text) => text.includes(required) && search(text);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

function equals(value: Value | undefined, literal: Literal): boolean {
  // These two compare a bigint with a number exactly, which === does not.
  if (isNumeric(literal)) return isNumeric(value) && value <= literal && value >= literal;
  if (typeof literal !== "object" || literal === null) return value === literal;
  if (isCut(value)) return false;
  if (isLiteralList(literal)) {
    return (
      Array.isArray(value) &&
      value.length === literal.length &&
      literal.every((item, index) => equals(value[index], item))
    );
  }
  const members = Object.entries(literal);
  return (
    value instanceof Map &&
    value.size === members.length &&
    members.every(([key, item]) => equals(value.get(key), item))
  );
}
