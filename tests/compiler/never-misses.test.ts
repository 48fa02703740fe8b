import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../src/runtime/match/evaluate.ts";
import { parseJson } from "../support/parse-json.ts";
import { entryOf } from "../support/patterns.ts";
import { matchingCase, plainCase } from "../support/random-cases.ts";
import { BASELINES, scannerFor } from "../support/signatures.ts";

const TARGETS = ["droid", "siegfried"];

test.each(TARGETS)("a signature for %s finds every document that satisfies its rule", (target) => {
  const property = fc.property(matchingCase, ({ pattern, text, bytes }) => {
    expect(entryOf(pattern).markers.every((marker) => holds(marker, parseJson(text)))).toBe(true);
    expect(scannerFor([pattern], { target })(bytes)).toEqual(["jsonid2pronom/1"]);
  });
  fc.assert(property, { seed: 817, numRuns: Number(process.env.RUNS ?? 400), endOnFailure: true });
});

test.each(TARGETS)(
  "the baseline for %s finds every object and list, and no JSON Lines",
  (target) => {
    const scan = scannerFor(BASELINES, { target });
    const property = fc.property(plainCase, ({ bytes }) => {
      expect(scan(bytes)).toEqual(["fmt/817"]);
    });
    fc.assert(property, { seed: 817, numRuns: 3000, endOnFailure: true });
  },
);
