import { choice, type Phrase, product, SPACE, type Token, upTo } from "../../../compiler/ir.ts";
import { printToken } from "../../../compiler/print-ir.ts";
import { NUMBER_START } from "../../../compiler/syntax/json/tokens.ts";
import { shortened } from "../../wording.ts";
import type { AuthoringSyntax, SignatureGuide } from "../syntax.ts";
import { reportExposure } from "./exposure.ts";
import { isKnownOverMatch } from "./known-over-match.ts";
import { JSON_LINES_STYLES, JSON_STYLES } from "./styles.ts";

/** What must follow a string to show that it is a key, and not a value. */
const COLON = product(upTo(SPACE, 8), choice(":"));

const signatures: SignatureGuide = {
  frame: {
    start: {
      test: "the opening bracket, after any byte order mark and white space",
      miss: "the file does not open with the bracket",
    },
    end: {
      test: "the closing bracket, before any white space",
      miss: "the file does not close with the bracket",
    },
    records: {
      test: "a line break between two records",
      miss: "no second record starts within the scan window",
    },
  },
  depthNotes: {
    strict: "The layout is strict: in indented UTF-8, a top-level key must also follow one indent.",
    loose: "Bytes cannot see how deep a key lies, so a nested key passes for a top-level one.",
  },
  blindSpot: "bytes cannot see how deep a key lies",
  describePhrase,
  nameOf(phrase) {
    const [first] = phrase.tokens;
    const key = first?.role === "key" ? printToken(first).replace(/^"(.+)"$/s, "$1") : undefined;
    return key ? `\`${shortened(key)}\`` : mention(phrase);
  },
  mention,
  keyOf: ({ tokens: [first] }) => (first?.role === "key" ? [first.options, COLON] : undefined),
  readsDialect: (dialect) => dialect === "jsonc" || dialect === "non-finite",
  explainDialectMiss({ comments }, dialect, failed) {
    const isAtAnEnd = failed.includes("start") || failed.includes("end");
    if (dialect !== "jsonc" || comments || !isAtAnEnd) return undefined;
    return { reason: "a comment stands before or after the root", cure: "set `comments: true`" };
  },
  // A scalar root has no bracket to be known by.
  hasBaseline: (records) => records.every((each) => typeof each === "object" && each !== null),
  reportExposure,
  isKnownOverMatch,
};

export const JSON_AUTHORING: AuthoringSyntax = { styles: JSON_STYLES, signatures };
export const JSON_LINES_AUTHORING: AuthoringSyntax = { styles: JSON_LINES_STYLES, signatures };

/** `"cone" : <number>` */
function describePhrase(phrase: Phrase): string {
  const describe = (token: Token) =>
    token.options.every(([first]) => first === NUMBER_START) ? "<number>" : printToken(token);
  return phrase.tokens.map(describe).join(" ");
}

function mention(phrase: Phrase): string {
  return `the text \`${shortened(describePhrase(phrase), 80)}\``;
}
