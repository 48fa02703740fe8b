// A list keeps its order, so it stays one phrase. A map does not, so each member is a phrase of its
// own: [1, {"a": true}, 2] is  [ 1 , {   and   "a" : true   and   } , 2 ]

import { isLiteralList, type Literal } from "../../../../language/rule.ts";
import { mark, type Token } from "../../../ir.ts";
import { LONGEST_TEXT, lowerText } from "../../../lower/lower-text.ts";
import type { ValueText } from "../../../lower/value-text.ts";
import { spellLastNumber, spellNumber } from "./spell-number.ts";
import { JSON_STRING } from "./spell-string.ts";

const MOST_PHRASES = 12;
const MOST_TOKENS = 24;

export function memberStart(key: string): Token[] {
  const chars = [...key];
  const isWhole = chars.length <= LONGEST_TEXT;
  // The end of an overlong key still leads to its colon.
  const piece = { options: [chars.slice(-LONGEST_TEXT)], atStart: isWhole, atEnd: true };
  return [{ ...JSON_STRING.token(piece), role: "key" }, mark(":")];
}

export function lowerLiteral(literal: Literal): ValueText {
  if (typeof literal === "string") return lowerText(literal, true, true, JSON_STRING);
  const [tokens = [], ...elsewhere] = phrasesOf(literal, false)
    .filter((phrase, index) => index === 0 || phrase.some(({ role }) => role !== "mark"))
    .slice(0, MOST_PHRASES)
    .map((phrase) => phrase.slice(0, MOST_TOKENS));
  if (typeof literal !== "object" || literal === null) return { tokens, elsewhere };
  const loss =
    Object.keys(literal).length > 0
      ? "the contents are looked for piece by piece, so a value that holds more may pass"
      : "an indent may hide the contents, so a value that is not empty may pass";
  return { tokens, elsewhere, loss };
}

/** The first phrase starts the value, and the last one ends it. */
function phrasesOf(literal: Literal, isInList: boolean): Token[][] {
  if (typeof literal === "number" || typeof literal === "bigint") {
    return [[isInList ? spellNumber(literal) : spellLastNumber(literal)]];
  }
  if (typeof literal === "string") {
    const { tokens, loss } = lowerText(literal, true, true, JSON_STRING);
    return loss ? [[...tokens], [mark('"')]] : [[...tokens]];
  }
  if (typeof literal !== "object" || literal === null) return [[mark(String(literal))]];
  if (isLiteralList(literal)) {
    const items = literal.slice(0, MOST_TOKENS).map((item) => phrasesOf(item, true));
    const separated = items.flatMap((item, index) =>
      index === 0 ? [item] : [[[mark(",")]], item],
    );
    const close = literal.length > items.length ? [[], [mark("]")]] : [[mark("]")]];
    return join([[[mark("[")]], ...separated, close]);
  }
  const members = Object.entries(literal).slice(0, MOST_PHRASES);
  if (members.length === 0) return [[mark("{"), mark("}")]];
  const inner = members.flatMap(([key, value]) =>
    join([[memberStart(key)], phrasesOf(value, false)]),
  );
  return [[mark("{")], ...inner, [mark("}")]];
}

/** Runs the last phrase of each part on into the first of the next. */
function join(parts: readonly Token[][][]): Token[][] {
  return parts.reduce((left, [first = [], ...rest]) => [
    ...left.slice(0, -1),
    [...(left.at(-1) ?? []), ...first],
    ...rest,
  ]);
}
