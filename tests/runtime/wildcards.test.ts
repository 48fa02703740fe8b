import fc from "fast-check";
import { expect, test } from "vitest";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { DEFAULT_LIMITS } from "../../src/runtime/limits.ts";
import { holds } from "../../src/runtime/match/evaluate.ts";
import { selectionFor } from "../../src/runtime/match/selection.ts";
import { JsonReader } from "../../src/runtime/syntax/json/reader.ts";
import { parseJson } from "../support/parse-json.ts";
import { entryOf } from "../support/patterns.ts";
import { registryOf } from "./support.ts";

const CONE = { GOTO: ["kilns", null], KEY: "cone", IS: 6 };
const AT_ROOT = { ...CONE, GOTO: [null] };
const many = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join(",");

function matches(marker, text) {
  const identifier = createIdentifier(registryOf([{ id: "local/1", markers: [marker] }]), {});
  return identifier.identify(Buffer.from(text)).matches.some(({ entry }) => entry.id === "local/1");
}

function kept(entry, text) {
  const reader = new JsonReader([Buffer.from(text)].values(), DEFAULT_LIMITS);
  return reader.readValue(selectionFor([entry]));
}

test.each([
  [CONE, '{"kilns":{"a":1,"b":{"cone":5},"c":{"cone":6}}}', true],
  [CONE, '{"kilns":[null,{"cone":6}]}', true],
  [CONE, "kilns:\n  a:\n    cone: 6\n", true],
  [CONE, "[[kilns]]\ncone = 5\n[[kilns]]\ncone = 6\n", true],
  [CONE, '{"kilns":{"cone":6}}', false],
  [CONE, '{"kilns":{"a":{"b":{"cone":6}}}}', false],
  [CONE, '{"kilns":{}}', false],
  [AT_ROOT, '{"a":0,"b":{"cone":6}}', true],
  [AT_ROOT, '[{"cone":6}]', false],
  [{ ...AT_ROOT, INDEX: 0 }, '[[{"cone":6}]]', true],
  [{ GOTO: [null], KEY: "k", NOEXIST: null }, '{"a":{"k":1},"b":{}}', true],
  [{ GOTO: [null], KEY: "k", NOEXIST: null }, '{"a":{"k":1},"b":1}', false],
  [
    { GOTO: [null], KEY: "k", STARTSWITH: "a", ENDSWITH: "z" },
    '{"a":{"k":"a"},"b":{"k":"z"}}',
    false,
  ],
])("%j on %j is %s", (marker, text, expected) => {
  expect(matches(marker, text)).toBe(expected);
});

test("the last value of a repeated key counts, however far apart the two are", () => {
  const filler = many(500, (at) => `"f${at}":{}`);
  const spoiled = `"a":{"cone":6},${filler},"a":{"cone":5}`;
  expect(matches(AT_ROOT, `{"z":0,${spoiled}}`)).toBe(false);
  expect(matches(AT_ROOT, `{"z":0,"a":{"cone":5},${filler},"a":{"cone":6}}`)).toBe(true);
  expect(matches(AT_ROOT, `{${many(50, () => '"a":{"cone":6}')},"b":{"cone":6},${spoiled}}`)).toBe(
    true,
  );
});

test.each([
  ["all", () => 6],
  ["none", () => 5],
  ["the last", (at) => (at === 19_999 ? 6 : 5)],
])("few of many members are kept when %s fit", (which, coneAt) => {
  const entry = entryOf([CONE]);
  const map = `{${many(20_000, (at) => `"k${at}":{"cone":${coneAt(at)}}`)}}`;
  const list = `[${many(20_000, (at) => `{"cone":${coneAt(at)}}`)}]`;
  for (const kilns of [map, list]) {
    const root = kept(entry, `{"kilns":${kilns}}`);
    expect([...root.get("kilns")].length).toBeLessThan(40);
    expect(holds(entry.markers[0], root)).toBe(which !== "none");
  }
});

test("markers give the same answers on what is kept as on the whole", () => {
  const key = fc.constantFrom("a", "b", "c", "d");
  const { text } = fc.letrec((tie) => ({
    text: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("1", '"x"', "null", '{"a":1}'),
      fc.array(tie("text"), { maxLength: 3 }).map((items) => `[${items}]`),
      tie("text").map((item) => `[${many(40, () => 0)},${item},${many(40, () => 0)}]`),
      fc
        .array(fc.tuple(key, tie("text")), { maxLength: 5 })
        .map((members) => `{${members.map(([name, item]) => `"${name}":${item}`)}}`),
    ),
  }));
  const marker = fc
    .tuple(
      fc.array(fc.constantFrom(null, null, null, "a", "b", 0, -1), { maxLength: 2 }),
      fc.constantFrom("a", "b"),
      fc.constantFrom(
        { IS: 1 },
        { IS: { a: 1 } },
        { IS: [1] },
        { NOEXIST: null },
        { HAS: { IS: "x" } },
      ),
    )
    .map(([path, KEY, test]) => ({ ...(path.length > 0 && { GOTO: path }), KEY, ...test }));
  const documents = fc
    .sample(fc.tuple(text, text, text), { seed: 6, numRuns: 100 })
    .map(([a, b, c]) => `{"c":${c},"a":${a},"b":${b}}`);
  let held = 0;
  for (const markers of fc.sample(fc.array(marker, { minLength: 1, maxLength: 5 }), {
    seed: 7,
    numRuns: 100,
  })) {
    const entry = entryOf(markers);
    for (const document of documents) {
      const answers = (root) => entry.markers.map((each) => holds(each, root));
      const expected = answers(parseJson(document));
      expect(answers(kept(entry, document)), JSON.stringify(markers) + document).toEqual(expected);
      held += expected.filter(Boolean).length;
    }
  }
  expect(held).toBeGreaterThan(1000);
});

test.each([
  ["cone", "\\u0063one"],
  ["", ""],
  ["étuve", "étuve"],
  ["/a", "\\/a"],
])("the key %j is found after unknown ones, spelled %j", (KEY, spelling) => {
  expect(matches({ ...AT_ROOT, KEY }, `{"a":{"x":0,"y":0,"${spelling}":6}}`)).toBe(true);
});
