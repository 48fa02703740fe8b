// A writer keeps to one style throughout a text, so `R&D é` has a few spellings: the é raw, as
// `&#233;`, or in hexadecimal in either case.
import { type Choice, choice, distinct, mark, product, type Run, SPACE } from "../../ir.ts";
import type { TextSpelling } from "../../lower/lower-text.ts";

const QUOTES = ['"', "'"];
const NAMED: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

/** What writers escape beside `&`, `<` and the delimiter. */
const OPTIONAL_ESCAPES = ["", ">", '>"', `>"'`];

/** How a character is written that is not plain ASCII. An attribute's line breaks need this too. */
const REFERENCE_STYLES: readonly ((code: number) => string)[] = [
  (code) => String.fromCodePoint(code),
  (code) => `&#${code};`,
  (code) => `&#x${code.toString(16)};`,
  (code) => `&#x${code.toString(16).toUpperCase()};`,
];

/** Ranges stand for themselves. */
function spell(content: Run, delimiter: string): Choice {
  const spellings = OPTIONAL_ESCAPES.flatMap((optional) =>
    REFERENCE_STYLES.map((reference) =>
      content.flatMap((char): Run => {
        if (typeof char !== "string") return [char];
        if (`&<${delimiter}${optional}`.includes(char)) return [...(NAMED[char] ?? char)];
        return /[ -~]/.test(char) ? [char] : [...reference(char.codePointAt(0) ?? 0)];
      }),
    ),
  );
  return distinct(spellings);
}

/** The value of an attribute, a namespace or an id of the DOCTYPE. */
export const QUOTED: TextSpelling = {
  token({ options, atStart, atEnd }) {
    const spellings = QUOTES.flatMap((quote) =>
      product(
        choice(atStart ? quote : ""),
        options.flatMap((option) => spell(option, quote)),
        choice(atEnd ? quote : ""),
      ),
    );
    return { role: "text", options: distinct(spellings) };
  },
  start: mark(...QUOTES),
};

/** An element's text. White space round it does not count, and a CDATA section holds it raw. */
export const CONTENT: TextSpelling = {
  token({ options, atStart, atEnd }) {
    const spellings = distinct(options.flatMap((option) => [...spell(option, ""), option]));
    // An empty element may have no place for text at all.
    if (spellings.some(({ length }) => length === 0)) return CONTENT.start;
    const beside = (isWanted: boolean, ...marks: string[]) =>
      isWanted ? [...choice(...marks), [SPACE]] : [[]];
    return {
      role: "text",
      options: product(beside(atStart, ">", "["), spellings, beside(atEnd, "<", "]")),
    };
  },
  start: mark(">"),
};
