// A pattern in the other notation. It works on the text as written, so that the order of fields and
// the spelling of numbers stay; only comments are lost.
import { isScalar, parseDocument, visit } from "yaml";
import { parseJsonTree } from "../../language/parse-json-tree.ts";
import { parseYamlTree } from "../../language/parse-yaml-tree.ts";
import { type Tree, toJsonText } from "../../language/tree.ts";
import type { Notation } from "../notation.ts";
import { parseDraft } from "./entries.ts";

const WIDTH = 72;

/** @throws PatternError for a pattern with errors. */
export function rewritePattern(text: string, notation: Notation): string {
  parseDraft(text);
  const tree = (parseJsonTree(text).tree ?? parseYamlTree(text).tree) as Tree;
  return notation === "JSON" ? `${asJson(tree, "")}\n` : asYaml(tree);
}

/** What fits on a line, as a marker mostly does, stays on one. */
function asJson(tree: Tree, indent: string): string {
  const line = toJsonText(tree);
  if (tree.kind === "scalar" || (indent !== "" && indent.length + line.length <= WIDTH))
    return line;
  const inner = `${indent}  `;
  const parts =
    tree.kind === "list"
      ? tree.items.map((item) => asJson(item, inner))
      : tree.fields.map(({ key, value }) => `${JSON.stringify(key)}: ${asJson(value, inner)}`);
  const [open, close] = tree.kind === "list" ? "[]" : "{}";
  return `${open}\n${parts.map((part) => inner + part).join(",\n")}\n${indent}${close}`;
}

/** As the registry is written: a marker or a list of words on a line, and the rest in blocks. */
function asYaml(tree: Tree): string {
  const document = parseDocument(toJsonText(tree), { intAsBigInt: true, uniqueKeys: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === "string") node.type = undefined;
    },
    Map(_, node) {
      node.flow = node.has("KEY") && node !== document.contents;
    },
    Seq(_, node) {
      node.flow = node.items.every((item) => isScalar(item) && !/[\n{]/.test(String(item.value)));
    },
  });
  return document.toString({ lineWidth: 0 });
}
