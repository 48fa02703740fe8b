import { buildEntry } from "./build-entry.ts";
import { type Diagnostic, type Source, throwOnErrors } from "./diagnostic.ts";
import { type Entry, isCoreId } from "./entry.ts";
import { explainPastedText } from "./explain-pasted-text.ts";
import { parseJsonTree } from "./parse-json-tree.ts";
import { parseYamlTree } from "./parse-yaml-tree.ts";
import {
  reportMarkerProblems,
  reportRepeatedKeys,
  reportWildcards,
} from "./report-marker-problems.ts";
import { reportSchemaIssues } from "./report-schema-issues.ts";
import { reportXmlProblems } from "./report-xml-problems.ts";
import { entrySchema, OPERATORS } from "./schema.ts";
import { fieldOf, type Mapping, type ParsedTree, type Tree, toLiteral } from "./tree.ts";

export const MAX_PATTERN_LENGTH = 4 * 1024 * 1024;
const MAX_DIAGNOSTICS = 100;

export interface ParsedPattern {
  /** At least one. */
  readonly entries: readonly [Entry, ...Entry[]];
  readonly warnings: readonly Diagnostic[];
}

const START_HINT = 'a pattern is a list of markers, such as [{"KEY": "kiln", "EXISTS": null}]';

/**
 * Reads a pattern file: a list of markers, an entry, or a list of entries.
 * @throws PatternError with the problems found.
 */
export function parsePattern(source: Source): ParsedPattern {
  const { file } = source;
  const { tree, diagnostics: syntaxErrors } = parseTree(source);
  const entries = tree ? splitEntries(tree).map(foldOperatorCase) : [];
  const diagnostics = [
    ...explainPastedText(syntaxErrors, source.text),
    ...entries.flatMap(reportProblems),
  ]
    .map((diagnostic) => ({ ...diagnostic, file }))
    .sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  throwOnErrors(abridged(diagnostics));
  const built = entries.map((entry) => buildEntry(entry, file)) as [Entry, ...Entry[]];
  return { entries: built, warnings: abridged(diagnostics) };
}

/** A file that is no pattern at all can have a problem on every line. */
function abridged(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const rest = diagnostics.slice(MAX_DIAGNOSTICS);
  const gravest = rest.find(({ severity }) => severity === "error") ?? rest[0];
  if (!gravest) return diagnostics;
  const { severity, file } = gravest;
  const message = `further problems are not shown: ${rest.length}`;
  return [...diagnostics.slice(0, MAX_DIAGNOSTICS), { severity, code: "too-many", message, file }];
}

function parseTree({ file, text }: Source): ParsedTree {
  if (text.length > MAX_PATTERN_LENGTH) {
    const message = `a pattern file may hold at most ${MAX_PATTERN_LENGTH} characters`;
    return { diagnostics: [{ severity: "error", code: "too-large", message, hint: START_HINT }] };
  }
  if (!/^\s*([[{]|\/[/*])/.test(text)) return parseYamlTree(text);
  // A space in place of a byte order mark keeps every offset.
  const json = parseJsonTree(text.replace(/^\ufeff/, " "));
  if (json.tree || /\.jsonc?$/i.test(file) || json.diagnostics[0]?.code === "too-deep") return json;
  if (/\.ya?ml$/i.test(file)) return parseYamlTree(text);
  // Flow-style YAML starts as JSON does. But where the first key is quoted JSON was meant, and YAML
  // would read a slip such as None or “curly quotes” as text.
  if (/^[\s[{]*["/]/.test(text)) return json;
  const yaml = parseYamlTree(text);
  return yaml.tree ? yaml : json;
}

function splitEntries(tree: Tree): readonly Tree[] {
  if (tree.kind === "list" && tree.items.some((item) => fieldOf(item, "markers")))
    return tree.items;
  if (tree.kind === "map" && !isLoneMarker(tree)) return [tree];
  const { span } = tree;
  const isEmpty = tree.kind === "scalar" && tree.value === null;
  const items = isEmpty ? [] : [tree];
  const value: Tree = tree.kind === "map" || isEmpty ? { kind: "list", items, span } : tree;
  return [{ kind: "map", fields: [{ key: "markers", keySpan: span, value }], span }];
}

function isLoneMarker({ fields }: Mapping): boolean {
  return (
    fields.some(({ key }) => OPERATORS.includes(key.toUpperCase())) &&
    !fields.some(({ key }) => Object.hasOwn(entrySchema.shape, key))
  );
}

/** Operators are read in any letter case. Their operands are left as written. */
function foldOperatorCase(entry: Tree): Tree {
  const fold = (tree: Tree): Tree => {
    if (tree.kind === "scalar") return tree;
    if (tree.kind === "list") return { ...tree, items: tree.items.map(fold) };
    const fields = tree.fields.map((field) => {
      const key = field.key.toUpperCase();
      if (!OPERATORS.includes(key)) return field;
      return {
        ...field,
        key,
        value: ["ANY", "HAS", "NAMESPACE", "DOCTYPE"].includes(key)
          ? fold(field.value)
          : field.value,
      };
    });
    return { ...tree, fields };
  };
  if (entry.kind !== "map") return entry;
  const fields = entry.fields.map((field) =>
    ["markers", "versionAt"].includes(field.key) ? { ...field, value: fold(field.value) } : field,
  );
  return { ...entry, fields };
}

function reportProblems(entry: Tree): Diagnostic[] {
  const problems = [
    ...reportSchemaIssues(entry),
    ...reportRepeatedKeys(entry),
    ...reportWildcards("versionAt", fieldOf(entry, "versionAt")?.value),
  ];
  const markers = fieldOf(entry, "markers")?.value;
  if (markers?.kind !== "list") return problems;
  const id = fieldOf(entry, "id");
  if (markers.items.length === 0 && !(id && isCoreId(String(toLiteral(id.value))))) {
    const message = "the pattern has no markers";
    problems.push({
      severity: "error",
      code: "no-markers",
      message,
      hint: START_HINT,
      span: markers.span,
    });
  }
  return [...problems, ...reportMarkerProblems(markers), ...reportXmlProblems(entry)];
}
