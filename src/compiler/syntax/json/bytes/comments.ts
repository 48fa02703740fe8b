// Where an entry allows comments, one may hide either bracket of the root. The ends of the file then
// prove less, and source code starts with comments too, so a bracket must be found beside one.

import type { TextSequence } from "../../../bytes/text-sequence.ts";
import { choice, distinct, product, SPACE, upTo } from "../../../ir.ts";
import { BRACKETS, type Root } from "../tokens.ts";

/** How much of a file may be comments, before the root and after it. */
const MOST_COMMENT_BYTES = 16_384;

const within = { bytes: MOST_COMMENT_BYTES };

/** The root opens a line, or follows `*` and `/`. In code, a bracket mostly follows `) ` or `= `. */
export function openerAfterComment(root: Root): TextSequence {
  const leads = choice("\n", "\r", "\t", "/", "\n ", "\r ", "\t ", "/ ", "  ");
  return { reference: "BOFoffset", within, steps: [product(leads, choice(BRACKETS[root][0]))] };
}

const SPACES = choice(" ", "\t", "\n", "\r\n");
const BEFORE_COMMENT = [
  ...product([[], ...SPACES], [[], ...SPACES]),
  ...choice("   ", "    ", "\n\n\n", "\r\n\r\n\r\n", "\n  ", "\r\n  ", "\n    ", "\r\n    "),
];

/**
 * A line comment may end in anything, so it is the start of one that is looked for. The white space
 * before it is spelled out, since any long run would let every indented comment pass.
 */
export function commentAfterCloser(root: Root): TextSequence {
  const leads = distinct(product(choice(BRACKETS[root][1]), BEFORE_COMMENT, choice("/")));
  return { reference: "EOFoffset", within, steps: [leads, choice("/", "*")] };
}

/** Source code has such comments and brackets too, so a rule without a key needs a member of a map. */
export const ANY_MEMBER: readonly TextSequence[] = [
  { reference: "BOFoffset", within, steps: [choice("{"), product(upTo(SPACE, 10), choice('"'))] },
  { reference: "BOFoffset", within, steps: [choice('"'), choice(":", " :")] },
];
