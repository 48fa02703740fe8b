import type { ReadSettings } from "../../content.ts";
import { tooDeep } from "../../limits.ts";
import type { Value } from "../../value.ts";
import { Rejection } from "../rejection.ts";

/** A table header, or a key and its equals sign. */
const FIRST_LINE = /^\s*(\[[\s[]*[\w"'-]|[\w"'-][^=]*=)/;

/** Judges by the first line that is neither blank nor a comment. */
export function mayBeToml(firstLine: string): boolean {
  return FIRST_LINE.test(firstLine);
}

/** @throws Rejection when the text is not TOML, or ContentError past a limit. */
export function parseToml(text: string, { libraries: { toml }, limits }: ReadSettings): Value {
  const { maxDepth } = limits;
  let root: object;
  try {
    root = toml.parse(text, { integersAsBigInt: true, maxDepth });
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    if (cause.includes("excessively nested")) throw tooDeep(maxDepth);
    throw new Rejection(cause, error.line, error.column);
  }
  if (Object.keys(root).length === 0) throw new Rejection("it has no key or table");

  function toValue(item: unknown, depth: number): Value {
    if (typeof item !== "object" || item === null) return item as Value;
    if (item instanceof Date) return item.toISOString().replace(".000", "");
    if (depth > maxDepth) throw tooDeep(maxDepth);
    if (Array.isArray(item)) return item.map((element) => toValue(element, depth + 1));
    return new Map(Object.entries(item).map(([key, member]) => [key, toValue(member, depth + 1)]));
  }
  return toValue(root, 1);
}
