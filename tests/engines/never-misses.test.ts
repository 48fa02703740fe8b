import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { matchingCase, plainCase } from "../support/random-cases.ts";
import { BASELINES, xmlFor } from "../support/signatures.ts";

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
function inSiegfried(cases, target) {
  return cases.map(
    ({ pattern, ...rest }) => answers(runSiegfried, xmlFor([pattern], target), [rest])[0],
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
    const xml = withoutPriorities(
      xmlFor(
        cases.map(({ pattern }) => pattern),
        "droid",
      ),
    );
    expect(missed(cases, answers(runDroid, xml, cases))).toEqual([]);
  });

  test.each([
    ["siegfried", 200],
    ["droid", 100],
  ])("in siegfried, with signatures for %s", (target, count) => {
    const cases = sample(count);
    expect(missed(cases, inSiegfried(cases, target))).toEqual([]);
  });
});

test.each([
  ["DROID", runDroid, "droid"],
  ["siegfried", runSiegfried, "siegfried"],
  ["siegfried with DROID's file", runSiegfried, "droid"],
])("the baseline finds every object and list in %s", (_, engine, target) => {
  const cases = fc.sample(plainCase, { seed: 2054, numRuns: 2000 });
  const found = answers(engine, xmlFor(BASELINES, target), cases);
  const wrong = cases.filter((_case, index) => found[index].join() !== "fmt/817");
  expect(wrong.map(({ encoding, text }) => JSON.stringify({ encoding, text }))).toEqual([]);
});
