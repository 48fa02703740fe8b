import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from "yaml";
import { type Diagnostic, PatternError } from "./diagnostic.ts";
import type { Span } from "./rule.ts";
import {
  type Field,
  MAX_PATTERN_DEPTH,
  narrowInteger,
  type ParsedTree,
  type Scalar,
  type Tree,
  tooDeep,
} from "./tree.ts";

/** Aliases can multiply a small file. */
const MAX_ALIAS_USES = 1000;
const QUOTE_HINT = 'check the indentation, and quote text that starts with a sign, as in "@id"';

/** Reads YAML 1.2. An unknown tag is an error, since it would swallow the text it is made of. */
export function parseYamlTree(text: string): ParsedTree {
  const options = { intAsBigInt: true, uniqueKeys: false, prettyErrors: false };
  // The library does not take a lone carriage return for a line break; the offsets stay the same.
  const document = parseDocument(text.replace(/\r(?!\n)/g, "\n"), options);
  const problems = [...document.errors, ...document.warnings];
  if (problems.length > 0) {
    const diagnostics = problems.map(({ code, message, pos: [start, end] }) =>
      code === "MULTIPLE_DOCS"
        ? syntaxError("a pattern file holds one YAML document", { start, end }, "use a list")
        : syntaxError(message, { start, end }, QUOTE_HINT),
    );
    return { diagnostics };
  }
  try {
    return { tree: convertDocument(document), diagnostics: [] };
  } catch (error) {
    if (error instanceof PatternError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

function syntaxError(message: string, span: Span, hint: string): Diagnostic {
  return { severity: "error", code: "syntax", message, hint, span };
}

function convertDocument(document: Document): Tree {
  let aliasUses = 0;

  function convert(node: unknown, around: Span, depth: number): Tree {
    const span = isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : around;
    if (depth > MAX_PATTERN_DEPTH) throw new PatternError([tooDeep(span.start)]);
    if (isAlias(node)) {
      const target = node.resolve(document);
      if (target && ++aliasUses <= MAX_ALIAS_USES) return convert(target, span, depth + 1);
      const message = target
        ? `aliases are used more than ${MAX_ALIAS_USES} times`
        : `no anchor is called "${node.source}"`;
      throw new PatternError([syntaxError(message, span, QUOTE_HINT)]);
    }
    if (isSeq(node)) {
      return {
        kind: "list",
        items: node.items.map((item) => convert(item, span, depth + 1)),
        span,
      };
    }
    if (!isMap(node)) return convertScalar(node, span);
    const fields = node.items.map((pair): Field => {
      const key = convert(pair.key, span, depth + 1);
      if (key.kind !== "scalar") {
        throw new PatternError([syntaxError("a key must be text", key.span, QUOTE_HINT)]);
      }
      const value = convert(pair.value, key.span, depth + 1);
      return { key: key.spelling ?? String(key.value), keySpan: key.span, value };
    });
    return { kind: "map", fields, span };
  }

  return convert(document.contents, { start: 0, end: 0 }, 0);
}

function convertScalar(node: unknown, span: Span): Scalar {
  if (!isScalar(node)) return { kind: "scalar", value: null, span };
  const { value, source: spelling } = node;
  if (typeof value === "bigint") {
    return { kind: "scalar", value: narrowInteger(value), spelling, span };
  }
  if (typeof value === "number") return { kind: "scalar", value, spelling, span };
  if (value === null || typeof value === "boolean") return { kind: "scalar", value, span };
  return { kind: "scalar", value: typeof value === "string" ? value : (spelling ?? ""), span };
}
