// Where an entry allows comments, one may hide either bracket of the root. The ends of the file then
// prove less, and source code starts with comments too, so a bracket must be found beside one.
import { BRACKETS, choice, product, type Root, repeat, SPACE, upTo } from "../ir.ts";
import type { TextSequence } from "./text-sequence.ts";

/** How much of a file may be comments, before the root and after it. */
export const MOST_COMMENT_BYTES = 16_384;

const EXACT_SPACE = 4;
const within = { bytes: MOST_COMMENT_BYTES };

/** The root opens a line, or follows `*` and `/`. In code, a bracket mostly follows `) ` or `= `. */
export function openerAfterComment(root: Root): TextSequence {
  const leads = choice("\n", "\r", "\t", "/", "\n ", "\r ", "\t ", "/ ", "  ");
  return { reference: "BOFoffset", within, steps: [product(leads, choice(BRACKETS[root][0]))] };
}

/** A line comment may end in anything, so it is the start of one that is looked for. */
export function commentAfterCloser(root: Root): TextSequence {
  const leads = [
    ...product(choice(BRACKETS[root][1]), upTo(SPACE, EXACT_SPACE)),
    repeat(SPACE, EXACT_SPACE + 1),
  ];
  return { reference: "EOFoffset", within, steps: [leads, choice("//", "/*")], anchorStep: 1 };
}
