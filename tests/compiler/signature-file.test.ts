import { describe, expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { KILN } from "../support/patterns.ts";
import { BASELINES, compilePatterns, scannerFor } from "../support/signatures.ts";

const key = (name) => ({ KEY: name, EXISTS: null });
const prioritiesOf = ({ formats }) =>
  Object.fromEntries(
    formats.map(({ puid, priorityOver }) => [
      puid,
      priorityOver.map((id) => formats.find((format) => format.id === id).puid).sort(),
    ]),
  );

describe("the registry's file", () => {
  const { file } = compile(builtinRegistry);

  test("has one format for each entry, and the baselines", () => {
    const ids = builtinRegistry.entries
      .filter(({ markers, container }) => markers.length > 0 && !container)
      .map(({ id }) => id);
    expect(file.formats.map(({ puid }) => puid)).toEqual([
      "fmt/817",
      "fmt/2054",
      "fmt/101",
      ...ids,
    ]);
  });

  test("has ids that are unique, clear of PRONOM's, and fit 32 bits", () => {
    for (const items of [file.formats, file.signatures]) {
      const ids = items.map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
      expect(ids.filter((id) => id < 1_000_000 || id >= 2 ** 31)).toEqual([]);
    }
  });

  test("gives every format with a signature priority over its bare syntax, and the rest no extension", () => {
    const [json, lines, xml, ...others] = file.formats;
    const isXml = (puid) =>
      builtinRegistry.entries.find(({ id }) => id === puid)?.syntaxes.includes("xml");
    for (const { puid, signatureIds, priorityOver, extensions } of [lines, ...others]) {
      if (signatureIds.length > 0) expect(priorityOver).toContain((isXml(puid) ? xml : json).id);
      else expect(extensions).toEqual([]);
    }
  });

  test("has no gap beside an anchor that is searched for, which is what makes DROID slow", () => {
    const parts = file.signatures
      .flatMap(({ sequences }) => sequences.flatMap((each) => each.subSequences))
      .filter(({ maxOffset }) => maxOffset !== 0);
    expect(
      parts.flatMap(({ left, right }) => [...left, ...right]).filter((each) => each.maxOffset > 0),
    ).toEqual([]);
  });
});

test("below the root's tag, a new entry only adds lines", () => {
  const entries = [
    ...BASELINES,
    { id: "jrid:0001", markers: KILN },
    { id: "local/9", markers: [key("glaze")] },
  ];
  const before = compilePatterns(entries).text.split("\n").slice(2);
  const after = compilePatterns([
    ...entries,
    { id: "jrid:0002", markers: [key("slip")] },
  ]).text.split("\n");
  let next = 0;
  for (const line of after) if (line === before[next]) next++;
  expect(next).toBe(before.length);
});

test("priorities are written out, since DROID does not follow them", () => {
  const { file } = compilePatterns([
    { id: "a/1", markers: [key("kiln")] },
    { id: "b/1", markers: KILN },
    { id: "c/1", markers: [key("glaze")], supersedes: ["b/1"] },
  ]);
  expect(prioritiesOf(file)).toEqual({ "a/1": [], "b/1": ["a/1"], "c/1": ["a/1", "b/1"] });
});

test("entries that share a PUID make one format, with no priority over itself and no circle", () => {
  const { text } = compilePatterns(
    [
      { id: "a/1", puid: "fmt/1", markers: [key("a")], supersedes: ["b/1"] },
      { id: "b/1", markers: [key("b")], supersedes: ["c/1"] },
      { id: "c/1", puid: "fmt/1", markers: [key("c")] },
    ],
    {
      merge:
        "<FFSignatureFile><InternalSignatureCollection/><FileFormatCollection/></FFSignatureFile>",
    },
  );
  const file = readSignatureXml(text);
  expect(prioritiesOf(file)).toEqual({ "fmt/1": ["b/1"], "b/1": [] });
  expect(file.formats[0].signatureIds).toHaveLength(2 * file.formats[1].signatureIds.length);
});

test.each(["droid", "siegfried"])("for %s, Version follows from the content", (target) => {
  const versionOf = (fields) =>
    readSignatureXml(compilePatterns([{ markers: KILN, ...fields }], { target }).text).version;
  const edits = [{}, { name: "B" }, { id: "b/1" }, { mime: "a/b" }, { markers: [key("slip")] }];
  const versions = edits.map(versionOf);
  expect(edits.map(versionOf)).toEqual(versions);
  expect(new Set(versions).size).toBe(edits.length);
  expect(versions.filter((each) => each < 10 ** 8 || each >= 2 ** 31)).toEqual([]);
});

test.each([
  [{}, "application/json"],
  [{ syntaxes: ["jsonl"] }, "application/jsonl"],
  [{ mime: ["application/yaml"] }, "application/json"],
  [{ mime: ["application/kiln+json", "application/kiln+yaml"] }, "application/kiln+json"],
])("an entry with %j has the media type %s", (fields, type) => {
  expect(compilePatterns([{ markers: KILN, ...fields }]).file.formats[0].mime).toBe(type);
});

describe("no marker is dropped in silence", () => {
  const codes = (markers) => compilePatterns([markers]).warnings.map(({ code }) => code);

  test.each([
    [{ KEY: "kiln", IS: "a" }, []],
    [{ KEY: "kiln", STARTSWITH: "a" }, []],
    [{ KEY: "kiln", REGEX: "^(a|b)$" }, []],
    [{ KEY: "kiln", CONTAINS: "a" }, ["approximate"]],
    [{ KEY: "kiln", ENDSWITH: "a" }, ["approximate"]],
    [{ KEY: "kiln", REGEX: "^a+$" }, ["approximate"]],
    [{ KEY: "kiln", REGEX: "(?i)a" }, ["approximate"]],
    [{ KEY: "kiln", IS: [1] }, ["approximate"]],
    [{ KEY: "kiln", IS: "a".repeat(300) }, ["approximate"]],
    [{ KEY: "kiln", ISTYPE: "float" }, ["approximate"]],
    [{ KEY: "kiln", HAS: { IS: "a" } }, ["approximate"]],
    [{ GOTO: "oven", KEY: "kiln", EXISTS: null }, ["approximate"]],
    [{ KEY: "kiln", NOEXIST: null }, ["left-out"]],
  ])("%j", (marker, expected) => {
    expect(codes([key("cone"), marker])).toEqual(expected);
  });

  test("an ANY past the cap on variants is left out, and the rest still holds", () => {
    const markers = [..."abcde"].map((name) => ({
      ANY: [
        { KEY: `${name}1`, IS: "x" },
        { KEY: `${name}2`, IS: true },
      ],
    }));
    const scan = scannerFor([markers]);
    expect(codes(markers)).toEqual(["left-out"]);
    expect(scan('{"a1":"x","b2":true,"c1":"x","d1":"x","e2":true}')).toHaveLength(1);
    expect(scan('{"a1":"x","b2":true,"c1":"x","e2":true}')).toEqual([]);
  });

  test("a rule of NOEXIST alone matches any object, and says so", () => {
    const markers = [{ KEY: "kiln", NOEXIST: null }];
    expect(codes(markers)).toEqual(["too-generic", "left-out"]);
    expect(["{}", "[]"].map(scannerFor([markers]))).toEqual([["jsonid2pronom/1"], []]);
  });

  test("a rule on one common key compiles with a warning", () => {
    expect(codes([key("name")])).toEqual(["too-generic"]);
  });

  test("a rule that wants two kinds of root is an error", () => {
    expect(() => codes([{ INDEX: 0, ...key("kiln") }, key("cone")])).toThrow(/nothing can match/);
  });
});
