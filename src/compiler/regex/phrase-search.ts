import type { Phrase, Token } from "../ir.ts";
import { type Alphabet, choiceRegex, either } from "./alphabet.ts";
import type { Search } from "./condition.ts";

export function phraseSearch({ tokens, near }: Phrase, alphabet: Alphabet, before = ""): Search {
  return {
    where: near ? "tail" : "head",
    regex: before + tokensRegex(tokens, alphabet),
    ...(!alphabet.isWide && { literal: longestLiteral(tokens) }),
  };
}

export function tokensRegex([token, ...rest]: readonly Token[], alphabet: Alphabet): string {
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

export function longestLiteralFirst(a: Search, b: Search): number {
  return (b.literal?.length ?? 0) - (a.literal?.length ?? 0);
}
