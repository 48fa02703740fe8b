// A writer keeps to one style throughout a string, so "a/b/é" has six spellings, not twelve:
// slashes raw or escaped, and é raw, as \u00e9 or as \u00E9.

import { type Choice, distinct, mark, product, type Run } from "../../../ir.ts";
import type { TextSpelling } from "../../../lower/lower-text.ts";
import { hasOneSpelling } from "../../../lower/regex-classes.ts";

/** Each habit is independent of the others. A style takes one set of characters from each. */
const HABITS: readonly (readonly RegExp[])[] = [
  // Python and .NET escape all beyond ASCII, PHP all but DEL, Jackson only astral characters.
  [
    /[^\0-~]/u,
    /[^\0-\x7f]/u,
    /[\u{10000}-\u{10ffff}]/u,
    // org.json, Json.NET, and .NET's relaxed encoder.
    /[\x80-\x9f\u2000-\u20ff]/,
    /[\x85\u2028\u2029]/,
    /[\x7f-\x9f\ufeff\p{Co}\p{Cn}\u{10000}-\u{10ffff}]|(?! )\p{Z}/u,
  ],
  // Safe to embed in HTML: Go and Rails, Gson, .NET, PowerShell and Flask, then PHP's flags.
  [
    /[<>&\u2028\u2029]/,
    /[<>&='\u2028\u2029]/,
    /[<>&'+`"]/,
    /[<>&']/,
    /[<>&'"]/,
    /[<>]/,
    /[\u2028\u2029]/,
  ],
  // Controls by number, even those that have a short escape.
  [/[\b\f]/, /[\b\f\n\r\t]/],
];

/** PHP escapes every slash, and org.json those that would close an HTML tag. */
const SLASH_STYLES: readonly ((previous: unknown) => boolean)[] = [
  () => false,
  () => true,
  (previous) => previous === "<",
];

/** Whether hexadecimal digits are capitals. PHP has them for `<` and `>` alone. */
const CASE_STYLES: readonly ((char: string) => boolean)[] = [
  () => false,
  () => true,
  (char) => "<>".includes(char),
];

export const JSON_STRING: TextSpelling = {
  token({ options, atStart, atEnd }) {
    const quote = (isWanted: boolean): Run[] => [isWanted ? ['"'] : []];
    const spellings = distinct(options.flatMap(spellString));
    return { role: "text", options: product(quote(atStart), spellings, quote(atEnd)) };
  },
  start: mark('"'),
};

/** The ways in which real writers put this content between quotes. Ranges stand for themselves. */
function spellString(content: Run): Choice {
  const special = content.filter((char) => typeof char === "string" && !hasOneSpelling(char));
  if (special.length === 0) return [content];
  const sample = special.join("");
  const styles: RegExp[][] = [[]];
  for (const habit of HABITS) {
    const relevant = habit.filter((escaped) => escaped.test(sample));
    styles.push(...styles.flatMap((style) => relevant.map((set) => [...style, set])));
  }
  const spellings = styles.flatMap((style) =>
    SLASH_STYLES.flatMap((escapesSlash) =>
      CASE_STYLES.map((isUpperCase) =>
        content.flatMap((char, index): Run => {
          if (typeof char !== "string") return [char];
          if (char === "/") return escapesSlash(content[index - 1]) ? ["\\", "/"] : ["/"];
          const text = style.some((set) => set.test(char)) ? byNumber(char) : minimal(char);
          return [...(isUpperCase(char) ? withUpperCaseHex(text) : text)];
        }),
      ),
    ),
  );
  return distinct(spellings);
}

function minimal(char: string): string {
  return JSON.stringify(char).slice(1, -1);
}

function byNumber(char: string): string {
  return char.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function withUpperCaseHex(text: string): string {
  return text.replace(/(?<=\\u)[0-9a-f]{4}/g, (digits) => digits.toUpperCase());
}
