import { expect, test } from "vitest";
import { createJudge, isAsExpected } from "../../src/authoring/judge/judge.ts";
import { buildDocument } from "../../src/authoring/samples/build-document.ts";
import { generateSamples } from "../../src/authoring/samples/generate-samples.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { holds } from "../../src/runtime/match/evaluate.ts";
import { entryOf, KILN } from "../support/patterns.ts";

/** Checks all that is promised of the samples, and gives them. */
function checked(entry) {
  const samples = generateSamples(entry);
  const judge = createJudge(entry);
  for (const { name, bytes } of samples.match) {
    expect(isAsExpected(judge(bytes), true), name).toBe(true);
  }
  for (const { name, bytes } of samples.reject) {
    const failing = judge(bytes).markers.flatMap(({ parser }, at) =>
      parser.matches ? [] : at + 1,
    );
    expect(failing, name).toEqual([Number(name.match(/\d+/)[0])]);
  }
  return samples;
}

test("there are samples in every encoding, and a near miss for each marker", () => {
  const entry = entryOf(KILN);
  const { match, reject, warnings } = checked(entry);
  const charsets = match.map(({ bytes }) => createJudge(entry)(bytes).charset);
  expect(new Set(charsets).size).toBeGreaterThanOrEqual(5);
  expect(new Set(match.map(({ name }) => name)).size).toBe(match.length);
  expect(reject.map(({ name }) => name)).toEqual(["marker-1-kiln.json", "marker-2-cone.json"]);
  expect(warnings).toEqual([]);
});

test.each([
  String.raw`^v[0-9]+\.\d{2,}(-rc)?$`,
  String.raw`(?i)\Akiln-[[:xdigit:]]{8}\z`,
  String.raw`^\p{Greek}+[^a-z0-9]\x{1F525}$`,
  String.raw`(?P<cone>0?6)\b\Q(a+b)\E`,
  String.raw`^(?s:.)[\]\\]\s\S\W/$`,
  String.raw`\Bfire\B`,
  "^(|a|b+)c*$",
])("REGEX %s gets a match and a near miss", (REGEX) => {
  expect(checked(entryOf([{ KEY: "kiln", REGEX }])).reject).toHaveLength(1);
});

test.each([
  [[{ KEY: "a", STARTSWITH: "x/", CONTAINS: "é", ENDSWITH: ".z", REGEX: "[0-9]{3}" }]],
  [[{ KEY: "a", IS: { b: [1, 2.5, null] } }]],
  [[{ KEY: "a", IS: 2, ISTYPE: "float" }]],
  [[{ KEY: "__proto__", ISTYPE: "null" }]],
  [[{ INDEX: 1, GOTO: ["runs", -2], KEY: "tool", ISTYPE: "bool" }]],
  [["x", "y"].map((IS) => ({ KEY: "a", HAS: { IS } }))],
  [[{ KEY: "kiln", NOEXIST: null }, { ANY: KILN }]],
  [{ markers: KILN, syntaxes: ["jsonl"] }],
  [{ markers: [{ KEY: "a", ISTYPE: "float", IS: 1 }, ...KILN], syntaxes: ["toml"] }],
  [{ markers: [{ KEY: "on", IS: "yes" }, ...KILN], syntaxes: ["yaml"] }],
])("%j gets matches, and near misses of one marker each", (pattern) => {
  const entry = entryOf(pattern);
  const { reject, warnings } = checked(entry);
  const without = warnings.filter(({ code }) => code === "no-near-miss");
  expect(reject.length + without.length).toBe(entry.markers.length);
  expect(reject.length).toBeGreaterThan(0);
});

test("a near miss that the signature cannot reject comes with a warning", () => {
  const { warnings } = checked(entryOf([...KILN, { KEY: "wet", NOEXIST: null }]));
  expect(warnings.map(({ code }) => code)).toEqual(["signature-accepts"]);
});

test("a rule that nothing satisfies is an error", () => {
  const entry = entryOf(["a", "b"].map((IS) => ({ KEY: "kiln", IS })));
  expect(() => generateSamples(entry)).toThrow("found no document");
});

test("a document can be built for every rule of the registry", () => {
  const failed = builtinRegistry.entries.filter(({ id, markers }) => {
    const document = isCoreId(id) ? null : buildDocument(markers);
    return document === undefined || !markers.every((marker) => holds(marker, document));
  });
  expect(failed.map(({ id }) => id)).toEqual([]);
});
