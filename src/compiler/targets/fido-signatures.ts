// A fido signature is a list of patterns that must all match, and fido prints a row for each
// signature that does. So alternatives go into one expression, as look-aheads from offset 0, and
// only those that differ in what they need from the end of the file become signatures of their own.
import { either } from "./regex/alphabet.ts";
import { atStart, type Condition, type Search } from "./regex/condition.ts";

export interface FidoPattern {
  readonly position: "BOF" | "VAR" | "EOF";
  readonly regex: string;
}

const POSITIONS = { start: "BOF", head: "VAR", tail: "EOF" } as const;

export function fidoSignatures(condition: Condition): FidoPattern[][] {
  return alternatives(condition).map((searches) =>
    searches.map(({ where, regex }) => ({
      position: POSITIONS[where],
      regex: `(?s)${where === "start" ? "\\A" : ""}${regex}`,
    })),
  );
}

function alternatives(condition: Condition): Search[][] {
  if ("regex" in condition) return [[condition]];
  if ("any" in condition) return unite(condition.any.flatMap(alternatives));
  return condition.all
    .map(alternatives)
    .reduce(
      (heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])),
      [[]],
    );
}

function unite(options: readonly Search[][]): Search[][] {
  const tailOf = (searches: readonly Search[]) => searches.filter(({ where }) => where === "tail");
  const groups = new Map<string, Search[][]>();
  for (const option of options) {
    const key = JSON.stringify(tailOf(option));
    groups.set(key, [...(groups.get(key) ?? []), option]);
  }
  return [...groups.values()].map(([first = [], ...others]) =>
    others.length === 0
      ? first
      : [atStart(either([first, ...others].map(lookAheads))), ...tailOf(first)],
  );
}

function lookAheads(searches: readonly Search[]): string {
  return searches
    .filter(({ where }) => where !== "tail")
    .map(({ where, regex }) => `(?=${where === "head" ? ".*" : ""}${regex})`)
    .join("");
}
