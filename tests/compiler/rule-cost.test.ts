import { expect, test } from "vitest";
import { planEntry } from "../../src/compiler/plan-entries.ts";
import { ruleCost } from "../../src/compiler/rule-cost.ts";
import { entryOf, KILN } from "../support/patterns.ts";

const has = (KEY) => ({ KEY, EXISTS: null });
const costOf = (markers, more = {}) =>
  ruleCost(planEntry(entryOf({ syntaxes: ["json"], markers, ...more })));
const codesOf = (markers) => costOf(markers).diagnostics.map(({ code }) => code);

test("a plain rule has a signature for UTF-8 and one for the wide encodings", () => {
  expect(costOf(KILN)).toEqual({ signatures: 2, diagnostics: [] });
});

test("only the rules that ask for strict layout or comments pay for them", () => {
  expect(costOf(KILN, { layout: "strict" }).signatures).toBe(5);
  expect(costOf(KILN, { comments: true }).signatures).toBe(6);
});

test("a branch that only adds to another costs nothing, since bytes see no depth", () => {
  const wrapped = KILN.map((marker) => ({ ...marker, GOTO: "result" }));
  expect(costOf([{ ANY: [wrapped, KILN] }]).signatures).toBe(2);
  expect(costOf([{ ANY: [wrapped, KILN] }], { layout: "strict" }).signatures).toBe(10);
});

test("keys with nothing in common are slow, until another marker is tested first", () => {
  const either = { ANY: [has("kiln"), has("oven")] };
  expect(codesOf([either])).toEqual(["slow-signature"]);
  expect(codesOf([either, has("cone")])).toEqual([]);
});

test("a short text is slow, unless it is tied to its key", () => {
  expect(codesOf([{ KEY: "glaze", CONTAINS: "a" }])).toEqual(["slow-signature"]);
  expect(codesOf([{ KEY: "glaze", STARTSWITH: "a" }])).toEqual([]);
  expect(codesOf([{ KEY: "glaze", CONTAINS: "ash" }])).toEqual([]);
});

test("many variants, or none with a key, make too many signatures", () => {
  const branches = (name) => ({
    ANY: [1, 2, 3].map((n) => [has(`${name}-${n}`), has(`${n}-${name}`)]),
  });
  const strict = costOf([branches("kiln"), branches("oven")], { layout: "strict" });
  expect(strict.diagnostics.map(({ code }) => code)).toEqual(["costly-signature"]);
  expect(codesOf([{ KEY: "kiln", NOEXIST: null }])).toEqual(["costly-signature"]);
});
