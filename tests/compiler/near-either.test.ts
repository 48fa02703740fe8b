import { expect, test } from "vitest";
import { planEntry } from "../../src/compiler/plan-entries.ts";
import { ruleCost } from "../../src/compiler/rule-cost.ts";
import { ruleSignatures } from "../../src/compiler/sign-entries.ts";
import { UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { entryOf, KILN } from "../support/patterns.ts";
import { compilePatterns, scannerFor } from "../support/signatures.ts";

const EITHER = KILN.map((marker) => ({ ...marker, NEAR: "either" }));
const planOf = (pattern) => planEntry(entryOf(pattern));

test("no size of file falls between the two halves", () => {
  const scan = scannerFor([{ id: "dev/1", markers: [EITHER[0]] }]);
  for (let size = 65_520; size < 65_550; size++)
    expect(scan(`{"a":"${"x".repeat(size - 17)}","kiln":1}`), `${size}`).toEqual(["dev/1"]);
});

test("the markers of a branch move together, and others each on their own", () => {
  expect(planOf(EITHER).plan.variants).toHaveLength(4);
  expect(planOf({ ANY: [KILN], NEAR: "either" }).plan.variants).toHaveLength(2);
});

test("a marker past the limit of variants is left out, and the reason names NEAR", () => {
  const { plan } = planOf([..."abcde"].map((KEY) => ({ KEY, EXISTS: null, NEAR: "either" })));
  expect(plan.approximations).toEqual([
    { marker: 4, kind: "left-out", reason: expect.stringContaining("`NEAR: either`") },
  ]);
});

test("many such markers are warned of, with the way to make them cheaper", () => {
  const markers = [..."abcd"].map((key) => ({ KEY: `kiln_${key}`, EXISTS: null, NEAR: "either" }));
  expect(ruleCost(planOf(markers)).diagnostics).toMatchObject([
    { code: "costly-signature", hint: expect.stringContaining("in one branch of an ANY") },
  ]);
});

test("the far half has no signatures for JSON Lines, and none where all of a file is read", () => {
  const count = (marker, tuning?) => ruleSignatures(planOf(marker), UTF_ENCODINGS, tuning).length;
  const forJson = count({ markers: [KILN[0]], syntaxes: ["json"] });
  expect(count(EITHER[0])).toBe(count(KILN[0]) + forJson);
  const wholeFile = { engine: "siegfried", wholeFile: true };
  expect(count(EITHER[0], wholeFile)).toBe(count(KILN[0], wholeFile));
});

test("DROID asks for a full window only in the far half", () => {
  const asks = (marker) =>
    JSON.stringify(compilePatterns([marker]).file).includes('"minOffset":65535');
  expect([KILN[0], { ...KILN[0], NEAR: "end" }, EITHER[0]].map(asks)).toEqual([false, false, true]);
});
