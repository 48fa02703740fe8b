import { type Node, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Diagnostic } from "./diagnostic.ts";
import type { Span } from "./rule.ts";
import { MAX_PATTERN_DEPTH, narrowInteger, type ParsedTree, type Tree, tooDeep } from "./tree.ts";

const QUOTE_HINT = 'keys and strings take straight double quotes, as in "KEY"';

const PROBLEMS: Readonly<Record<string, readonly [message: string, hint: string]>> = {
  InvalidSymbol: ["this is not a JSON value", `${QUOTE_HINT}; write null, true and false`],
  PropertyNameExpected: ["a key is expected here", QUOTE_HINT],
  ValueExpected: ["a value is expected here", "an operator with no operand takes null"],
  ColonExpected: ["a colon is expected here", 'write "key": value'],
  CommaExpected: ["a comma is expected here", "add one after the item before this"],
  CloseBraceExpected: ["an object is not closed", 'add "}"'],
  CloseBracketExpected: ["a list is not closed", 'add "]"'],
  EndOfFileExpected: ["there is more after the pattern", "put several markers in one list"],
  UnexpectedEndOfComment: ["a comment is not closed", 'add "*/"'],
  UnexpectedEndOfString: ["a string is not closed", "add the closing quote"],
  InvalidEscapeCharacter: ["JSON has no such escape", "write a backslash twice"],
  InvalidUnicode: ["this escape is incomplete", "\\u takes four hex digits"],
  InvalidCharacter: ["a string holds a control character", "write it as an escape, such as \\t"],
};
const BAD_NUMBER = ["this is not a JSON number", "write it as in 12, 0.5 or 1e3"] as const;

/** Reads JSON with comments and trailing commas. */
export function parseJsonTree(text: string): ParsedTree {
  const deepAt = offsetPastDepthLimit(text);
  if (deepAt !== undefined) return { diagnostics: [tooDeep(deepAt)] };
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) return { diagnostics: firstOnEachLine(errors, text).map(describe) };
  const nothing: Tree = { kind: "scalar", value: null, span: { start: 0, end: 0 } };
  return { tree: root ? convert(root, text) : nothing, diagnostics: [] };
}

function offsetPastDepthLimit(text: string): number | undefined {
  let depth = 0;
  let found: number | undefined;
  const enter = (offset: number) => {
    if (++depth <= MAX_PATTERN_DEPTH) return;
    found = offset;
    throw new RangeError("stop the walk");
  };
  const leave = () => void depth--;
  try {
    visit(text, {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
    });
  } catch (error) {
    if (found === undefined) throw error;
  }
  return found;
}

/** One mistake can make the parser report several errors on the same line. */
function firstOnEachLine(errors: readonly ParseError[], text: string): ParseError[] {
  return errors.filter((error, index) => {
    const previous = errors[index - 1];
    return !previous || /[\r\n]/.test(text.slice(previous.offset, error.offset));
  });
}

function describe({ error, offset, length }: ParseError): Diagnostic {
  const [message, hint] = PROBLEMS[printParseErrorCode(error)] ?? BAD_NUMBER;
  const span = { start: offset, end: offset + length };
  return { severity: "error", code: "syntax", message, hint, span };
}

function spanOf(node: Node): Span {
  return { start: node.offset, end: node.offset + node.length };
}

function convert(node: Node, text: string): Tree {
  const span = spanOf(node);
  const children = node.children ?? [];
  if (node.type === "array") {
    return { kind: "list", items: children.map((child) => convert(child, text)), span };
  }
  if (node.type === "object") {
    const fields = children.map((property) => {
      const [key, value] = property.children as [Node, Node];
      return { key: String(key.value), keySpan: spanOf(key), value: convert(value, text) };
    });
    return { kind: "map", fields, span };
  }
  if (node.type !== "number") return { kind: "scalar", value: node.value, span };
  const spelling = text.slice(span.start, span.end);
  const value = /^-?\d+$/.test(spelling) ? narrowInteger(BigInt(spelling)) : Number(spelling);
  return { kind: "scalar", value, spelling, span };
}
