// From the intermediate form to searches. The phrase  "type" : "Point"  becomes
//
//   "type"[\t\n\r ]*:[\t\n\r ]*"Point"
//
// and with `layout: strict`, in a file that starts `{⏎␣␣"`, it must also follow `⏎␣␣`.

import type { Rule } from "../../../../language/rule.ts";
import type { Phrase, Plan, Variant } from "../../../ir.ts";
import { LONGEST_TEXT } from "../../../lower/lower-text.ts";
import { type Alphabet, either, lead } from "../../../regex/alphabet.ts";
import { allOf, anyOf, atStart, type Condition, type Search } from "../../../regex/condition.ts";
import { longestLiteralFirst, phraseSearch, tokensRegex } from "../../../regex/phrase-search.ts";
import { INDENT_GROUPS } from "../bytes/strict-layout.ts";
import { memberStart } from "../lower/lower-literal.ts";
import type { Root } from "../tokens.ts";
import { recordBreak, rootStart } from "./document-start.ts";

const INDENTS = INDENT_GROUPS.flat().map((indent) => indent.replace("\t", "\\t"));

export function ruleCondition(plan: Plan<Root>, rule: Rule, alphabet: Alphabet): Condition {
  const variants = plan.variants.map((variant) => [
    rootStart(variant, alphabet),
    ...variant.phrases.map((phrase) => phraseSearch(phrase, alphabet)).sort(longestLiteralFirst),
  ]);
  // What every variant needs is tested once, and turns most files away.
  const isCommon = ({ where, regex }: Search) =>
    variants.every((all) => all.some((other) => other.where === where && other.regex === regex));
  const rests = plan.variants.map((variant, index) => {
    const rest = (variants[index] ?? []).filter((search) => !isCommon(search));
    return isLayoutRead(rule, variant, alphabet) ? [byLayout(rule, variant, rest, alphabet)] : rest;
  });
  return allOf([
    ...(variants[0] ?? []).filter(isCommon),
    ...syntaxSearches(rule, alphabet),
    ...forbiddenKeys(rule, alphabet).map((key) => atStart(`(?!${earlyKey(key, alphabet)})`)),
    ...(rests.some((rest) => rest.length === 0) ? [] : [anyOf(rests.map(allOf))]),
  ]);
}

/** In a wide encoding the bytes of other characters can look like a break, so none is ruled out. */
function syntaxSearches({ syntaxes }: Rule, alphabet: Alphabet): Search[] {
  const search = recordBreak(alphabet);
  if (!syntaxes.includes("json")) return [search];
  return syntaxes.includes("jsonl") || alphabet.isWide ? [] : [atStart(`(?!.*${search.regex})`)];
}

/**
 * The keys that the root must not have, each with its colon. A key that starts with punctuation or
 * a space could be mistaken for what lies between two strings.
 */
function forbiddenKeys({ markers }: Rule, alphabet: Alphabet): string[] {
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

function isLayoutRead({ layout }: Rule, { phrases }: Variant<Root>, { isWide }: Alphabet): boolean {
  return layout === "strict" && !isWide && phrases.some(isIndented);
}

/** In an indented file, each of the `loose` searches for an outer key also wants the indent. */
function byLayout(
  rule: Rule,
  { root, phrases }: Variant<Root>,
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
      ...forbiddenKeys(rule, alphabet).map((key) => atStart(`(?!.*${before}${key})`)),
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
