import { describe, expect, test } from "vitest";
import { describeMarker } from "../../src/language/describe-marker.ts";
import { linksOf } from "../../src/language/links.ts";
import { nameIn } from "../../src/language/names.ts";
import { MAX_PATTERN_LENGTH, parsePattern } from "../../src/language/parse-pattern.ts";
import { writeMarker } from "../../src/language/write-marker.ts";
import { entryOf, KILN } from "../support/patterns.ts";
import { codesOf, diagnosticsOf } from "./support.ts";

const markersOf = (pattern) => entryOf(pattern).markers.map(writeMarker);
const MARKERS = "markers: [{KEY: kiln, EXISTS: null}]";

describe("the same pattern", () => {
  test.each([
    [
      "with comments",
      '// Kiln\n[{"KEY":"kiln","EXISTS":null}, /* and */ {"KEY":"cone","EXISTS":null}]',
    ],
    ["with trailing commas", '[{"KEY":"kiln","EXISTS":null,},{"KEY":"cone","EXISTS":null},]'],
    ["after a byte order mark", `\ufeff${JSON.stringify(KILN)}`],
    ["in any letter case", '[{"key":"kiln","exists":true},{"Key":"cone","Exists":null}]'],
    ["in block YAML", "# Kiln\n- KEY: kiln\n  EXISTS:\n- KEY: cone\n  EXISTS: ~\n"],
    ["in flow YAML", "[{KEY: kiln, EXISTS: null}, {KEY: cone, EXISTS: null}]"],
    ["with aliases", "- {KEY: kiln, EXISTS: &any null}\n- {KEY: cone, EXISTS: *any}"],
    ["as an entry", JSON.stringify({ name: "Kiln", markers: KILN })],
  ])("%s", (_, text) => {
    expect(markersOf(text)).toEqual(KILN);
  });
});

describe("markers", () => {
  test("one needs no list", () => {
    expect(markersOf(KILN[0])).toEqual([KILN[0]]);
  });

  test("letter case is folded within ANY and HAS, but not in operands", () => {
    expect(markersOf([{ any: [[{ key: "Is", has: { is: { key: "any" } } }]] }])).toEqual([
      { ANY: [{ KEY: "Is", HAS: { IS: { key: "any" } } }] },
    ]);
  });

  test("INDEX comes before GOTO, however they are written", () => {
    const [marker] = entryOf([{ GOTO: ["runs", 0], INDEX: -1, KEY: "tool", IS: 1 }]).markers;
    expect(marker.path).toEqual([-1, "runs", 0]);
  });

  test("NEAR beside ANY goes to every branch", () => {
    const near = KILN.map((marker) => ({ ...marker, NEAR: "end" }));
    expect(markersOf([{ ANY: KILN, NEAR: "end" }])).toEqual([{ ANY: near }]);
  });

  test.each([
    ["ISTYPE: dict", { ISTYPE: "map" }],
    ["ISTYPE: array", { ISTYPE: "list" }],
    ["ISTYPE: boolean", { ISTYPE: "bool" }],
    ["ISTYPE: null", { ISTYPE: "null" }],
    ["IS: null", { IS: null }],
    ["IS: yes", { IS: "yes" }],
    ["IS: 9007199254740993", { IS: 9007199254740993n }],
    ["IS: {True: 1, 010: 2}", { IS: { True: 1, "010": 2 } }],
    ["REGEX: a\\Z|b\\\\Z", { REGEX: "a\\z|b\\\\Z" }],
  ])("%s", (written, expected) => {
    expect(markersOf(`- KEY: a\n  ${written}`)).toEqual([{ KEY: "a", ...expected }]);
  });

  test("__proto__ is an ordinary key", () => {
    const [{ IS }] = markersOf('[{"KEY":"a","IS":{"__proto__":1}}]');
    expect(Object.entries(IS)).toEqual([["__proto__", 1]]);
    expect(codesOf('[{"KEY":"a","IS":1,"__proto__":1}]')).toEqual(["unknown-operator"]);
  });

  test("a YAML tag never changes a value unseen", () => {
    expect(codesOf("- KEY: a\n  IS: !!omap [b: 1]")).toEqual(["syntax"]);
  });

  test.each([
    [{ GOTO: ["runs", 0], KEY: "a.b", NOEXIST: null }, 'runs[0]."a.b" is absent'],
    [{ KEY: "v", STARTSWITH: "2.", ISTYPE: "string" }, 'v starts with "2." and is a string'],
    [{ KEY: "@type", HAS: { IS: "Kiln" } }, '@type or one of its elements is "Kiln"'],
    [{ ANY: [KILN, { KEY: "n", IS: 1 }] }, "(kiln is present and cone is present, or n is 1)"],
  ])("%j in plain words", (marker, words) => {
    expect(describeMarker(entryOf([marker]).markers[0])).toBe(words);
  });
});

