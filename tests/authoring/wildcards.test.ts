import { expect, test } from "vitest";
import { createJudge, isAsExpected } from "../../src/authoring/judge/judge.ts";
import { isImpossible } from "../../src/authoring/lint/contradictions.ts";
import { generateSamples } from "../../src/authoring/samples/generate-samples.ts";
import { strengthOf } from "../../src/language/strength.ts";
import { entryOf } from "../support/patterns.ts";

const CONE = { GOTO: ["kilns", null], KEY: "cone", IS: 6 };

test.each([
  ['{"kilns":1}', "`kilns` is an integer, not a map or a list"],
  ['{"kilns":[]}', "`kilns` is empty"],
  [
    '{"kilns":{"a":1,"b":{},"c":{"cone":5}}}',
    "nothing in `kilns` fits: `kilns.c.cone` is 5, not 6",
  ],
  ['{"kilns":[1,{}]}', "nothing in `kilns` fits: `kilns[1].cone` is missing"],
])("%s is told why it fails", (text, reason) => {
  expect(createJudge(entryOf([CONE]))(Buffer.from(text)).parser.reason).toBe(reason);
});

test.each([
  [CONE, { ...CONE, KEY: "fuel" }],
  [CONE, { ...CONE, IS: 7 }],
  [CONE, { ...CONE, GOTO: [null] }],
  [CONE, { ...CONE, GOTO: ["kilns", 0], IS: 7 }],
  [CONE, { ...CONE, GOTO: ["kilns", "member1"], IS: 7 }],
])("%j with %j can hold, and has samples of both kinds", (...markers) => {
  const entry = entryOf(markers);
  const { match, reject } = generateSamples(entry);
  const judge = createJudge(entry);
  expect(isImpossible(entry.markers)).toBe(false);
  expect(match.length).toBeGreaterThan(0);
  expect(reject.length).toBeGreaterThan(0);
  for (const { bytes } of match) expect(isAsExpected(judge(bytes), true)).toBe(true);
  for (const { bytes } of reject) expect(judge(bytes).parser.matches).toBe(false);
});

test.each([
  [[CONE, { KEY: "kilns", ISTYPE: "string" }], true],
  [[CONE, { KEY: "kilns", ISTYPE: "list" }], false],
  [[CONE, { KEY: "kilns", IS: [{ cone: 5 }] }], true],
  [[CONE, { KEY: "kilns", IS: [{ cone: 6 }] }], false],
  [[{ ...CONE, ISTYPE: "string" }], true],
  [
    [
      { ...CONE, GOTO: [null] },
      { ...CONE, GOTO: [0] },
    ],
    true,
  ],
])("that %j is impossible is %s", (markers, expected) => {
  expect(isImpossible(entryOf(markers).markers)).toBe(expected);
});

test("a wildcard is not a distinctive key", () => {
  const strengthAt = (GOTO) => strengthOf(entryOf([{ GOTO, KEY: "id", EXISTS: null }]).markers);
  expect(strengthAt(["data", null])).toBe(strengthAt(["data"]));
});
