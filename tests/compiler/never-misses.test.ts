import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../src/runtime/match/evaluate.ts";
import { parseJson } from "../support/parse-json.ts";
import { entryOf } from "../support/patterns.ts";
import { matchingCase, plainCase } from "../support/random-cases.ts";
import { BASELINES, scannerFor } from "../support/signatures.ts";

test("a signature finds every document that satisfies its rule, however it is saved", () => {
  const property = fc.property(matchingCase, ({ pattern, text, bytes }) => {
    expect(entryOf(pattern).markers.every((marker) => holds(marker, parseJson(text)))).toBe(true);
    expect(scannerFor([pattern])(bytes)).toEqual(["jsonid2pronom/1"]);
  });
  fc.assert(property, { seed: 817, numRuns: Number(process.env.RUNS ?? 400), endOnFailure: true });
});

test("the baseline finds every object and list, and takes none for JSON Lines", () => {
  const scan = scannerFor(BASELINES);
  const property = fc.property(plainCase, ({ bytes }) => {
    expect(scan(bytes)).toEqual(["fmt/817"]);
  });
  fc.assert(property, { seed: 817, numRuns: 3000, endOnFailure: true });
});
