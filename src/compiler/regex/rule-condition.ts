// From the intermediate form to searches. The phrase  "type" : "Point"  becomes
//
//   "type"[\t\n\r ]*:[\t\n\r ]*"Point"
//
// and with `layout: strict`, in a file that starts `{⏎␣␣"`, it must also follow `⏎␣␣`.
import type { Entry } from "../../language/entry.ts";
import { INDENT_GROUPS } from "../bytes/strict-layout.ts";
import type { Phrase, Root, Token, Variant } from "../ir.ts";
import { memberStart } from "../lower/lower-literal.ts";
import { LONGEST_TEXT } from "../lower/lower-text.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import { type Alphabet, choiceRegex, either } from "./alphabet.ts";
import { allOf, anyOf, atStart, type Condition, type Search } from "./condition.ts";
import { lead, recordBreak, rootStart } from "./document-start.ts";

const INDENTS = INDENT_GROUPS.flat().map((indent) => indent.replace("\t", "\\t"));

export function ruleCondition({ entry, plan }: PlannedEntry, alphabet: Alphabet): Condition {
  const variants = plan.variants.map(({ root, startsWithMap, phrases }) => [
    rootStart(root, startsWithMap, alphabet),
    ...phrases.map((phrase) => phraseSearch(phrase, alphabet)).sort(longestLiteralFirst),
  ]);
  // What every variant needs is tested once, and turns most files away.
  const isCommon = ({ where, regex }: Search) =>
    variants.every((all) => all.some((other) => other.where === where && other.regex === regex));
  const rests = plan.variants.map((variant, index) => {
    const rest = (variants[index] ?? []).filter((search) => !isCommon(search));
    return isLayoutRead(entry, variant, alphabet)
      ? [byLayout(entry, variant, rest, alphabet)]
      : rest;
  });
  return allOf([
    ...(variants[0] ?? []).filter(isCommon),
    ...syntaxSearches(entry, alphabet),
    ...forbiddenKeys(entry, alphabet).map((key) => atStart(`(?!${earlyKey(key, alphabet)})`)),
    ...(rests.some((rest) => rest.length === 0) ? [] : [anyOf(rests.map(allOf))]),
  ]);
}

function phraseSearch({ tokens, near }: Phrase, alphabet: Alphabet, before = ""): Search {
  return {
    where: near ? "tail" : "head",
    regex: before + tokensRegex(tokens, alphabet),
    ...(!alphabet.isWide && { literal: longestLiteral(tokens) }),
  };
}

function tokensRegex([token, ...rest]: readonly Token[], alphabet: Alphabet): string {
  if (!token) return "";
  const after = rest.length > 0 ? alphabet.space + tokensRegex(rest, alphabet) : "";
  const whole = choiceRegex(token.options, alphabet) + after;
  return token.openEnded ? either([whole, choiceRegex(token.openEnded, alphabet)]) : whole;
}

/** The longest start that all the spellings of one token share. */
function longestLiteral(tokens: readonly Token[]): string {
  const openEnd = tokens.findIndex(({ openEnded }) => openEnded);
  const starts = tokens.slice(0, openEnd < 0 ? undefined : openEnd).map(({ options }) => {
    const [first = []] = options;
    const end = first.findIndex(
      (char, at) =>
        typeof char !== "string" || char > "~" || options.some((other) => other[at] !== char),
    );
    return first.slice(0, end < 0 ? undefined : end).join("");
  });
  return starts.reduce((longest, each) => (each.length > longest.length ? each : longest), "");
}

function longestLiteralFirst(a: Search, b: Search): number {
  return (b.literal?.length ?? 0) - (a.literal?.length ?? 0);
}

/** In a wide encoding the bytes of other characters can look like a break, so none is ruled out. */
function syntaxSearches({ syntaxes }: Entry, alphabet: Alphabet): Search[] {
  const search = recordBreak(alphabet);
  if (!syntaxes.includes("json")) return [search];
  return syntaxes.includes("jsonl") || alphabet.isWide ? [] : [atStart(`(?!.*${search.regex})`)];
}

/**
 * The keys that the root must not have, each with its colon. A key that starts with punctuation or
 * a space could be mistaken for what lies between two strings.
 */
function forbiddenKeys({ markers }: Entry, alphabet: Alphabet): string[] {
  if (alphabet.isWide) return [];
  return markers.flatMap((marker) => {
    if (marker.kind !== "key" || marker.path.length > 0) return [];
    const isClear = /^[^\s,:\]}]/.test(marker.key) && marker.key.length <= LONGEST_TEXT;
    const isForbidden = marker.tests.some(({ op }) => op === "NOEXIST");
    return isClear && isForbidden ? [tokensRegex(memberStart(marker.key), alphabet)] : [];
  });
}

/** Until a second bracket opens, every key is the root's. */
function earlyKey(key: string, alphabet: Alphabet): string {
  return `${lead(alphabet)}\\{(?:[^\\[{]*,)?${alphabet.space}${key}`;
}

/** An overlong key is known only by its end, so its indent cannot be seen. */
function isIndented({ isOuter, tokens }: Phrase): boolean {
  return isOuter && tokens[0]?.options.every(([first]) => first === '"') === true;
}

function isLayoutRead({ layout }: Entry, { phrases }: Variant, { isWide }: Alphabet): boolean {
  return layout === "strict" && !isWide && phrases.some(isIndented);
}

/** In an indented file, each of the `loose` searches for an outer key also wants the indent. */
function byLayout(
  entry: Entry,
  { root, phrases }: Variant,
  loose: readonly Search[],
  alphabet: Alphabet,
): Condition {
  const outer = phrases.filter(isIndented);
  const outerRegexes = outer.map((phrase) => phraseSearch(phrase, alphabet).regex);
  const layout = (regex: string): Search => ({ ...atStart(regex), oneOf: "layout" });
  const indented = INDENTS.map((indent) => {
    const before = `\\n${indent.repeat(root === "map" ? 1 : 2)}`;
    return allOf([
      layout(indentedStart(root, indent)),
      ...loose.filter(({ regex }) => !outerRegexes.includes(regex)),
      ...outer.map((phrase) => phraseSearch(phrase, alphabet, before)),
      ...forbiddenKeys(entry, alphabet).map((key) => atStart(`(?!.*${before}${key})`)),
    ]);
  });
  const other = layout(
    `(?!${either((["map", "list"] as const).map((each) => indentedStart(each, either(INDENTS))))})`,
  );
  return anyOf([allOf([other, ...loose]), ...indented]);
}

function indentedStart(root: Root, indent: string): string {
  const opening = root === "map" ? `\\{\\r?\\n${indent}"` : `\\[\\r?\\n${indent}\\{[\\r\\n]`;
  return `(?:\\xef\\xbb\\xbf)?${opening}`;
}
