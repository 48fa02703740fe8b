// PRONOM's formats whose signatures also match files that merely hold their text.

/**
 * HTML, LaTeX, BibTeX, mail and SubRip, whose signatures look far into a file for text that the
 * strings of any document often hold. None shares an extension with a format of ours.
 */
export const LOOSE_TEXT_FORMATS: readonly string[] = [
  "fmt/96",
  "fmt/471",
  "fmt/280",
  "fmt/281",
  "fmt/1616",
  "fmt/950",
  "x-fmt/429",
  "fmt/1218",
];

/** Beside those: XML 1.0 and 1.1, HTML 2.0 to 4.01, and plain mail. */
export const OUTRANKED_BY_XML: readonly string[] = [
  ...["fmt/101", "fmt/1776", "fmt/97", "fmt/98", "fmt/99", "fmt/100", "fmt/278"],
  ...LOOSE_TEXT_FORMATS,
];

/** SVG 1.0, 1.1 and Tiny, and CML: the loosest, which find their text however far into a file. */
export const CLAIMS_ANYWHERE: readonly string[] = ["fmt/91", "fmt/92", "fmt/413", "fmt/333"];

/**
 * PRONOM's XML formats whose signatures ask only that a namespace or a tag stands somewhere in the
 * file. They also claim any document that wraps or quotes one, as ISO 19139 does GML. A signature
 * that proves another root knows better.
 */
export const WRAPPER_CLAIMS: readonly string[] = [
  ...CLAIMS_ANYWHERE,
  // GML and GPX
  ...["x-fmt/227", "fmt/1047", "fmt/243", "fmt/1134"],
  // TEI
  ...["fmt/1474", "fmt/1475", "fmt/1476", "fmt/1477"],
  // VML and MEI
  ...["fmt/583", "fmt/965"],
];
