import { closest, distance } from "fastest-levenshtein";
import type * as z from "zod";
import type { Diagnostic } from "./diagnostic.ts";
import { LINK_KINDS } from "./entry.ts";
import { entrySchema, OPERATORS, valueTestsSchema, xmlVersionPlace } from "./schema.ts";
import { fieldOf, type Tree, toJsonText, toLiteral } from "./tree.ts";

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: "text",
  int: "a whole number",
  number: "a whole number",
  array: "a list",
  object: "a map",
  record: "a map",
};

const SAMPLES: Readonly<Record<string, string>> = {
  INDEX: '"INDEX": 0',
  GOTO: '"GOTO": "meta", or "GOTO": ["runs", 0, "tool"]',
  HAS: '"HAS": {"STARTSWITH": "https://"}',
  ANY: '"ANY": [{"KEY": "id", "EXISTS": null}, {"KEY": "@id", "EXISTS": null}]',
  ROOT: '"ROOT": "mets"',
  ELEMENT: '"ELEMENT": "title"',
  ATTRIBUTE: '"ATTRIBUTE": "version"',
  NAMESPACE: '"NAMESPACE": "http://www.loc.gov/METS/", or null for none',
  DOCTYPE: '"DOCTYPE": {"CONTAINS": "//DTD JATS"}, or {"EXISTS": null}',
  markers: '[{"KEY": "kiln", "EXISTS": null}]',
  id: '"id": "local/1"',
  puid: '"puid": "fmt/1367"',
  mime: '"mime": ["application/geo+json"]',
  extensions: '"extensions": ["json"]',
  syntaxes: '"syntaxes": ["json", "yaml"]',
};

const NULL_HINTS: Readonly<Record<string, string>> = {
  GOTO: 'for any member, put null in a list: "GOTO": [null]',
  versionAt: 'for any member, put null in a list: "versionAt": [null, "version"]',
};

/** Checks an entry against the schema, and says where in the file each problem lies. */
export function reportSchemaIssues(entry: Tree): Diagnostic[] {
  const issues = entrySchema.safeParse(toLiteral(entry)).error?.issues ?? [];
  return issues.flatMap((issue) => describe(issue, issue.path, entry));
}

function describe(issue: Issue, path: Path, entry: Tree): Diagnostic[] {
  if (issue.code === "invalid_union") {
    // Report the branch that the author meant: the one whose outer type fits.
    const meant = issue.errors.find((branch) => !branch.every(isWrongOuterType));
    if (meant) return meant.flatMap((inner) => describe(inner, [...path, ...inner.path], entry));
  }
  const node = nodeAt(entry, path);
  const field = String(path.findLast((step) => typeof step === "string") ?? "an entry");
  const sample = SAMPLES[field] && `as in ${SAMPLES[field]}`;
  if (!node) {
    const message = `"${field}" is missing`;
    return [{ severity: "error", code: "missing-field", message, hint: sample, span: entry.span }];
  }
  if (issue.code === "unrecognized_keys") return issue.keys.map((key) => unknown(key, node, field));

  const subject = typeof path.at(-1) === "number" ? `each item of ${field}` : field;
  const wanted = expectation(issue);
  const message =
    issue.code === "too_small" && node.kind === "list"
      ? `${field} needs at least one item`
      : `${subject} takes ${wanted}, not ${summary(node)}`;
  const isNull = node.kind === "scalar" && node.value === null;
  const hint =
    (isNull ? NULL_HINTS[field] : undefined) ??
    cure(issue, node, wanted) ??
    sample ??
    `give ${wanted}`;
  return [{ severity: "error", code: "invalid-value", message, hint, span: node.span }];
}

function isWrongOuterType(issue: Issue): boolean {
  return issue.code === "invalid_type" && issue.path.length === 0;
}

function nodeAt(root: Tree, path: Path): Tree | undefined {
  return path.reduce<Tree | undefined>(
    (node, step) =>
      node?.kind === "list" ? node.items[Number(step)] : fieldOf(node, String(step))?.value,
    root,
  );
}

function expectation(issue: Issue): string {
  switch (issue.code) {
    case "invalid_type":
      return TYPE_WORDS[issue.expected] ?? issue.expected;
    case "invalid_value":
      return issue.values.map((value) => JSON.stringify(value)).join(" or ");
    case "invalid_union":
      return [...new Set(issue.errors.flat().map(expectation))].join(" or ");
    case "invalid_format":
      return issue.message;
    default:
      return "a value in range";
  }
}

function summary(node: Tree): string {
  return node.kind === "scalar"
    ? (node.spelling ?? toJsonText(node)).slice(0, 60)
    : `a ${node.kind}`;
}

function cure(issue: Issue, node: Tree, wanted: string): string | undefined {
  if (node.kind !== "scalar") return undefined;
  if (issue.code === "invalid_value") return suggest(String(node.value), issue.values.map(String));
  if (node.value === null) return undefined;
  if (/^.+\n$/.test(String(node.value))) return "drop the line break at its end: in YAML, write >-";
  return wanted === "text" ? `put it in quotes: "${node.spelling ?? node.value}"` : undefined;
}

function unknown(key: string, node: Tree, parent: string): Diagnostic {
  const span = fieldOf(node, key)?.keySpan ?? node.span;
  const report = (code: string, message: string, known: readonly string[]): Diagnostic => {
    const hint = suggest(key, known) ?? `choose from ${known.join(", ")}`;
    return { severity: "error", code, message, hint, span };
  };
  if (parent === "markers" || parent === "ANY") {
    return report("unknown-operator", `no operator is called "${key}"`, OPERATORS);
  }
  if (["HAS", "NAMESPACE", "DOCTYPE"].includes(parent)) {
    const all = Object.keys(valueTestsSchema.shape);
    const tests = all.filter((test) => parent === "HAS" || test !== "ISTYPE");
    return report("unknown-operator", `${parent} has no test called "${key}"`, tests);
  }
  if (parent === "versionAt") {
    const words = Object.keys(xmlVersionPlace.shape);
    return report("unknown-operator", `versionAt has no operator called "${key}"`, words);
  }
  const known = parent === "links" ? LINK_KINDS : Object.keys(entrySchema.shape).slice(1);
  return report("unknown-field", `no field is called "${key}"`, known);
}

function suggest(word: string, known: readonly string[]): string | undefined {
  const folded = known.map((name) => name.toLowerCase());
  const best = closest(word.toLowerCase(), folded);
  const isClose = distance(word.toLowerCase(), best) <= Math.max(1, best.length / 3);
  return isClose ? `did you mean "${known[folded.indexOf(best)]}"?` : undefined;
}
