import { describe, expect, test } from "vitest";
import { infer } from "../../src/authoring/infer/infer.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { writeMarker } from "../../src/language/write-marker.ts";
import { allHold } from "../../src/runtime/match/evaluate.ts";
import { toValue } from "../../src/runtime/value.ts";

const registry = buildRegistry([]);
const file = (value, name) => ({ name: `${name}.json`, bytes: Buffer.from(JSON.stringify(value)) });

function draft(schema, samples = [], others = []) {
  const options = { registry, schema: file(schema, "schema"), others: others.map(file) };
  const { entry, diagnostics } = infer(samples.map(file), options);
  return {
    entry,
    diagnostics,
    codes: diagnostics.map(({ code }) => code).filter((code) => code !== "trust"),
    markers: entry.markers.map(writeMarker),
    finds: (value) => allHold(entry.markers, toValue(value)),
  };
}

const requiring = (properties) => ({ required: Object.keys(properties), properties });
const TAG = requiring({ type: { const: "KilnLog" } });
const TAGGED = [{ KEY: "type", IS: "KilnLog" }];
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";

test.each([
  [{ const: "Log" }, { IS: "Log" }],
  [{ enum: ["Log"] }, { IS: "Log" }],
  [{ type: "integer" }, { ISTYPE: "number" }],
  [{ type: ["string", "null"] }, { EXISTS: null }],
  [{ type: "string", pattern: "^firing\\-\\-" }, { STARTSWITH: "firing--" }],
  [{ type: "string", pattern: "^firing-[0-9]+$" }, { REGEX: "^firing-[0-9]+$" }],
  [{ type: "string", pattern: "^(?!x)firing" }, { ISTYPE: "string" }],
  [{ pattern: "^firing" }, { EXISTS: null }],
  [{ type: ["object", "null"], required: ["cone"] }, { EXISTS: null }],
  [{ type: "array", items: { required: ["cone"] } }, { ISTYPE: "list" }],
])("a required key with %j is tested by %j", (kilnFiring, tests) => {
  expect(draft(requiring({ kilnFiring })).markers).toEqual([{ KEY: "kilnFiring", ...tests }]);
});

test.each([
  ["a pointer", { $ref: "#/definitions/a~1b%20c", definitions: { "a/b c": TAG } }],
  ["an anchor", { $ref: "#log", $defs: { a: { $anchor: "log", ...TAG } } }],
  ["a draft 4 id", { $ref: "#log", definitions: { a: { id: "#log", ...TAG } } }],
  ["a bundled file", { $id: "https://a.example/a", $ref: "b", $defs: { b: { $id: "b", ...TAG } } }],
  ["allOf", { allOf: [{ required: ["type"] }, { properties: TAG.properties }] }],
  ["a circle", { allOf: [{ $ref: "#" }, TAG], anyOf: [{ $ref: "#" }, { $ref: "#" }] }],
  ["every branch", { oneOf: [TAG, { ...TAG, minProperties: 2 }, { type: "string" }] }],
  ["a draft 7 $ref", { $schema: DRAFT_7, $ref: "#/a", required: ["ignored"], a: TAG }],
])("what is required is found through %s", (_, schema) => {
  expect(draft(schema).markers).toEqual(TAGGED);
});

test("alternatives become ANY", () => {
  const kinds = ["KilnLog", "GlazeRecipe"];
  const branches = kinds.map((kind) => ({ properties: { type: { const: kind } } }));
  for (const schema of [
    requiring({ type: { enum: kinds } }),
    { required: ["type"], oneOf: branches },
  ]) {
    expect(draft(schema).markers).toEqual([{ ANY: kinds.map((IS) => ({ KEY: "type", IS })) }]);
  }
  const { finds } = draft({ anyOf: [TAG, { type: "array", items: TAG }] });
  const log = { type: "KilnLog" };
  expect([log, [log], { type: "x" }].map(finds)).toEqual([true, true, false]);
});

test("a list that may not be empty gets a wildcard", () => {
  const firings = { type: "array", minItems: 1, items: { required: ["cone"] } };
  expect(draft(requiring({ firings })).markers).toEqual([
    { GOTO: ["firings", null], KEY: "cone", EXISTS: null },
  ]);
});

test.each([
  [{ properties: TAG.properties }, "requires no key"],
  [{ anyOf: [TAG, {}] }, "requires no key"],
  [{ required: ["name", "version"] }, "only a few short or common keys"],
  [{ kiln: 1 }, "not a JSON Schema"],
])("%j gives no rule", (schema, message) => {
  expect(() => draft(schema)).toThrow(message);
});

test("a reference to another file is reported, and the title is the name", () => {
  const schema = { title: "JSON schema for Kiln Log", allOf: [TAG, { $ref: "other.json" }] };
  const { codes, entry } = draft(schema);
  expect([codes, entry.name]).toEqual([["unfollowed-reference"], "Kiln Log"]);
});

describe("samples", () => {
  const log = { type: "KilnLog", cone: 6 };

  test("that break the schema are named", () => {
    const { markers, diagnostics } = draft(TAG, [log, { cone: 6 }]);
    expect(markers).toEqual(TAGGED);
    expect(diagnostics).toMatchObject([{ code: "misfit", file: "1.json" }]);
  });

  test("show where a key lies, and what keeps another file out", () => {
    const late = { data: "x".repeat(100_000), ...log };
    expect(draft(TAG, [late]).markers).toEqual([{ ...TAGGED[0], NEAR: "end" }]);
    const { finds, codes } = draft(TAG, [log], [{ type: "KilnLog" }]);
    expect([finds(log), finds({ type: "KilnLog" }), codes]).toEqual([true, false, []]);
  });

  test("give an address that the schema leaves open", () => {
    const samples = [1, 2].map((n) => ({ profile: `https://kiln.example/log/${n}`, peakCone: n }));
    expect(draft({ required: ["profile", "peakCone"] }, samples).markers).toContainEqual({
      KEY: "profile",
      STARTSWITH: "https://kiln.example/log/",
    });
  });

  test("stand in for a schema that requires nothing", () => {
    const { codes, finds } = draft({ type: "object" }, [log, log]);
    expect([codes, finds(log)]).toEqual([["weak-schema"], true]);
  });
});
