import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { matchingCase, plainCase } from "../support/random-cases.ts";
import { BASELINES, compilePatterns } from "../support/signatures.ts";

/** Signatures without priorities, so that no random rule can hide another. */
const withoutPriorities = (xml) => xml.replace(/<HasPriorityOverFileFormatID>.*/g, "");

function answers(engine, xml, cases) {
  const folder = folderWith({
    "signatures.xml": xml,
    ...Object.fromEntries(cases.map(({ bytes }, index) => [`case-${index}`, bytes])),
  });
  const files = cases.map((_, index) => join(folder, `case-${index}`));
  const found = engine(join(folder, "signatures.xml"), files);
  return files.map((file) => found.get(file));
}

/** siegfried stops at its first match, so each rule runs alone. */
function inSiegfried(cases) {
  return cases.map(
    ({ pattern, ...rest }) => answers(runSiegfried, compilePatterns([pattern]).text, [rest])[0],
  );
}

describe("random rules find their documents", () => {
  const sample = (numRuns) =>
    fc
      .sample(matchingCase, { seed: 2054, numRuns })
      .map((each, index) => ({ ...each, pattern: { ...each.pattern, id: `case/${index}` } }));
  const missed = (cases, found) =>
    cases
      .filter(({ pattern }, index) => !found[index].includes(pattern.id))
      .map(({ pattern, encoding, text }) => JSON.stringify({ pattern, encoding, text }));

  test("in DROID", () => {
    const cases = sample(400);
    const xml = withoutPriorities(compilePatterns(cases.map(({ pattern }) => pattern)).text);
    expect(missed(cases, answers(runDroid, xml, cases))).toEqual([]);
  });

  test("in siegfried", () => {
    const cases = sample(200);
    expect(missed(cases, inSiegfried(cases))).toEqual([]);
  });
});

test.each([
  ["DROID", runDroid],
  ["siegfried", runSiegfried],
])("the baseline finds every object and list in %s", (_, engine) => {
  const cases = fc.sample(plainCase, { seed: 2054, numRuns: 2000 });
  const found = answers(engine, compilePatterns(BASELINES).text, cases);
  const wrong = cases.filter((_case, index) => found[index].join() !== "fmt/817");
  expect(wrong.map(({ encoding, text }) => JSON.stringify({ encoding, text }))).toEqual([]);
});
