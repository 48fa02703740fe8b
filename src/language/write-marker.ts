import { isLiteralList, type Literal, type Marker, type Test } from "./rule.ts";
import { XML_SUBJECTS, type XmlTest, xmlTestOf } from "./xml-markers.ts";

/** A marker as a pattern file would have it. */
export type MarkerFields = { readonly [operator: string]: Literal };

export function writeMarker(marker: Marker): MarkerFields {
  if (marker.kind === "any") {
    const branches = marker.branches.map((branch) => branch.map(writeMarker));
    return {
      ANY: branches.map((branch) => (branch.length === 1 ? (branch[0] as Literal) : branch)),
    };
  }
  const xml = xmlTestOf(marker);
  if (xml) return { ...writeXmlTest(xml), ...(marker.near && { NEAR: marker.near }) };
  const [first, ...rest] = marker.path;
  const steps = typeof first === "number" ? rest : marker.path;
  const isOneKey = steps.length === 1 && typeof steps[0] === "string";
  return {
    ...(typeof first === "number" && { INDEX: first }),
    ...(steps.length > 0 && { GOTO: isOneKey ? (steps[0] as string) : steps }),
    KEY: marker.key,
    ...writeTests(marker.tests),
    ...(marker.near && { NEAR: marker.near }),
  };
}

function writeXmlTest({ subject, path, name, namespace, tests }: XmlTest): MarkerFields {
  if (subject === "doctype") return { DOCTYPE: writeBriefly(tests) };
  return {
    ...(path.length > 0 && { GOTO: path.length === 1 && path[0] ? path[0] : path }),
    ...(name && { [XML_SUBJECTS[subject]]: name }),
    ...(namespace !== undefined && { NAMESPACE: namespace && writeBriefly(namespace) }),
    ...writeTests(tests.filter(({ op }) => subject !== "root" || op !== "EXISTS")),
  };
}

/** A lone IS as its bare text. */
function writeBriefly(tests: readonly Test[]): Literal {
  const [first] = tests;
  if (!first) return null;
  return tests.length === 1 && first.op === "IS" ? first.value : writeTests(tests);
}

function writeTests(tests: readonly Test[]): MarkerFields {
  return Object.fromEntries(tests.map((test) => [test.op, operandOf(test)]));
}

function operandOf(test: Test): Literal {
  switch (test.op) {
    case "EXISTS":
    case "NOEXIST":
      return null;
    case "IS":
      return test.value;
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
      return test.text;
    case "REGEX":
      return test.source;
    case "ISTYPE":
      return test.type;
    case "HAS":
      return writeTests(test.tests);
  }
}

/** One line of JSON that keeps the digits of large integers. */
export function literalText(literal: Literal): string {
  if (typeof literal === "bigint") return String(literal);
  if (typeof literal !== "object" || literal === null) return JSON.stringify(literal);
  if (isLiteralList(literal)) return listText(literal.map(literalText));
  return mapText(Object.entries(literal).map(([key, value]) => [key, literalText(value)]));
}

export function listText(items: readonly string[]): string {
  return `[${items.join(", ")}]`;
}

export function mapText(members: readonly (readonly [key: string, text: string])[]): string {
  return `{${members.map(([key, text]) => `${JSON.stringify(key)}: ${text}`).join(", ")}}`;
}
