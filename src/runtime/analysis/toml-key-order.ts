// The TOML library returns objects, and JavaScript puts an object's integer keys first: for
// `z = 1` followed by `[2024]`, it gives 2024 before z. The text has the real order.
import { parse } from "smol-toml";
import type { Value } from "../value.ts";

/** A string of any of the four kinds, a comment, a bare word, a bracket or a line break. */
const TOKEN =
  /"""(?:[^"\\]+|\\.|"(?!""))*"{3,5}|'''.*?'{3,5}|"(?:[^"\\]+|\\.)*"|'[^']*'|#[^\n]*|[\w-]+|[[\]{}\n]/gs;

/** The root table of a valid TOML text, with its keys in file order. */
export function inFileOrder(root: Map<string, Value>, text: string): Map<string, Value> {
  if (![...root.keys()].some((key) => /^\d+$/.test(key))) return root;
  const keys = [...rootKeysAsWritten(text)].flatMap((key) => Object.keys(parse(`${key} = 0`)));
  return new Map(keys.map((key) => [key, root.get(key) ?? null]));
}

/** The first part of every table header, and of every key that comes before the first header. */
function rootKeysAsWritten(text: string): Set<string> {
  const keys = new Set<string>();
  let depth = 0;
  let isLineStart = true;
  let isInTable = false;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "\n") isLineStart = depth === 0;
    else if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (isLineStart && !token.startsWith("#")) {
      const isHeader = depth > 0;
      isInTable ||= isHeader;
      if (isHeader || !isInTable) keys.add(token);
      isLineStart = false;
    }
  }
  return keys;
}
