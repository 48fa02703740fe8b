import { parse, TomlError } from "smol-toml";
import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import type { Value } from "../../value.ts";
import type { SyntaxReader } from "../reader.ts";
import { type Reading, Rejection, wholeTextReader } from "../whole-text.ts";

/** A table header, or a key and its equals sign. */
const FIRST_LINE = /^\s*(\[[\s[]*[\w"'-]|[\w"'-][^=]*=)/;

/** What INI and `.env` files lack: a list of tables, a list, an inline table, or a long string. */
const OWN_NOTATION = /(^|\n)([ \t]*\[\[|[^=#\n]*=[ \t]*([[{]|"""|'''))/;

export const toml: SyntaxReader = wholeTextReader({
  syntax: "toml",
  costs: [
    [/[[{.]/g, 400],
    [/=/g, 250],
    [/,/g, 60],
  ],
  mayBe: (firstLine) => FIRST_LINE.test(firstLine),
  parse: parseToml,
});

function parseTable(text: string, maxDepth: number): object {
  try {
    return parse(text, { integersAsBigInt: true, maxDepth });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    if (cause.includes("excessively nested"))
      throw new ContentError({ code: "too-deep", most: maxDepth });
    throw new Rejection(cause, error.line, error.column);
  }
}

/**
 * The parser reads 30 February as a day in March, but refuses 90 February. In a string, a key or a
 * comment it minds neither.
 */
function refuseFalseDates(text: string, maxDepth: number): void {
  const marked = text.replace(/(\d{4}-\d\d-)(29|30|31)/g, (date, month, day) =>
    new Date(date).getUTCDate() === Number(day) ? date : month + (Number(day) + 60),
  );
  if (marked !== text) parseTable(marked, maxDepth);
}

function parseToml(text: string, { limits }: ReadSettings): Reading {
  const { maxDepth } = limits;
  refuseFalseDates(text, maxDepth);
  const root = parseTable(text, maxDepth);
  if (Object.keys(root).length === 0) throw new Rejection("it has no key or table");

  function toValue(item: unknown, depth: number): Value {
    if (typeof item !== "object" || item === null) return item as Value;
    if (item instanceof Date) return item.toISOString().replace(".000", "");
    if (depth > maxDepth) throw new ContentError({ code: "too-deep", most: maxDepth });
    if (Array.isArray(item)) return item.map((element) => toValue(element, depth + 1));
    return new Map(Object.entries(item).map(([key, member]) => [key, toValue(member, depth + 1)]));
  }
  return { value: toValue(root, 1), isWeak: !OWN_NOTATION.test(text) };
}
