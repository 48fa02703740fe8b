// A fido signature is a list of patterns that must all match, and fido prints a row for each
// signature that does. So alternatives go into one expression, as look-aheads from offset 0. Those
// that differ in what they need from the end of the file cannot, and are made to exclude each other:
// "a key in the head or in the tail" becomes "in the head", and "in the tail and not in the head".
import { either } from "../../regex/alphabet.ts";
import { atStart, type Condition, type Search } from "../../regex/condition.ts";
import { numberGroups } from "../../regex/notation-regex.ts";

export interface FidoPattern {
  readonly position: "BOF" | "VAR" | "EOF";
  readonly regex: string;
}

interface Test extends Search {
  readonly isNegated?: boolean;
}

/** Tests that must all pass. */
type Option = readonly Test[];

/** Past this many, those for the tail are left to overlap, and a large file may get a row twice. */
const MOST_EXCLUSIVE_OPTIONS = 64;

export function fidoSignatures(condition: Condition): FidoPattern[][] {
  return optionsOf(condition).map((option) => option.map(patternOf));
}

function patternOf(test: Test): FidoPattern {
  const isSearch = test.where !== "start" && !test.isNegated;
  const regex = isSearch ? test.regex : `\\A${test.isNegated ? lookAhead(test) : test.regex}`;
  const position = test.where === "tail" ? "EOF" : isSearch ? "VAR" : "BOF";
  return { position, regex: `(?s)${numberGroups(regex)}` };
}

function lookAhead({ where, regex, isNegated }: Test): string {
  return `(?${isNegated ? "!" : "="}${where === "start" ? "" : ".*"}${regex})`;
}

function optionsOf(condition: Condition): Option[] {
  if ("regex" in condition) return [[condition]];
  if ("all" in condition) {
    const join = (heads: Option[], tails: Option[]) =>
      heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
    return condition.all.map(optionsOf).reduce(join, [[]]);
  }
  const options = condition.any.flatMap(optionsOf);
  const united = unite(options);
  return united.length === 1 ? united : unite(madeExclusive(options) ?? headFirst(united));
}

/** Those that look at the tail count only where the head is not enough. */
function headFirst(united: readonly Option[]): Option[] {
  const head = united.find((option) => option.every(({ where }) => where !== "tail"));
  return united.flatMap((option) => (head && option !== head ? without(option, head) : [option]));
}

/** One option for all that need the same from the tail. */
function unite(options: readonly Option[]): Option[] {
  const tailOf = (option: Option) => option.filter(({ where }) => where === "tail");
  const headOf = (option: Option) => option.filter(({ where }) => where !== "tail");
  const groups = new Map<string, Option[]>();
  for (const option of options) {
    const key = tailOf(option).map(lookAhead).sort().join("");
    groups.set(key, [...(groups.get(key) ?? []), option]);
  }
  return [...groups.values()].map(([first = [], ...others]) => {
    if (others.length === 0) return first;
    const heads = [first, ...others].map((option) => headOf(option).map(lookAhead).join(""));
    return [atStart(either(heads)), ...tailOf(first)];
  });
}

function madeExclusive(options: readonly Option[]): Option[] | undefined {
  const exclusive: Option[] = [];
  for (const [index, option] of options.entries()) {
    let parts = [option];
    for (const earlier of options.slice(0, index)) {
      parts = parts.flatMap((part) => without(part, earlier));
      if (exclusive.length + parts.length > MOST_EXCLUSIVE_OPTIONS) return undefined;
    }
    exclusive.push(...parts);
  }
  return exclusive;
}

/** What passes `option` and fails `other`, by the first test of `other` that it fails. */
function without(option: Option, other: Option): Option[] {
  if (option.some((a) => other.some((b) => contradict(a, b)))) return [option];
  const open = other.filter((b) => !option.some((a) => isSameSearch(a, b)));
  return open.map((test, index) => [
    ...option,
    ...open.slice(0, index),
    { ...test, isNegated: !test.isNegated },
  ]);
}

function contradict(a: Test, b: Test): boolean {
  if (isSameSearch(a, b)) return !a.isNegated !== !b.isNegated;
  return a.oneOf !== undefined && a.oneOf === b.oneOf && !a.isNegated && !b.isNegated;
}

function isSameSearch(a: Test, b: Test): boolean {
  return a.where === b.where && a.regex === b.regex;
}
