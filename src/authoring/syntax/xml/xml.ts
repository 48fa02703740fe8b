import { describePhrase } from "../../../compiler/syntax/xml/describe-phrase.ts";
import { shortened } from "../../wording.ts";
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
      test: "the end of a last comment or processing instruction, where one follows the root",
      miss: "something other than comments follows the root",
    },
    records: { test: "a second record", miss: "no second record starts within the scan window" },
  },
  depthNotes: { strict: DEPTH_NOTE, loose: DEPTH_NOTE },
  blindSpot: "bytes cannot see to which element a name or a namespace belongs",
  describePhrase,
  nameOf: (phrase) => shortened(describePhrase(phrase), 120),
  mention: (phrase) => shortened(describePhrase(phrase), 120),
  rootPlaces: "at the end of the file or directly after its declaration",
  keyOf: () => undefined,
  readsDialect: () => false,
  explainDialectMiss: () => undefined,
  // Bare XML is left to PRONOM's own signature.
  hasBaseline: () => false,
  isKnownOverMatch,
};

export const XML_AUTHORING: AuthoringSyntax = {
  styles: XML_STYLES,
  isCheckedSparsely: true,
  signatures,
};
