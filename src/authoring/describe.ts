import { NUMBER_START, type Phrase, type Token } from "../compiler/ir.ts";
import { printPhrase } from "../compiler/print-ir.ts";
import { describeMarker } from "../language/describe-marker.ts";
import type { Marker } from "../language/rule.ts";

/** A marker in plain words, with its NEAR, which may be all that sets two branches apart. */
export function describePlacedMarker(marker: Marker): string {
  if (marker.kind === "key") return describeMarker(marker) + (marker.near ? " near the end" : "");
  const inner = (each: Marker) =>
    each.kind === "any" ? `(${describePlacedMarker(each)})` : describePlacedMarker(each);
  return marker.branches.map((branch) => branch.map(inner).join(" and ")).join(", or ");
}

/** The text that a phrase looks for: `"cone" : <number>`. */
export function describePhrase(phrase: Phrase): string {
  const describe = (token: Token) =>
    token.options.every(([first]) => first === NUMBER_START)
      ? "<number>"
      : printPhrase({ ...phrase, tokens: [token] });
  return phrase.tokens.map(describe).join(" ");
}
