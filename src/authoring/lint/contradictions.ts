// "No" may mean only that it could not be shown; "yes" is always right.
import { implies, typeOf } from "../../language/implication.ts";
import type { KeyMarker, Marker, Test, TypeName } from "../../language/rule.ts";
import { type XmlTest, xmlMarker, xmlTestOf } from "../../language/xml-markers.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import { toValue, type Value } from "../../runtime/value.ts";
import { passes } from "../samples/choose-value.ts";

/** True when no document satisfies both. Given one marker twice, whether it can hold at all. */
export function contradict(a: Marker, b: Marker): boolean {
  if (a.kind === "any") {
    if (a === b) return a.branches.every(isImpossible);
    return a.branches.every((branch) => branch.some((marker) => contradict(marker, b)));
  }
  if (b.kind === "any") return contradict(b, a);
  const testsClash = () => a.tests.some((one) => b.tests.some((other) => clash(one, other)));
  const [xmlA, xmlB] = [xmlTestOf(a), xmlTestOf(b)];
  if (xmlA && xmlB) return contradictInXml(xmlA, xmlB, a === b);
  if (a === b) return testsClash();
  const [outer, inner] = a.path.length <= b.path.length ? [a, b] : [b, a];
  const innerSteps = [...inner.path, inner.key];
  for (const [depth, step] of [...outer.path, outer.key].entries()) {
    const other = innerSteps[depth];
    // Past a wildcard, each may hold by a member of its own.
    if (step === null || other === null) {
      return depth === 0 && (typeof step === "number" || typeof other === "number");
    }
    // One wants a list where the other wants a map.
    if (step !== other) return typeof step !== typeof other;
  }
  const next = innerSteps[outer.path.length + 1];
  if (next === undefined) return testsClash();
  const containers: TypeName[] =
    next === null ? ["list", "map"] : [typeof next === "number" ? "list" : "map"];
  return outer.tests.some(
    (test) =>
      containers.every((type) => clash(test, { op: "ISTYPE", type })) ||
      failsInside(test, outer, inner),
  );
}

function contradictInXml(a: XmlTest, b: XmlTest, isOneMarker: boolean): boolean {
  const someClash = (one: readonly Test[], other: readonly Test[]) =>
    one.some((test) => other.some((each) => clash(test, each)));
  const isAtRoot = a.path.length === 0 && b.path.length === 0;
  const isOneAttribute = isAtRoot && a.subject === "attribute" && a.name === b.name;
  // Otherwise each may hold by an element, or an id of the DOCTYPE, of its own.
  if (isOneMarker || (a.subject === "root" && b.subject === "root")) {
    if (a.name && b.name && a.name !== b.name) return true;
    if (someClash(a.tests, b.tests)) return true;
    if (a.namespace === undefined || b.namespace === undefined) return false;
    if (a.tests.some(({ op }) => op === "NOEXIST")) return false;
    return a.namespace && b.namespace
      ? someClash(a.namespace, b.namespace)
      : a.namespace !== b.namespace;
  }
  // Two attributes of one name, in two namespaces, are too rare to be meant.
  const isPlain = !a.namespace && !b.namespace && a.namespace === b.namespace;
  if (isOneAttribute && b.subject === "attribute" && isPlain) return someClash(a.tests, b.tests);
  const denies = (absent: XmlTest, other: XmlTest) =>
    absent.path.length === 0 &&
    absent.tests.some(({ op }) => op === "NOEXIST") &&
    implies([xmlMarker(other)], [xmlMarker({ ...absent, tests: [] })]);
  return denies(a, b) || denies(b, a);
}

export function isImpossible(markers: readonly Marker[]): boolean {
  return markers.some((a, index) => markers.slice(index).some((b) => contradict(a, b)));
}

/** IS fixes all that lies under its key. Only the type of a number is left open. */
function failsInside(test: Test, outer: KeyMarker, inner: KeyMarker): boolean {
  if (test.op !== "IS" || inner.tests.some(isAboutSpelling)) return false;
  const around = new Map([[outer.key, toValue(test.value)]]);
  return !holds({ ...inner, path: inner.path.slice(outer.path.length) }, around);
}

function isAboutSpelling(test: Test): boolean {
  if (test.op === "HAS") return test.tests.some(isAboutSpelling);
  return test.op === "ISTYPE" && (test.type === "integer" || test.type === "float");
}

function clash(a: Test, b: Test): boolean {
  if (a.op === "NOEXIST" || b.op === "NOEXIST") return a.op !== b.op;
  if (a.op === "IS") {
    if (b.op === "HAS" && isAboutSpelling(b)) return false;
    const value = toValue(a.value);
    const spellings: Value[] = typeof value === "bigint" ? [value, Number(value)] : [value];
    return !spellings.some((each) => passes([b], each));
  }
  if (b.op === "IS") return clash(b, a);
  if (a.op === "STARTSWITH" && b.op === a.op) {
    return !a.text.startsWith(b.text) && !b.text.startsWith(a.text);
  }
  if (a.op === "ENDSWITH" && b.op === a.op) {
    return !a.text.endsWith(b.text) && !b.text.endsWith(a.text);
  }
  const [one, other] = [typeOf(a), typeOf(b)];
  return !!one && !!other && !covers(one, other) && !covers(other, one);
}

function covers(wide: TypeName, narrow: TypeName): boolean {
  return wide === narrow || (wide === "number" && (narrow === "integer" || narrow === "float"));
}
