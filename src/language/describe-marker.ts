import type { Marker, MarkerStep, Test, TypeName } from "./rule.ts";
import { literalText } from "./write-marker.ts";
import { type XmlTest, xmlTestOf } from "./xml-markers.ts";

const TYPE_WORDS: Readonly<Record<TypeName, string>> = {
  string: "a string",
  integer: "an integer",
  float: "a float",
  number: "a number",
  map: "a map",
  list: "a list",
  bool: "true or false",
  null: "null",
};

/** A marker in plain words: `asset.version starts with "2."`. */
export function describeMarker(marker: Marker): string {
  if (marker.kind === "any") {
    const branches = marker.branches.map((branch) => branch.map(describeMarker).join(" and "));
    return branches.length === 1 ? branches.join("") : `(${branches.join(", or ")})`;
  }
  const xml = xmlTestOf(marker);
  if (xml) return describeXmlTest(xml);
  return `${describePath([...marker.path, marker.key])} ${describeTests(marker.tests)}`;
}

/** `the root is mets in the namespace "http://www.loc.gov/METS/"`, or `attribute version is "2.0"`. */
function describeXmlTest(test: XmlTest): string {
  const { subject, name, namespace, tests } = test;
  const where = describeNamespace(namespace);
  if (subject !== "root") return `${describeXmlSubject(test)}${where} ${describeTests(tests)}`;
  const ofText = describeTests(tests.filter(({ op }) => op !== "EXISTS"));
  return `the root is${name ? ` ${name}` : ""}${where}${ofText && ` and its text ${ofText}`}`;
}

/** `element channel/title`, or `attribute rel of channel/link`. */
export function describeXmlSubject({ subject, path, name }: XmlTest): string {
  if (subject === "root" || subject === "doctype") {
    return subject === "root" ? "the root" : "the DOCTYPE";
  }
  const steps = path.map((step) => step ?? "*");
  if (subject === "element") return `element ${[...steps, name].join("/")}`;
  return `attribute ${name}${steps.length > 0 ? ` of ${steps.join("/")}` : ""}`;
}

function describeNamespace(namespace: XmlTest["namespace"]): string {
  if (!namespace) return namespace === null ? " in no namespace" : "";
  const [first] = namespace;
  return namespace.length === 1 && first?.op === "IS"
    ? ` in the namespace ${literalText(first.value)}`
    : ` in a namespace that ${describeTests(namespace)}`;
}

/** `runs[0].tool` or `services.*.image`, with quotes round any key that would read as something else. */
export function describePath(path: readonly MarkerStep[]): string {
  const steps = path.map((step, index) => {
    if (typeof step === "number") return `[${step}]`;
    if (step === null) return index === 0 ? "*" : ".*";
    // Unicode classes are slow to compile, so ASCII is tried first.
    const isPlain = /^[\w$@:-]+$/.test(step) || /^[\p{L}\p{N}_$@:-]+$/u.test(step);
    const key = isPlain ? step : JSON.stringify(step);
    return index === 0 ? key : `.${key}`;
  });
  return steps.join("");
}

/** What a marker says of its key: `is a string and starts with "2."`. */
export function describeTests(tests: readonly Test[]): string {
  return tests.map(describeTest).join(" and ");
}

function describeTest(test: Test): string {
  switch (test.op) {
    case "EXISTS":
      return "is present";
    case "NOEXIST":
      return "is absent";
    case "IS":
      return `is ${literalText(test.value)}`;
    case "CONTAINS":
      return `contains ${literalText(test.text)}`;
    case "STARTSWITH":
      return `starts with ${literalText(test.text)}`;
    case "ENDSWITH":
      return `ends with ${literalText(test.text)}`;
    case "REGEX":
      return `matches /${test.source}/`;
    case "ISTYPE":
      return `is ${TYPE_WORDS[test.type]}`;
    case "HAS":
      return `or one of its elements ${describeTests(test.tests)}`;
  }
}
