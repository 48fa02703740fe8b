// Whether one rule is a special case of another, from the markers alone. "No" may mean only that
// it could not be shown; "yes" is always right.
import { fileUnder } from "./file-under.ts";
import {
  type AnyMarker,
  isLiteralList,
  type KeyMarker,
  type Literal,
  type Marker,
  type MarkerStep,
  type Test,
  type TypeName,
  type ValueTest,
} from "./rule.ts";
import { type XmlTest, xmlTestOf } from "./xml-markers.ts";

/**
 * Each ANY multiplies the cases to try, so the search gives up in the end. Its effort is counted in
 * markers looked at.
 */
const MOST_EFFORT = 10_000_000;
const EFFORT_OF_A_CASE = 100;

/** True when every document that satisfies `given` also satisfies `wanted`. */
export function implies(given: readonly Marker[], wanted: readonly Marker[]): boolean {
  let effort = 0;

  /** `known` is what the rule says, then what each branch taken so far adds. */
  function follows(known: readonly Facts[], marker: Marker): boolean {
    effort += EFFORT_OF_A_CASE;
    if (effort > MOST_EFFORT) return false;
    const inEveryBranch = ({ branches }: AnyMarker) =>
      effort <= MOST_EFFORT && branches.every((each) => follows([...known, factsOf(each)], marker));
    return followsDirectly(known, marker) || (known.at(-1)?.choices.some(inEveryBranch) ?? false);
  }

  function followsDirectly(known: readonly Facts[], marker: Marker): boolean {
    if (marker.kind === "any") {
      return marker.branches.some((branch) => branch.every((each) => follows(known, each)));
    }
    const xml = xmlTestOf(marker);
    if (xml) {
      const given = known.flatMap((facts) => facts.xml);
      effort += given.length;
      return xmlFollows(given, xml);
    }
    const relevant = known.flatMap(({ byKey }) => byKey.get(marker.key) ?? []);
    effort += relevant.length;
    return keyFollows(relevant, marker);
  }

  return wanted.every((marker) => follows([factsOf(given)], marker));
}

interface Facts {
  /** The markers that test a key, or pass through it. */
  readonly byKey: ReadonlyMap<MarkerStep, readonly KeyMarker[]>;
  readonly xml: readonly XmlTest[];
  readonly choices: readonly AnyMarker[];
}

const knownFacts = new WeakMap<readonly Marker[], Facts>();

function factsOf(markers: readonly Marker[]): Facts {
  let facts = knownFacts.get(markers);
  if (!facts) {
    const plain = markers.filter((marker) => marker.kind === "key");
    const byKey = fileUnder(plain, ({ path, key, xml }) => (xml ? [] : [...path, key]));
    const xml = plain.flatMap((marker) => xmlTestOf(marker) ?? []);
    facts = { byKey, xml, choices: markers.filter((marker) => marker.kind === "any") };
    knownFacts.set(markers, facts);
  }
  return facts;
}

function keyFollows(known: readonly KeyMarker[], wanted: KeyMarker): boolean {
  const followsFrom = (markers: readonly KeyMarker[]) =>
    wanted.tests.every((test) => markers.some((marker) => markerImplies(marker, wanted, test)));
  // Under a wildcard, two markers may speak of different members.
  return wanted.path.includes(null) ? known.some((one) => followsFrom([one])) : followsFrom(known);
}

function markerImplies(given: KeyMarker, wanted: KeyMarker, test: Test): boolean {
  const depth = wanted.path.length;
  if (stepAt(given, depth) !== wanted.key) return false;
  const isOnTheWay = wanted.path.every((step, index) =>
    step === null ? index > 0 || typeof given.path[0] !== "number" : step === given.path[index],
  );
  if (!isOnTheWay) return false;
  const next = stepAt(given, depth + 1);
  const facts = next === undefined ? given.tests : [shownByDescending(next)];
  return facts.some((fact) => testImplies(fact, test));
}

function xmlFollows(known: readonly XmlTest[], wanted: XmlTest): boolean {
  if (wanted.subject !== "root") return known.some((given) => xmlImplies(given, wanted));
  // There is one root, so what several markers say of it adds up.
  const roots = known.filter(({ subject }) => subject === "root");
  const namespaces = roots.map(({ namespace }) => namespace).filter((each) => each !== undefined);
  const ofNamespace = namespaces.includes(null) ? null : (namespaces.flat() as ValueTest[]);
  const ofText = roots.flatMap(({ tests }) => tests);
  return (
    (!wanted.name || roots.some(({ name }) => name === wanted.name)) &&
    namespaceImplies(ofNamespace, wanted.namespace) &&
    testsImply(ofText, wanted.tests)
  );
}

