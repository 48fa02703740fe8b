// Markers and `versionAt` in the words of XML, from what has passed every check.
import { toRe2Syntax } from "./regex.ts";
import type { Test, ValueTest } from "./rule.ts";
import { fieldOf, type Tree } from "./tree.ts";
import { XML_SUBJECTS, XML_WORDS, type XmlTest } from "./xml-markers.ts";

const SUBJECTS = Object.keys(XML_SUBJECTS) as XmlTest["subject"][];

export function hasXmlWord(marker: Tree): boolean {
  return XML_WORDS.some((word) => fieldOf(marker, word));
}

export function buildXmlTest(marker: Tree): XmlTest {
  const subject = SUBJECTS.find((each) => fieldOf(marker, XML_SUBJECTS[each])) ?? "root";
  const operand = fieldOf(marker, XML_SUBJECTS[subject])?.value;
  if (subject === "doctype") return { subject, path: [], tests: testsOf(operand) };
  const namespace = fieldOf(marker, "NAMESPACE")?.value;
  return {
    subject,
    path: stepsOf(fieldOf(marker, "GOTO")?.value),
    name: textOf(operand) ?? undefined,
    namespace: namespace && (isNone(namespace) ? null : (testsOf(namespace) as ValueTest[])),
    tests: testsOf(marker),
  };
}

/** The places to try in turn. A bare name is an attribute, or failing that an element. */
export function buildVersionPlaces(tree: Tree): XmlTest[] {
  const any = fieldOf(tree, "ANY")?.value;
  if (any?.kind === "list") return any.items.flatMap(buildVersionPlaces);
  if (tree.kind === "map") {
    const place = buildXmlTest(tree);
    // Here `NAMESPACE: null` only points at the namespace, as `EXISTS: null` takes no operand.
    return [
      place.subject === "root" ? { ...place, namespace: place.namespace ?? undefined } : place,
    ];
  }
  const path = stepsOf(tree);
  const last = path.pop() ?? "";
  const subjects = last.startsWith("@")
    ? ["attribute" as const]
    : (["attribute", "element"] as const);
  return subjects.map((subject) => ({ subject, path, name: last.replace(/^@/, ""), tests: [] }));
}

function stepsOf(tree: Tree | undefined): (string | null)[] {
  if (!tree) return [];
  return (tree.kind === "list" ? tree.items : [tree]).map(textOf);
}

/** `xmlns=""` is how XML itself says no namespace. */
function isNone(namespace: Tree): boolean {
  return namespace.kind === "scalar" && !textOf(namespace);
}

/** Every value in XML is text, so `1.0` stands for that spelling. */
function textOf(tree: Tree | undefined): string | null {
  if (tree?.kind !== "scalar" || tree.value === null) return null;
  return tree.spelling ?? String(tree.value);
}

/** Those in a map, always in one order. Bare text stands for IS. */
function testsOf(tree: Tree | undefined): Test[] {
  const bare = textOf(tree);
  if (bare !== null) return [{ op: "IS", value: bare }];
  const order = ["EXISTS", "NOEXIST", "IS", "STARTSWITH", "CONTAINS", "ENDSWITH", "REGEX"] as const;
  return order.flatMap((op): Test | Test[] => {
    const field = fieldOf(tree, op);
    if (!field) return [];
    const text = textOf(field.value) ?? "";
    if (op === "EXISTS" || op === "NOEXIST") return { op };
    if (op === "REGEX") return { op, source: toRe2Syntax(text) };
    return op === "IS" ? { op, value: text } : { op, text };
  });
}
