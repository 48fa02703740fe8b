import { expect, test } from "vitest";
import { parseJson } from "../support/parse-json.ts";

test("a string is never mistaken for one read before it", () => {
  // "Aa" and "BB" have one hash. The rest differ in their bytes or their text, but not in both.
  const spellings = ["Aa", "BB", "", "\\n", "\\\\n", "é", "Ã©", "\\u00e9", "x".repeat(49)];
  const text = `[${[...spellings, ...spellings].map((each) => `"${each}"`)}]`;
  expect(parseJson(text)).toEqual(JSON.parse(text));
});
