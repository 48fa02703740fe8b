// Pattern files need the position of every node, and all their errors at once. Documents are read
// by js-yaml, which is faster.
import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  parseDocument,
} from "yaml";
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

/** Aliases can expand a small file to a huge one. */
const MAX_ALIAS_USES = 1000;
const MAX_ALIASED_LENGTH = 1_000_000;
const QUOTE_HINT = 'check the indentation, and quote text that starts with a sign, as in "@id"';

/** Reads YAML 1.2. An unknown tag is an error, since `!word` was most likely meant as text. */
export function parseYamlTree(text: string): ParsedTree {
  const options = {
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
    resolveKnownTags: false,
  };
  // The library does not take a lone carriage return for a line break; the offsets stay the same.
  const source = text.replace(/\r(?!\n)/g, "\n");
  const deepAt = offsetPastDepthLimit(source);
  if (deepAt !== undefined) return { diagnostics: [tooDeep(deepAt)] };
  const document = parseDocument(source, options);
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

/** The library builds a document by recursion, and can take the process down when that overflows. */
function offsetPastDepthLimit(text: string): number | undefined {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    const { offset } = parser;
    Array.from(parser.next(lexeme));
    // Beside the open collections, the stack holds the document and the scalar being read.
    if (parser.stack.length > MAX_PATTERN_DEPTH + 2) return offset;
  }
  return undefined;
}

function syntaxError(message: string, span: Span, hint: string): Diagnostic {
  return { severity: "error", code: "syntax", message, hint, span };
}

function convertDocument(document: Document): Tree {
  let aliasUses = 0;
  let aliasedLength = 0;

  function resolve(alias: Alias, span: Span): unknown {
    const target = alias.resolve(document);
    if (!target) {
      throw new PatternError([
        syntaxError(`no anchor is called "${alias.source}"`, span, QUOTE_HINT),
      ]);
    }
    const [start = 0, end = 0] = target.range ?? [];
    aliasedLength += end - start;
    if (++aliasUses <= MAX_ALIAS_USES && aliasedLength <= MAX_ALIASED_LENGTH) return target;
    const message = `aliases may be used ${MAX_ALIAS_USES} times, for ${MAX_ALIASED_LENGTH} characters in all`;
    throw new PatternError([{ severity: "error", code: "too-large", message, span }]);
  }

  function convert(node: unknown, around: Span, depth: number): Tree {
    const span = isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : around;
    if (depth > MAX_PATTERN_DEPTH) throw new PatternError([tooDeep(span.start)]);
    if (isAlias(node)) return convert(resolve(node, span), span, depth + 1);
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
      // Markers see a document's keys as written: `True` is not `true`, nor `010` `10`.
      const written = isScalar(pair.key) ? pair.key.source : key.spelling;
      return { key: written ?? String(key.value), keySpan: key.span, value };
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
