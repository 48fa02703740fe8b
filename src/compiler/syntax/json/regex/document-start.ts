// How JSON text starts. RTF starts with `{`, and TOML, INI and logs with `[`: each is turned away
// by what comes next.

import { choice, type Variant } from "../../../ir.ts";
import { type Alphabet, choiceRegex, either, lead, SPACES } from "../../../regex/alphabet.ts";
import { allOf, atStart, type Condition, type Search } from "../../../regex/condition.ts";
import type { Root } from "../tokens.ts";

export function rootStart({ root, firstChild }: Variant<Root>, alphabet: Alphabet): Search {
  const { space } = alphabet;
  const map = `\\{${space}["}]`;
  const list = firstChild ? `\\[${space}${map}` : listStart(alphabet);
  return atStart(lead(alphabet) + (root === "map" ? map : list));
}

export function plainJson(alphabet: Alphabet): Search {
  return atStart(lead(alphabet) + either([mapStart(alphabet), listStart(alphabet)]));
}

export function plainJsonLines(alphabet: Alphabet): Condition {
  return allOf([plainJson(alphabet), recordBreak(alphabet)]);
}

/** A bracket that ends one line and a bracket that starts the next: JSON would need a comma. */
export function recordBreak({ isWide, space }: Alphabet): Search {
  return { where: "head", regex: `[\\]}][${isWide ? "\\x00" : ""}\\t ]*[\\n\\r]${space}[\\[{]` };
}

/** The last character but white space, in any encoding. */
export const DOCUMENT_END: Search = { where: "tail", regex: `[\\]}][\\x00\\x1a${SPACES}]*\\Z` };

function mapStart(alphabet: Alphabet): string {
  const { space } = alphabet;
  return `\\{${space}${either([`\\}${afterBracket(alphabet)}`, stringThen(":", alphabet)])}`;
}

function listStart(alphabet: Alphabet): string {
  const { isWide, space, spaces } = alphabet;
  const close = `\\]${afterBracket(alphabet)}`;
  const next = either([",", close]);
  const number = `[\\-0-9][${isWide ? "\\x00" : ""}+\\-.0-9Ee]*`;
  const keyword = choiceRegex(choice("true", "false", "null"), alphabet);
  // In a wide encoding zeros belong to both a number and white space; only one of them may take them.
  const afterNumber = isWide ? `(?:[${SPACES}]${space})?` : space;
  const firsts = [
    close,
    mapStart(alphabet),
    stringThen(next, alphabet),
    number + afterNumber + next,
    keyword + space + next,
  ];
  return `\\[[\\[${spaces}]*${either(firsts)}`;
}

/** `[1] text` is a log. Tika fills its buffer with zeros where the file ends. */
function afterBracket({ isWide, space }: Alphabet): string {
  return `${space}(?:[${isWide ? "" : "\\x00"},\\[\\]{}]|\\Z)`;
}

/** A string is followed to its first escape; in a wide encoding, any byte may be part of one. */
function stringThen(next: string, { isWide, space }: Alphabet): string {
  return isWide ? '"' : `"[^"\\\\\\n]*(?:"${space}(?:${next}|\\Z)|\\\\|\\Z)`;
}
