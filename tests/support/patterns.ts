import { parsePattern } from "../../src/language/parse-pattern.ts";

export const KILN = [
  { KEY: "kiln", EXISTS: null },
  { KEY: "cone", EXISTS: null },
];

/** The entry that a pattern makes, given as text or as a value. */
export function entryOf(pattern) {
  const text = typeof pattern === "string" ? pattern : JSON.stringify(pattern);
  return parsePattern({ file: "pattern", text }).entries[0];
}