describe("entries", () => {
  test("bare markers get the id and name that jsonid gives them", () => {
    expect(entryOf(KILN)).toMatchObject({
      id: "jsonid2pronom/1",
      name: "JSONID2PRONOM Conversion",
      syntaxes: ["json", "jsonl", "yaml", "toml"],
      layout: "loose",
    });
  });

  test("a file may hold several", () => {
    const text = JSON.stringify(["a", "b"].map((id) => ({ id, markers: KILN })));
    expect(parsePattern({ file: "two.json", text }).entries).toMatchObject([
      { id: "a", file: "two.json" },
      { id: "b", file: "two.json" },
    ]);
  });

  test("only a core entry may have no markers", () => {
    expect(codesOf("id: jrid:JSON\nmarkers: []")).toEqual([]);
    expect(codesOf("id: local/1\nmarkers: []")).toEqual(["no-markers"]);
    expect(codesOf("// nothing yet", "p.json")).toEqual(["no-markers"]);
  });

  test.each(["1.10", "2.0", "01", "1."])("version %s keeps its spelling", (version) => {
    expect(entryOf(`version: ${version}\n${MARKERS}`).version).toBe(version);
  });

  test("examples become text in which a float stays a float", () => {
    const { examples } = entryOf(`examples: ["a = 1", {a: 2.0, b: 3., c: 4}]\n${MARKERS}`);
    expect(examples).toEqual(["a = 1", '{"a": 2.0, "b": 3.0, "c": 4}']);
  });

  test("extensions lose their dot and their case", () => {
    expect(entryOf({ extensions: ".Kiln", markers: KILN }).extensions).toEqual(["kiln"]);
  });

  test("a PUID and a PRONOM link each give the other", () => {
    const pronom = "https://www.nationalarchives.gov.uk/PRONOM/x-fmt/12";
    expect(entryOf({ links: { pronom }, markers: KILN }).puid).toBe("x-fmt/12");
    expect(linksOf(entryOf({ puid: "x-fmt/12", markers: KILN }))).toEqual({ pronom });
    expect(linksOf(entryOf({ puid: "dev/1", markers: KILN }))).toEqual({});
  });

  test("a name falls back from a region to its language, then to English", () => {
    const entry = entryOf({ name: { de: "Ofen", "@en": "Kiln" }, markers: KILN });
    const names = ["DE", "de-AT", "fr", "constructor"].map((tag) => nameIn(entry, tag));
    expect(names).toEqual(["Ofen", "Ofen", "Kiln", "Kiln"]);
  });

  test.each(["a\u001bb", "a\tb", " "])("the name %j is refused", (name) => {
    expect(codesOf(JSON.stringify({ name, markers: KILN }))).toEqual(["invalid-value"]);
  });
});

describe("limits", () => {
  const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;

  test.each([
    ["length", " ".repeat(MAX_PATTERN_LENGTH + 1), "too-large"],
    ["JSON depth", nested(100_000), "too-deep"],
    ["flow YAML depth", `a: ${nested(100_000)}`, "too-deep"],
    ["block YAML depth", `${"- ".repeat(100_000)}a`, "too-deep"],
    ["an alias within itself", "markers: &a [*a]", "too-deep"],
    ["aliased text", `a: [&a ${"x".repeat(10_000)}, ${"*a, ".repeat(101)}]`, "too-large"],
  ])("%s", (_, text, code) => {
    expect(codesOf(text)).toEqual([code]);
  });

  test.each(["p.json", "p.yaml"])("%s may nest 64 levels, but not 66", (file) => {
    const pattern = (depth) =>
      `${file === "p.yaml" ? "#\n" : ""}[{"KEY":"a","IS":${nested(depth - 2)}}]`;
    expect(codesOf(pattern(64), file)).toEqual([]);
    expect(codesOf(pattern(66), file)).toEqual(["too-deep"]);
  });

  test("an error past the hundredth warning still fails the file", () => {
    const markers = [...Array(150).fill({ KEY: "a", EXISTS: false }), { KEY: "a" }];
    const diagnostics = diagnosticsOf(JSON.stringify(markers));
    expect(diagnostics).toHaveLength(101);
    expect(diagnostics[100]).toMatchObject({
      severity: "error",
      message: "further problems are not shown: 51",
    });
  });
});
