import { hasXmlWord } from "./build-xml.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { regexProblem } from "./regex.ts";
import type { Span } from "./rule.ts";
import { NON_TESTS, OPERATORS } from "./schema.ts";
import { fieldOf, type Mapping, type Tree } from "./tree.ts";

/** Each wildcard multiplies the values that must be kept while a file is read. */
const MOST_WILDCARDS = 4;

export function error(code: string, message: string, hint: string, span: Span): Diagnostic {
  return { severity: "error", code, message, hint, span };
}

/** Finds what the schema cannot: operators that are missing, or that do not go together. */
export function reportMarkerProblems(markers: Tree): Diagnostic[] {
  if (markers.kind === "list") return markers.items.flatMap(reportMarkerProblems);
  if (markers.kind === "scalar") return [];
  const any = fieldOf(markers, "ANY");
  if (!any) return [...reportMissingParts(markers), ...reportOperands(markers)];
  const strays = markers.fields
    .filter(({ key }) => key !== "ANY" && key !== "NEAR" && OPERATORS.includes(key))
    .map(({ key, keySpan }) =>
      error(
        "operator-beside-any",
        `${key} cannot stand beside ANY`,
        "put it in each branch",
        keySpan,
      ),
    );
  return [...strays, ...reportMarkerProblems(any.value)];
}

function reportMissingParts(marker: Mapping): Diagnostic[] {
  if (hasXmlWord(marker)) return [];
  const keys = marker.fields.map(({ key }) => key);
  // A misspelled operator is reported as such, and is most likely the missing one.
  if (keys.some((key) => !OPERATORS.includes(key))) return [];
  const problems: Diagnostic[] = [];
  if (!keys.includes("KEY")) {
    const hint = 'name the key to test, as in "KEY": "type"';
    problems.push(error("missing-key", "this marker has no KEY", hint, marker.span));
  }
  if (keys.every((key) => NON_TESTS.some((other) => other === key))) {
    const hint = 'add "EXISTS": null, or a test such as "IS"';
    problems.push(error("missing-test", "this marker tests nothing", hint, marker.span));
  }
  return problems;
}

export function reportOperands(tests: Mapping): Diagnostic[] {
  return tests.fields.flatMap(({ key, value }): Diagnostic[] => {
    if (key === "HAS" && value.kind === "map") {
      if (value.fields.length > 0) return reportOperands(value);
      return [error("missing-test", "HAS tests nothing", 'as in "HAS": {"IS": "a"}', value.span)];
    }
    if (key === "GOTO") return reportWildcards(key, value);
    if (key === "IS") return reportNonFinite(value);
    if (value.kind !== "scalar") return [];
    if ((key === "EXISTS" || key === "NOEXIST") && value.value === false) {
      const hint = `for the opposite, write ${key === "EXISTS" ? "NOEXIST" : "EXISTS"}`;
      const message = `${key} ignores its operand, so false does not turn it round`;
      return [{ ...error("ignored-operand", message, hint, value.span), severity: "warning" }];
    }
    const problem = key === "REGEX" && typeof value.value === "string" && regexProblem(value.value);
    if (!problem) return [];
    const hint = "REGEX takes RE2 syntax, which has no look-around and no back-references";
    return [error("invalid-regex", `this expression is not valid: ${problem}`, hint, value.span)];
  });
}

export function reportWildcards(field: string, path: Tree | undefined): Diagnostic[] {
  const steps = path?.kind === "list" ? path.items : [];
  const extra = steps.filter((step) => step.kind === "scalar" && step.value === null)[
    MOST_WILDCARDS
  ];
  if (!extra) return [];
  const message = `${field} takes null at most ${MOST_WILDCARDS} times`;
  return [error("invalid-value", message, "name a key or a position instead", extra.span)];
}

function reportNonFinite(tree: Tree): Diagnostic[] {
  if (tree.kind === "list") return tree.items.flatMap(reportNonFinite);
  if (tree.kind === "map") return tree.fields.flatMap(({ value }) => reportNonFinite(value));
  if (typeof tree.value !== "number" || Number.isFinite(tree.value)) return [];
  return [error("invalid-value", "IS takes finite numbers", "test ISTYPE float", tree.span)];
}

/** A repeated key would silently replace the first, and with it a test. */
export function reportRepeatedKeys(tree: Tree): Diagnostic[] {
  if (tree.kind === "scalar") return [];
  if (tree.kind === "list") return tree.items.flatMap(reportRepeatedKeys);
  const seen = new Set<string>();
  return tree.fields.flatMap(({ key, keySpan, value }) => {
    const inner = reportRepeatedKeys(value);
    if (seen.size < seen.add(key).size) return inner;
    const hint = "keep one, or make two markers";
    return [error("repeated-key", `"${key}" is given twice`, hint, keySpan), ...inner];
  });
}
