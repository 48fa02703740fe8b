// A regular expression can pass over the prolog, so here the root is simply the first start tag.
// Java recurses on a repeated group, so each has a bound that its stack can bear.
import type { Rule } from "../../../language/rule.ts";
import { choice, type Phrase, type Plan } from "../../ir.ts";
import { type Alphabet, choiceRegex, lead } from "../../regex/alphabet.ts";
import { allOf, anyOf, atStart, type Condition, type Search } from "../../regex/condition.ts";
import { longestLiteralFirst, phraseSearch } from "../../regex/phrase-search.ts";
import { rootOf } from "./lower-marker.ts";

const MOST_PROLOG_PARTS = 100;
const MOST_HYPHENS = 200;

export function ruleCondition(plan: Plan, _rule: Rule, alphabet: Alphabet): Condition {
  const variants = plan.variants.map(({ phrases }) => [
    ...phrases.filter(({ isOuter }) => isOuter).flatMap((root) => rootSearches(root, alphabet)),
    ...phrases
      .filter(({ isOuter }) => !isOuter)
      .map((phrase) => phraseSearch(phrase, alphabet))
      .sort(longestLiteralFirst),
  ]);
  const isBare = variants.some(({ length }) => length === 0);
  return allOf([atStart(`${lead(alphabet)}<`), ...(isBare ? [] : [anyOf(variants.map(allOf))])]);
}

export function plainXml(alphabet: Alphabet): Search {
  const parts = [["<?xml"], ["version"], ["="], ['"1.0"', "'1.0'"]];
  const spelled = parts.map((texts) => choiceRegex(choice(...texts), alphabet));
  return atStart(lead(alphabet) + spelled.join(alphabet.space));
}

/** The name alone comes first, since that search is cheap and fido can share it among formats. */
function rootSearches(root: Phrase, alphabet: Alphabet): Search[] {
  const { names, mayHavePrefix } = rootOf(root);
  const { isWide, space, spaces } = alphabet;
  const zeros = isWide ? "\\x00*" : "";
  const notZero = isWide ? "\\x00" : "";
  const spell = (text: string) => choiceRegex(choice(text), alphabet);
  const comment = `${spell("<!--")}[^-]*(?:-${zeros}[^-${notZero}][^-]*){0,${MOST_HYPHENS}}${spell("-->")}`;
  const otherMarkup = `<${zeros}[?!]${zeros}[^-<${notZero}]`;
  const prolog = `(?:(?:${comment}|${otherMarkup})[^<]*){0,${MOST_PROLOG_PARTS}}`;
  const prefix = mayHavePrefix ? `(?:[^\\t\\n\\r <>:!?${notZero}][^\\t\\n\\r <>:]*:${zeros})?` : "";
  const declaresNone = `(?![^>]*[${spaces}]${spell("xmlns")}${space}=${space}["']${zeros}[^"'${notZero}])`;
  const tag = `<${zeros}${prefix}${choiceRegex(names, alphabet)}${zeros}(?=[\\t\\n\\r />])`;
  return [
    phraseSearch({ ...root, tokens: [{ role: "key", options: names }] }, alphabet),
    atStart(lead(alphabet) + prolog + tag + (mayHavePrefix ? "" : declaresNone)),
  ];
}
