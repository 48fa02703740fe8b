import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { builtinRegistry } from "../../../src/builtin-registry.ts";
import { compile } from "../../../src/compiler/compile.ts";
import { fidoMatcher, readFidoFormats } from "../../support/fido-formats.ts";
import { OFFICIAL_JSON } from "../../support/official-json.ts";
import { KILN } from "../../support/patterns.ts";
import { matchingCase, plainCase } from "../../support/random-cases.ts";
import { compilePatterns } from "../../support/signatures.ts";

const xmlFor = (fields, options = {}) =>
  compilePatterns([{ id: "dev/1", ...fields }], { target: "fido", ...options }).text;
const matcherFor = (fields, options = {}) => fidoMatcher(xmlFor(fields, options));
const kiln = matcherFor({ markers: KILN });

test("a rule finds every document that satisfies it, in one row", () => {
  const property = fc.property(matchingCase, ({ pattern, bytes }) => {
    expect(matcherFor(pattern)(bytes)).toEqual(["dev/1"]);
  });
  fc.assert(property, { seed: 230, numRuns: 300 });
});

test("every other object and list is plain JSON", () => {
  const property = fc.property(plainCase, ({ bytes }) => {
    expect(kiln(bytes)).toEqual(["fmt/817"]);
  });
  fc.assert(property, { seed: 230, numRuns: 1000 });
});

test.each([
  ['{"wet":true}', ["fmt/817"]],
  ['{"cone":6,"kiln":1}', ["dev/1"]],
  [`{"kiln"${" ".repeat(500)}:1,"cone":6}`, ["dev/1"]],
  [`{"a":"kiln"${" ".repeat(500)},"cone":6}`, ["fmt/817"]],
  ['[{"kiln":1,"cone":6}]', ["fmt/817"]],
  ['{"a":1}\n{"a":2}\n', ["fmt/2054"]],
  ['<p>Use "kiln": 1 and "cone": 6</p>', []],
  ['{"kiln":1,"cone":6', []],
  ["{\\rtf1 text}", []],
  ["[[package]]\nname = [1]\n", []],
  ['["table"]\nname = [1]\n', []],
  ["[1] started [ok]", []],
])("%j is %j", (text, puids) => {
  expect(kiln(text)).toEqual(puids);
});

test("only plain JSON has the extension json, so that no other format is guessed from it", () => {
  const formats = readFidoFormats(xmlFor({ markers: KILN, extensions: ["json"] }));
  const claiming = formats.filter(({ extension }) => extension?.includes("json"));
  expect(claiming.map(({ puid }) => puid)).toEqual(["fmt/817"]);
});

test("ours outrank HTML, which fido also finds in a string, and PRONOM's own do not", () => {
  const formats = readFidoFormats(xmlFor({ markers: KILN, extensions: ["html"] }));
  const overHtml = formats.filter(({ has_priority_over }) =>
    has_priority_over?.includes("fmt/471"),
  );
  expect(overHtml.map(({ puid }) => puid)).toEqual(["fmt/817", "fmt/2054", "dev/1"]);
  // fido ranks its guesses by priority too.
  expect(overHtml.flatMap(({ extension }) => extension ?? [])).toEqual(["json", "jsonl"]);
});

test.each(Object.entries(OFFICIAL_JSON))("%s keeps its own test", (puid, text) => {
  expect(kiln(text)).toEqual([puid]);
  expect(matcherFor({ puid, markers: KILN })(text)).toEqual([puid]);
});

test("an entry whose example PRONOM would call glTF outranks glTF", () => {
  const tileset = '{"asset":{"version":"1.0"},"kiln":1,"cone":6}';
  expect(kiln(tileset)).toEqual(["fmt/1314"]);
  const match = matcherFor({ markers: KILN, examples: [tileset] });
  expect([match(tileset), match(OFFICIAL_JSON["fmt/1314"])]).toEqual([["dev/1"], ["fmt/1314"]]);
});

test("`layout: strict` tells a nested key from the root's", () => {
  const nested = JSON.stringify({ kiln: 1, inner: { cone: 6 } }, null, 2);
  expect(kiln(nested)).toEqual(["dev/1"]);
  expect(matcherFor({ markers: KILN, layout: "strict" })(nested)).toEqual(["fmt/817"]);
});

describe.each(["loose", "strict"])("NEAR, with layout %s", (layout) => {
  const pad = "x".repeat(200_000);
  const eitherEnd = (KEY) => ({
    ANY: [
      { KEY, EXISTS: null },
      { KEY, EXISTS: null, NEAR: "end" },
    ],
  });
  test.each([
    ["both ends at once", { kiln: 1, cone: 6 }],
    ["the start", { kiln: 1, cone: 6, pad }],
    ["the end", { pad, kiln: 1, cone: 6 }],
    ["one end each", { cone: 6, pad, kiln: 1 }],
  ])("keys at %s give one row", (_, value) => {
    const match = matcherFor({ layout, markers: [eitherEnd("kiln"), eitherEnd("cone")] });
    for (const indent of [0, 2]) {
      expect(match(JSON.stringify(value, null, indent))).toEqual(["dev/1"]);
    }
  });
});

test.each([
  ["loose", { kiln: 1, wet: 1 }, "fmt/817"],
  ["loose", { kiln: 1, inner: { wet: 1 } }, "dev/1"],
  ["loose", { kiln: ', "wet": 1' }, "dev/1"],
  ["strict", { kiln: [], wet: 1 }, "fmt/817"],
  ["strict", { kiln: { wet: 1 } }, "dev/1"],
])("NOEXIST, with layout %s, makes %j %s", (layout, value, puid) => {
  const match = matcherFor({ layout, markers: [KILN[0], { KEY: "wet", NOEXIST: null }] });
  expect(match(JSON.stringify(value, null, 2))).toEqual([puid]);
});

test("`syntaxes` tells JSON from JSON Lines", () => {
  const record = '{"kiln":1,"cone":6}\n';
  const answers = (syntax) =>
    [record, record + record].flatMap(matcherFor({ markers: KILN, syntaxes: [syntax] }));
  expect(answers("json")).toEqual(["dev/1", "fmt/2054"]);
  expect(answers("jsonl")).toEqual(["fmt/817", "dev/1"]);
});

test("`encodings` leaves out the others", () => {
  const match = matcherFor({ markers: KILN }, { encodings: ["UTF-16LE"] });
  const found = ["UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"].filter((encoding) =>
    [true, false].some(
      (addBOM) => match(iconv.encode('{"kiln":1,"cone":6}', encoding, { addBOM })).length > 0,
    ),
  );
  expect(found).toEqual(["UTF-16LE"]);
});

test("a JSON file meets few enough of the registry's expressions to fit in fido's cache", () => {
  const formats = readFidoFormats(compile(builtinRegistry, { target: "fido" }).text);
  const met = new Set();
  for (const { pattern } of formats.flatMap(({ signature }) => signature)) {
    const passes = ({ regex }) => met.add(regex) && regex.includes('\\{[\\t\\n\\r ]*["}]');
    if (passes(pattern[0])) met.add(pattern[1].regex);
  }
  expect(met.size).toBeGreaterThan(80);
  expect(met.size).toBeLessThan(160);
});
