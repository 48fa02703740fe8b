import { describe, expect, test } from "vitest";
import { lint } from "../../src/authoring/lint/lint.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { entryOf } from "../support/patterns.ts";
import { compilePatterns, scannerFor } from "../support/signatures.ts";

const KILN = { KEY: "kiln", EXISTS: null };
const without = (KEY) => ({ KEY, NOEXIST: null });
const glaze = (test) => ({ KEY: "glaze", ...test });
const POT = { ROOT: "pot", NAMESPACE: "urn:pot" };

const indistinct = (diagnostics) =>
  diagnostics.filter(({ code }) => code === "indistinct").map(({ message }) => message);

describe.each([
  ["an absent key", [KILN], [KILN, without("old")], '{"kiln":1,"old":2}'],
  [
    "a kind of number",
    [glaze({ ISTYPE: "number" })],
    [glaze({ ISTYPE: "integer" })],
    '{"glaze":10.5}',
  ],
  [
    "an expression with no fixed text",
    [glaze({ ISTYPE: "string" })],
    [glaze({ REGEX: "^[^ ]+$" })],
    '{"glaze":"a b"}',
  ],
  [
    "an element's type",
    [glaze({ EXISTS: null })],
    [glaze({ HAS: { ISTYPE: "map" } })],
    '{"glaze":[1]}',
  ],
  [
    "a branch of ANY",
    [KILN],
    [KILN, { ANY: [without("old"), glaze({ IS: 1 })] }],
    '{"kiln":1,"old":2}',
  ],
  [
    "an absent attribute",
    [POT],
    [POT, { ATTRIBUTE: "lid", NOEXIST: null }],
    '<pot xmlns="urn:pot" lid=""/>',
  ],
  ["no namespace", [{ ROOT: "pot" }], [{ ROOT: "pot", NAMESPACE: null }], '<pot xmlns="urn:a"/>'],
])("an entry that is narrower only by %s", (_, wide, narrow, text) => {
  const patterns = [
    { id: "wide", markers: wide },
    { id: "narrow", markers: narrow },
  ];

  test("does not hide the wider one", () => {
    expect(scannerFor(patterns)(text)).toEqual(["wide"]);
  });

  test("gets a warning that names both, from the compiler and from lint", () => {
    const registry = buildRegistry(patterns.map(entryOf));
    const lints = registry.entries.map((entry) => lint(entry, registry));
    for (const diagnostics of [compilePatterns(patterns).warnings, ...lints]) {
      expect(indistinct(diagnostics)).toEqual([expect.stringMatching(/narrow .* from wide/)]);
    }
  });
});

test("an entry that keeps a test of its own keeps its priority", () => {
  const patterns = [
    { id: "wide", markers: [KILN] },
    { id: "narrow", markers: [KILN, glaze({ ISTYPE: "integer" })] },
  ];
  expect(scannerFor(patterns)('{"kiln":1,"glaze":1}')).toEqual(["narrow"]);
  expect(indistinct(compilePatterns(patterns).warnings)).toEqual([]);
});

test("two that bytes cannot tell apart, and of which neither is wider, are both given", () => {
  const patterns = ["a", "b"].map((id) => ({ id, markers: [KILN, without(id)] }));
  expect(scannerFor(patterns)('{"kiln":1,"a":1}')).toEqual(["a", "b"]);
  expect(indistinct(compilePatterns(patterns).warnings).join()).toContain("both names");
});
