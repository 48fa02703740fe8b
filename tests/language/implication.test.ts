import fc from "fast-check";
import { expect, test } from "vitest";
import { implies } from "../../src/language/implication.ts";
import { holds } from "../../src/runtime/match/evaluate.ts";
import { toValue } from "../../src/runtime/value.ts";
import { entryOf } from "../support/patterns.ts";

const on = (operators) => ({ KEY: "a", ...operators });
const follows = (given, wanted) => implies(entryOf(given).markers, entryOf(wanted).markers);

test.each([
  [on({ IS: "kiln" }), on({ STARTSWITH: "ki" })],
  [on({ ENDSWITH: "kiln" }), on({ CONTAINS: "il" })],
  [on({ REGEX: "^k" }), on({ ISTYPE: "string" })],
  [on({ ISTYPE: "integer" }), on({ ISTYPE: "number" })],
  [on({ IS: ["kiln", 1] }), on({ HAS: { STARTSWITH: "k" } })],
  [{ GOTO: "a", KEY: "b", NOEXIST: null }, on({ ISTYPE: "map" })],
  [
    { GOTO: ["a", 0], KEY: "b", IS: 1 },
    { GOTO: ["a", null], KEY: "b", IS: 1 },
  ],
  [
    { GOTO: ["a", "c"], KEY: "b", IS: 1 },
    { GOTO: [null, null], KEY: "b", IS: 1 },
  ],
  [{ GOTO: ["a", null], KEY: "b", IS: 1 }, on({ EXISTS: null })],
  [{ ANY: [on({ IS: 1 }), on({ IS: "x" })] }, on({ EXISTS: null })],
  [on({ IS: 1 }), { ANY: [on({ IS: 1 }), { KEY: "b", IS: 1 }] }],
])("%j is narrower than %j", (narrow, wide) => {
  expect(follows(narrow, wide)).toBe(true);
  expect(follows(wide, narrow)).toBe(false);
});

test("IS 1 does not make a value an integer, since 1.0 passes too", () => {
  expect(follows(on({ IS: 1 }), on({ ISTYPE: "integer" }))).toBe(false);
});

test("ANY within ANY, eighteen deep, gets an answer", () => {
  const nested = (key, depth) =>
    depth === 0
      ? on({ IS: key })
      : { ANY: [nested(key, depth - 1), { KEY: key + depth, EXISTS: null }] };
  expect(follows(nested("b", 18), nested("c", 18))).toBe(false);
});

// So few keys and values that random rules often imply each other, and hold in some document.
const TEXTS = ["", "x", "xy", "yx"];
const LITERALS = [
  null,
  true,
  1,
  1.5,
  ...TEXTS,
  [],
  ["x"],
  ["xy", 1],
  [["x"]],
  {},
  { a: 1 },
  { b: "x" },
];
const TYPES = ["string", "integer", "float", "number", "map", "list", "bool", "null"];

const valueTest = fc.oneof(
  fc.constantFrom(...LITERALS).map((value) => ({ op: "IS", value })),
  fc.record({
    op: fc.constantFrom("CONTAINS", "STARTSWITH", "ENDSWITH"),
    text: fc.constantFrom(...TEXTS),
  }),
  fc.constantFrom("^x", "y$").map((source) => ({ op: "REGEX", source })),
  fc.constantFrom(...TYPES).map((type) => ({ op: "ISTYPE", type })),
);
const oneOrTwo = (item) => fc.array(item, { minLength: 1, maxLength: 2 });
const keyMarker = fc.record({
  kind: fc.constant("key"),
  path: fc.constantFrom([], [], [], [], ["a"], [0], [-1], ["a", 0], [null], ["a", null], ["b"]),
  key: fc.constantFrom("a", "a", "b"),
  tests: oneOrTwo(
    fc.oneof(
      valueTest,
      fc.constantFrom({ op: "EXISTS" }, { op: "NOEXIST" }),
      oneOrTwo(valueTest).map((tests) => ({ op: "HAS", tests })),
    ),
  ),
});
const anyMarker = oneOrTwo(oneOrTwo(keyMarker)).map((branches) => ({ kind: "any", branches }));
const rule = oneOrTwo(fc.oneof({ arbitrary: keyMarker, weight: 3 }, anyMarker));

const VALUES = [...LITERALS.map(toValue), 1, [1], toValue(["x", "yx"]), toValue([{ a: "x" }])];
const MAPS = [undefined, ...VALUES].flatMap((a) =>
  [undefined, 1n, "xy"].map(
    (b) => new Map(Object.entries({ a, b }).filter(([, value]) => value !== undefined)),
  ),
);
const DOCUMENTS = MAPS.flatMap((map) => [
  map,
  [map, new Map()],
  [new Map(), map],
  new Map([["a", map]]),
  new Map([["a", [map]]]),
  new Map([["a", [new Map([["a", "x"]]), map]]]),
  new Map([["a", new Map([["b", map]])]]),
  new Map([
    ["a", map],
    ["b", new Map([["a", "yx"]])],
  ]),
]);

test("where one rule implies another, no document passes only the first", () => {
  const passes = (markers, document) => markers.every((marker) => holds(marker, document));
  const rules = fc.sample(rule, { seed: 1367, numRuns: 1000 });
  const matched = rules.map(
    (markers) => new Set(DOCUMENTS.filter((document) => passes(markers, document))),
  );
  let witnessed = 0;
  for (const [first, given] of rules.entries()) {
    if (matched[first].size === 0) continue;
    for (const [second, wanted] of rules.entries()) {
      if (first === second || !implies(given, wanted)) continue;
      witnessed++;
      const stray = [...matched[first]].find((document) => !matched[second].has(document));
      if (stray) expect.fail(fc.stringify({ given, wanted, stray }));
    }
  }
  expect(witnessed).toBeGreaterThan(2000);
});
