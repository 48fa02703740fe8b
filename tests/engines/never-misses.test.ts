import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { refereeOf } from "../support/differential.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { KILN } from "../support/patterns.ts";
import { matchingCase, plainCase } from "../support/random-cases.ts";
import { randomRounds } from "../support/random-rounds.ts";
import { BASELINES, xmlFor } from "../support/signatures.ts";

/** Signatures without priorities, so that no random rule can hide another. */
const withoutPriorities = (xml) => xml.replace(/<HasPriorityOverFileFormatID>.*/g, "");

const inBatches = (items, size) =>
  items.flatMap((_, at) => (at % size === 0 ? [items.slice(at, at + size)] : []));

function answers(engine, xml, cases) {
  const folder = folderWith({
    "signatures.xml": xml,
    ...Object.fromEntries(cases.map(({ bytes }, index) => [`case-${index}`, bytes])),
  });
  const files = cases.map((_, index) => join(folder, `case-${index}`));
  const found = engine(join(folder, "signatures.xml"), files);
  return files.map((file) => found.get(file));
}

/** siegfried would stop at its first match. */
const inSiegfried = (xml, files) => runSiegfried(xml, files, { isExhaustive: true });

describe.each([
  ["DROID", runDroid, "droid"],
  ["siegfried", inSiegfried, "siegfried"],
  ["siegfried with DROID's file", inSiegfried, "droid"],
])("in %s", (_, engine, target) => {
  const found = (patterns, files) =>
    answers(engine, withoutPriorities(xmlFor(patterns, target)), files);

  test("random rules find their documents, however they are spaced", () => {
    const cases = fc
      .sample(matchingCase, { seed: 2054, numRuns: engine === runDroid ? 400 : 200 })
      .map((each, index) => ({ ...each, pattern: { ...each.pattern, id: `case/${index}` } }));
    // roy's time grows faster than the number of formats.
    const missed = inBatches(cases, engine === runDroid ? 400 : 25).flatMap((batch) => {
      const ids = found(
        batch.map(({ pattern }) => pattern),
        batch,
      );
      return batch.filter(({ pattern }, index) => !ids[index].includes(pattern.id));
    });
    expect(missed.map(({ bytes: _, ...rest }) => JSON.stringify(rest))).toEqual([]);
  });

  test("random registries agree with the parser on real writers' files", () => {
    const rounds = ["json", "xml"].flatMap((syntax) => randomRounds(syntax, 817, 8));
    const all = inBatches(rounds, engine === runDroid ? 16 : 4).flatMap((batch) => {
      const [patterns, files] = ["patterns", "files"].map((part) =>
        batch.flatMap((each) => each[part]),
      );
      const [ids, { faults }] = [found(patterns, files), refereeOf(patterns)];
      return files.flatMap((file, index) => faults(file, ids[index]));
    });
    expect(all.slice(0, 8)).toEqual([]);
  });
});

test("of two unrelated formats, siegfried reports both only if it is built to", () => {
  const patterns = KILN.map((marker) => ({ id: `${marker.KEY}/1`, markers: [marker] }));
  const files = [{ bytes: '{"kiln":1,"cone":6}' }];
  const count = (engine) => answers(engine, xmlFor(patterns, "siegfried"), files)[0].length;
  expect([count(runSiegfried), count(inSiegfried)]).toEqual([1, 2]);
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
