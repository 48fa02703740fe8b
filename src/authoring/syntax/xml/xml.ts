import { printToken } from "../../../compiler/print-ir.ts";
import type { AuthoringSyntax, SignatureGuide } from "../syntax.ts";
import { isKnownOverMatch } from "./known-over-match.ts";
import { XML_STYLES } from "./styles.ts";

const DEPTH_NOTE =
  "Bytes see which element is the root, but not where any other name or namespace stands.";

const signatures: SignatureGuide = {
  frame: {
    start: {
      test: "the first tag, after any byte order mark and white space",
      miss: "the file does not open with a tag",
    },
    end: {
      test: "the last tag, before any white space",
      miss: "the file does not close with a tag",
    },
    records: { test: "a second record", miss: "no second record starts within the scan window" },
  },
  depthNotes: { strict: DEPTH_NOTE, loose: DEPTH_NOTE },
  blindSpot: "bytes cannot see to which element a name or a namespace belongs",
  describePhrase: ({ tokens }) => tokens.map(printToken).join(" "),
  nameOf: ({ tokens }) => tokens.map(printToken).join(" "),
  keyOf: () => undefined,
  readsDialect: () => false,
  explainDialectMiss: () => undefined,
  // Bare XML is left to PRONOM's own signature.
  hasBaseline: () => false,
  isKnownOverMatch,
};

export const XML_AUTHORING: AuthoringSyntax = { styles: XML_STYLES, signatures };