function xmlImplies(given: XmlTest, wanted: XmlTest): boolean {
  const depth = wanted.path.length;
  const isOnTheWay = wanted.path.every((step, at) => step === null || step === given.path[at]);
  if (!isOnTheWay || given.path.length < depth) return false;
  if (given.path.length > depth) {
    // GOTO shows that an element exists, but not its namespace or its text.
    return (
      wanted.subject === "element" &&
      wanted.name === given.path[depth] &&
      wanted.namespace === undefined &&
      testsImply([{ op: "EXISTS" }], wanted.tests)
    );
  }
  if (given.subject !== wanted.subject || given.name !== wanted.name) return false;
  // To be absent from more namespaces is to say more.
  const isAbsent = given.tests.some(({ op }) => op === "NOEXIST");
  const [narrow, wide] = isAbsent ? [wanted, given] : [given, wanted];
  return (
    namespaceImplies(narrow.namespace, wide.namespace) && testsImply(given.tests, wanted.tests)
  );
}

function namespaceImplies(given: XmlTest["namespace"], wanted: XmlTest["namespace"]): boolean {
  if (wanted === undefined) return true;
  return given && wanted ? testsImply(given, wanted) : given === wanted;
}

function testsImply(given: readonly Test[], wanted: readonly Test[]): boolean {
  return wanted.every((test) => given.some((fact) => testImplies(fact, test)));
}

/** What is known of a value that a marker leaves by this step. */
function shownByDescending(step: MarkerStep): Test {
  if (step === null) return { op: "EXISTS" };
  return { op: "ISTYPE", type: typeof step === "number" ? "list" : "map" };
}

function stepAt({ path, key }: KeyMarker, depth: number): MarkerStep | undefined {
  return depth === path.length ? key : path[depth];
}

/** True when every value that passes `given` passes `wanted`. */
function testImplies(given: Test, wanted: Test): boolean {
  if (given.op === "NOEXIST" || wanted.op === "NOEXIST") return given.op === wanted.op;
  switch (wanted.op) {
    case "EXISTS":
      return true;
    case "HAS":
      return candidatesOf(given).some((facts) =>
        wanted.tests.every((test) => facts.some((fact) => testImplies(fact, test))),
      );
    case "IS":
      return given.op === "IS" && literalsEqual(given.value, wanted.value);
    case "ISTYPE": {
      const type = typeOf(given);
      const isNumeric = type === "integer" || type === "float";
      return type === wanted.type || (isNumeric && wanted.type === "number");
    }
    case "REGEX":
      return given.op === "REGEX" && given.source === wanted.source;
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
      return textImplies(given, wanted.op, wanted.text);
  }
}

/** What is known of each value that HAS would try. */
function candidatesOf(given: Test): (readonly Test[])[] {
  if (given.op === "HAS") return [given.tests];
  const elements = given.op === "IS" && isLiteralList(given.value) ? given.value : [];
  return [[given], ...elements.map((value): ValueTest[] => [{ op: "IS", value }])];
}

function textImplies(
  given: Test,
  op: "STARTSWITH" | "ENDSWITH" | "CONTAINS",
  text: string,
): boolean {
  const known = given.op === "IS" ? given.value : "text" in given && given.text;
  if (typeof known !== "string") return false;
  if (op === "CONTAINS") return known.includes(text);
  if (given.op !== "IS" && given.op !== op) return false;
  return op === "STARTSWITH" ? known.startsWith(text) : known.endsWith(text);
}

/** The type of every value that passes the test, if they share one. */
export function typeOf(test: Test): TypeName | undefined {
  switch (test.op) {
    case "EXISTS":
    case "NOEXIST":
    case "HAS":
      return undefined;
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
    case "REGEX":
      return "string";
    case "ISTYPE":
      return test.type;
    case "IS":
      return typeOfLiteral(test.value);
    default:
      return test satisfies never;
  }
}

function typeOfLiteral(value: Literal): TypeName {
  if (value === null) return "null";
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "object") return isLiteralList(value) ? "list" : "map";
  return "number";
}

function literalsEqual(a: Literal, b: Literal): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const others = new Map(Object.entries(b));
  const members = Object.entries(a);
  return (
    isLiteralList(a) === isLiteralList(b) &&
    members.length === others.size &&
    members.every(
      ([key, value]) => others.has(key) && literalsEqual(value, others.get(key) ?? null),
    )
  );
}
