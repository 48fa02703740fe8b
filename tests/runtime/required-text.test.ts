import fc from "fast-check";
import { RE2JS } from "re2js";
import { expect, test } from "vitest";
import { requiredText } from "../../src/runtime/match/required-text.ts";

test.each([
  ["^https?://a\\.org/(v1|v2)", "://a.org/"],
  ["ab{0,2}c", "a"],
  ["[]abc(]d", "d"],
  ["(?i:abc)d", "d"],
  ["abc|d", ""],
  ["(?i)abc", ""],
  ["\\x41", ""],
])("every match of %s contains %j", (source, text) => {
  expect(requiredText(source)).toBe(text);
});

test("no text without it matches", () => {
  const atom = fc.constantFrom("a", "b", "\\.", ".", "[a(]", "(a|b)", "(?i:A)", "\\w", "\\(");
  const piece = fc.tuple(atom, fc.constantFrom("", "", "", "?", "*", "+", "+?", "{0,2}", "|"));
  const sources = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.flat().join(""));
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", ".", "("), maxLength: 5 }));
  const property = fc.property(sources, texts, (source, some) => {
    const expression = RE2JS.compile(source);
    for (const text of some)
      if (expression.test(text)) expect(text).toContain(requiredText(source));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
