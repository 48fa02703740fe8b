/**
 * PRONOM's XML formats whose signatures ask only that a namespace or a tag stands somewhere in the
 * file. They also claim any document that wraps or quotes one, as ISO 19139 does GML. A signature
 * that proves another root knows better.
 */
export const WRAPPER_CLAIMS: readonly string[] = [
  // SVG
  "fmt/91",
  "fmt/92",
  "fmt/413",
  // GML
  "x-fmt/227",
  "fmt/1047",
  // GPX
  "fmt/243",
  "fmt/1134",
  // TEI
  "fmt/1474",
  "fmt/1475",
  "fmt/1476",
  "fmt/1477",
  // CML, VML and MEI
  "fmt/333",
  "fmt/583",
  "fmt/965",
];
