import { expect, test } from "vitest";
import { checkSignatures } from "../../src/authoring/check/check-signatures.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { entryOf, KILN } from "../support/patterns.ts";
import { compilePatterns } from "../support/signatures.ts";

const kiln = {
  id: "dev/1",
  markers: KILN,
  examples: ['{"kiln":1,"cone":6}'],
  nearMisses: ['{"kiln":1}'],
};

/** Checks an entry against the signatures of `compiled`, which stand for a faulty compiler's. */
function check(entry, compiled = entry, compileOptions = {}, options = {}) {
  const { file } = compilePatterns([compiled], compileOptions);
  const report = checkSignatures(buildRegistry([entryOf(entry)]), file, options);
  return { ...report, codes: report.problems.map(({ code }) => code) };
}

test("each document is tried in eight styles and five encodings, with and without a BOM", () => {
  expect(check(kiln)).toMatchObject({ problems: [], documents: 2 * 80, explained: 0 });
});

test("a signature that misses an encoding fails, in the quick form too", () => {
  const encodings = ["UTF-8", "UTF-16LE", "UTF-16BE"];
  for (const isQuick of [false, true]) {
    const { problems } = check(kiln, kiln, { encodings }, { isQuick });
    expect(problems).toMatchObject([
      { code: "signature-miss", message: expect.stringContaining("UTF-32LE") },
    ]);
  }
});

test("a signature that lacks a marker is an unexplained disagreement", () => {
  expect(check(kiln, { ...kiln, markers: [KILN[0]] }).codes).toEqual(["disagreement"]);
});

test("a signature that lacks a value is one too", () => {
  const entry = {
    ...kiln,
    markers: [KILN[0], { KEY: "cone", IS: 6 }],
    nearMisses: ['{"kiln":1,"cone":7}'],
  };
  expect(check(entry, kiln).codes).toEqual(["disagreement"]);
});

test("keys at another depth are a disagreement with a known reason", () => {
  const report = check({ ...kiln, nearMisses: ['{"a":{"kiln":1,"cone":6}}'] });
  expect(report).toMatchObject({ problems: [], explained: 80 });
});

test.each([
  [{ examples: ['{"kiln":1}'] }, "example-fails"],
  [{ examples: ["kiln: 1\ncone: 6\n"], syntaxes: ["json"] }, "example-fails"],
  [{ nearMisses: ['{"cone":1,"kiln":6}'] }, "near-miss-matches"],
  [{ nearMisses: ['{"kiln":'] }, "unreadable"],
])("%j is %s", (change, code) => {
  expect(check({ ...kiln, ...change }).codes).toEqual([code]);
});
