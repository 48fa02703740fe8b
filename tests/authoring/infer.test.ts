import { describe, expect, test } from "vitest";
import { summarise } from "../../scripts/inference/figures.ts";
import { leaveEachSourceOut } from "../../scripts/inference/trials.ts";
import { infer } from "../../src/authoring/infer/infer.ts";
import { builtinRegistry as registry } from "../../src/builtin-registry.ts";
import { encodeText } from "../../src/encodings/utf.ts";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { writeMarker } from "../../src/language/write-marker.ts";
import { allHold } from "../../src/runtime/match/evaluate.ts";
import { toValue } from "../../src/runtime/value.ts";
import { zipOf } from "../runtime/archive/make.ts";

const files = (documents, stem) =>
  documents.map((document, at) => ({
    name: `${stem}${at}.kiln`,
    bytes: Buffer.from(typeof document === "string" ? document : JSON.stringify(document, null, 2)),
  }));

function inferFrom(samples, others = []) {
  const options = { registry, others: files(others, "other").values() };
  const result = infer(files(samples, "sample").values(), options);
  const finds = (document) => allHold(result.entry.markers, toValue(document));
  const codes = result.diagnostics.map(({ code }) => code).filter((code) => code !== "trust");
  return { ...result, codes, finds, markers: result.entry.markers.map(writeMarker) };
}

const INCIDENTAL = { id: "a1", created: "2024-01-05", version: "1.2.0", name: "x" };
const PAD = "x".repeat(100_000);

describe("the markers", () => {
  test.each([
    [
      "a $schema prefix, without its version",
      ["v1.json", "v1.json"].map((end) => ({ $schema: `https://kiln.example/log/${end}` })),
      { KEY: "$schema", STARTSWITH: "https://kiln.example/log/" },
    ],
    [
      "a @context, alone or in a list",
      [
        { "@context": "https://kiln.example/ns/1" },
        { "@context": [{}, "http://kiln.example/ns/2"] },
      ],
      { KEY: "@context", HAS: { CONTAINS: "kiln.example/ns/" } },
    ],
    ["a type tag", [{ type: "KilnLog" }, { type: "KilnLog" }], { KEY: "type", IS: "KilnLog" }],
    [
      "a key that names the format",
      [{ kiln_version: 1 }, { kiln_version: 2 }],
      { KEY: "kiln_version", ISTYPE: "number" },
    ],
  ])("prefer %s to incidental values", (_, samples, marker) => {
    const { markers } = inferFrom(samples.map((sample) => ({ ...INCIDENTAL, ...sample })));
    expect(markers[0]).toEqual(marker);
    expect(JSON.stringify(markers)).not.toMatch(/a1|2024|1\.2\.0/);
  });

  test("look into a root list", () => {
    const { markers } = inferFrom([[{ glaze: "a", oxides: {} }], [{ glaze: "b", oxides: {} }, 1]]);
    expect(markers).toEqual([
      { INDEX: 0, KEY: "glaze", ISTYPE: "string" },
      { INDEX: 0, KEY: "oxides", ISTYPE: "map" },
    ]);
  });

  test("grow to keep other files out, by a value if nothing else will", () => {
    const samples = [1, 2].map((cone) => ({ kiln: "a", cone, fuel: "gas" }));
    expect(inferFrom(samples).text).not.toContain("gas");
    const { markers, codes } = inferFrom(samples, [{ kiln: "a", cone: 1, fuel: "wood" }]);
    expect(JSON.stringify(markers)).toContain('{"KEY":"fuel","IS":"gas"}');
    expect(codes).toEqual([]);
  });

  test("ask for a key to be absent, if another file has all that the samples have", () => {
    const log = { kiln: "a", cone: 6 };
    const { markers, diagnostics } = inferFrom([log, log], [{ ...log, glaze: "ash" }]);
    expect(markers.at(-1)).toEqual({ KEY: "glaze", NOEXIST: null });
    // Bytes cannot show that a key is absent.
    expect(diagnostics[0].message).toContain("the signature matches this file");
  });

  test("do not take a small number for the format's version", () => {
    expect(inferFrom([{ cone: 6 }, { cone: 9.5 }]).text).not.toContain("names the format");
    expect(inferFrom([{ kiln: "2.0" }, { kiln: "2.1" }]).text).toContain("names the format");
  });

  test("keep any text from a sample as text", () => {
    for (const key of ["a: b # c", 'x"\n- y', "null", "\u2028\u0085\ufeff", "*k", "1e3"]) {
      expect(inferFrom([{ [key]: [] }]).markers).toEqual([{ KEY: key, ISTYPE: "list" }]);
    }
  });

  test("pass over a long value under a declaring key", () => {
    const { markers } = inferFrom(["a", "b"].map((start) => ({ type: start + PAD, kiln: [] })));
    expect(markers).toContainEqual({ KEY: "type", ISTYPE: "string" });
    expect(JSON.stringify(markers)).not.toContain("xxx");
  });

  test("each have a comment", () => {
    const { text } = inferFrom([{ kiln: 1.5, cone: [] }]);
    expect(text.match(/^ {2}# .+\n {2}- /gm)).toHaveLength(2);
  });

  test("are the same however the samples were saved", () => {
    const text = JSON.stringify({ kiln: "a", cone: 6 }, null, 2).replaceAll("\n", "\r\n");
    const saved = [{ name: "a.kiln", bytes: encodeText(text, "UTF-16BE", true) }];
    expect(infer(saved, { registry }).text).toBe(inferFrom([{ kiln: "a", cone: 6 }]).text);
  });
});

describe("where keys lie", () => {
  test("gives NEAR to a key that comes last", () => {
    const { markers, codes } = inferFrom(["", PAD].map((data) => ({ data, kiln_version: 1 })));
    expect(markers[0]).toEqual({ KEY: "kiln_version", IS: 1, NEAR: "end" });
    expect(codes).toEqual([]);
  });

  test.each([
    ["a deep map", { a: { b: { c: { d: PAD } } } }],
    ["a list of lists", [[], [PAD]]],
  ])("gives NEAR to a key that comes after %s", (_, data) => {
    const { markers, codes } = inferFrom([1, 2].map((kiln_version) => ({ data, kiln_version })));
    expect(markers[0]).toMatchObject({ KEY: "kiln_version", NEAR: "end" });
    expect(codes).toEqual([]);
  });

  test("gives both places where writers differ", () => {
    const { markers, codes } = inferFrom([
      { data: PAD, kiln_version: 1 },
      { kiln_version: 1, data: PAD },
    ]);
    expect(markers[0]).toEqual({ KEY: "kiln_version", IS: 1, NEAR: "either" });
    expect(codes).toEqual([]);
  });

  test("gives a strict layout when other files nest the keys, unless that loses a sample", () => {
    const sample = { kiln: "a", cone: 6 };
    expect(inferFrom([sample, sample]).entry.layout).toBe("loose");
    expect(inferFrom([sample, sample], [{ log: sample }]).entry.layout).toBe("strict");
    const uneven = '{\n  "kiln": "a", "cone": 6\n}';
    const { entry, codes } = inferFrom([sample, uneven], [{ log: sample }]);
    expect([entry.layout, codes]).toEqual(["loose", ["not-excluded"]]);
  });
});

describe("the diagnostics", () => {
  const log = { kiln: "a", cone: 6, name: "n" };

  test("name the samples that do not fit", () => {
    const { diagnostics, markers } = inferFrom([log, { name: "n" }, log, "{oops", log]);
    const misfits = diagnostics.filter(({ code }) => code === "misfit").map(({ file }) => file);
    expect(misfits.sort()).toEqual(["sample1.kiln", "sample3.kiln"]);
    expect(markers.map(({ KEY }) => KEY).sort()).toEqual(["cone", "kiln"]);
  });

  test("warn of one sample, of a weak rule and of a file that cannot be kept out", () => {
    expect(inferFrom([log]).codes).toEqual(["one-sample"]);
    expect(inferFrom([{ name: "a" }, { name: "b" }]).codes).toEqual(["weak-rule"]);
    expect(inferFrom([log, log], [log]).codes).toEqual(["not-excluded"]);
  });

  test("say when the registry knows the format", () => {
    const point = { type: "Point", coordinates: [3, 4] };
    expect(inferFrom([point, point]).diagnostics.at(-1).message).toContain("jrid:1001");
  });

  test("are an error when nothing is shared", () => {
    expect(() => inferFrom([{ kiln: 1 }, { glaze: 1 }])).toThrow("no key is in all the samples");
    expect(() => inferFrom(["[1]"])).toThrow("there is no usable sample");
  });
});

const UUIDS = ["5d0092c5-5f74-4287-9642-33f4c354e56d", "44af6c39-c09b-49c5-9de2-394224b04982"];

describe("files not yet seen", () => {
  test("may have another version, but not another kind of value", () => {
    const { finds, text } = inferFrom(["1.0.4", "1.1.2"].map((kilnVersion) => ({ kilnVersion })));
    expect(text).not.toMatch(/1\.0\.4|1\.1\.2/);
    expect([finds({ kilnVersion: "12.0" }), finds({ kilnVersion: "new" })]).toEqual([true, false]);
  });

  test("must have the word that starts every id", () => {
    const { finds } = inferFrom(UUIDS.map((id) => ({ id: `firing--${id}`, objects: [1] })));
    expect(finds({ id: "firing--1", objects: [] })).toBe(true);
    expect(finds({ id: "1", objects: [] })).toBe(false);
  });

  test("may choose their own keys", () => {
    const kilns = (name) => ({ kilns: { [name]: { peakCone: 6, fuel: "gas" } } });
    const { finds, text } = inferFrom([kilns("shed")]);
    expect(text).toContain("GOTO: [kilns, null]");
    expect([finds(kilns("barn")), finds({ kilns: { barn: {} } })]).toEqual([true, false]);
  });

  test("are known by a version key deep inside, and not by optional keys", () => {
    const metadata = { title: "t", "kiln-version": "1.0.4", parties: [] };
    const { finds } = inferFrom([1, 2].map((id) => ({ log: { id, metadata, remarks: {} } })));
    expect(finds({ log: { id: 3, metadata: { "kiln-version": "1.1.2" } } })).toBe(true);
  });

  test("are not claimed for one ordinary key", () => {
    const log = { peakCone: 6, soakMinutes: 20, glazeNames: ["ash"], kilnShelves: 3 };
    const { finds, text } = inferFrom([log]);
    expect(text).not.toContain("ANY");
    expect(Object.entries(log).filter(([key, value]) => finds({ [key]: value }))).toEqual([]);
  });

  test.each([
    ["version", { kiln_format: 2, cones: [6] }, { kiln_format: 3, cones: [6] }],
    ["keys", { kiln_format: 2, cones: [6] }, { kiln_format: 2 }],
    ["tag", { kiln_version: "1.0", type: "Firing" }, { kiln_version: "1.0", type: "Glaze" }],
    ["family", { kiln_version: "1.0", type: "Firing" }, { type: "Firing" }],
  ])("are not claimed if they are of a sibling format, with another %s", (_, sample, sibling) => {
    expect([sample, sibling].map(inferFrom([sample, sample]).finds)).toEqual([true, false]);
  });

  test("need not have the keys that a sample has under a plural", () => {
    const { text } = inferFrom([{ glazes: { celadon: "1.0", tenmoku: "2" }, name: "a" }]);
    expect(text).not.toMatch(/celadon|tenmoku/);
  });

  test("are known by keys at the root sooner than by keys further in", () => {
    const { finds } = inferFrom([{ config: { damper: 1 }, firings: [1, 2] }]);
    expect(finds({ config: {}, firings: [] })).toBe(true);
  });

  test("may have moved with their format to another host", () => {
    const { finds } = inferFrom([{ "@context": "https://w3id.org/kilnwatch/v2" }]);
    expect(finds({ "@context": "https://pots.example/kilnwatch/3" })).toBe(true);
    expect(finds({ "@context": "https://w3id.org/glazes/v2" })).toBe(false);
  });
});

describe("samples of several kinds", () => {
  const firing = { peakCone: 6, soakMinutes: 20 };
  const recipe = { glazeBase: "ash", oxides: [1] };

  test("get a branch each, even if one is a list", () => {
    const { codes, markers, finds } = inferFrom([firing, [recipe], firing, [recipe]]);
    expect([codes, markers[0].ANY.length]).toEqual([["kinds"], 2]);
    expect([firing, [recipe], { name: "n" }].map(finds)).toEqual([true, true, false]);
  });

  test("may be a record and a list of such records", () => {
    const { codes, finds } = inferFrom([firing, [firing]]);
    expect(codes).toEqual(["kinds"]);
    expect([firing, [firing], recipe, [recipe]].map(finds)).toEqual([true, true, false, false]);
  });

  test("do not include a stray file, which is named and counted", () => {
    const { diagnostics, text, finds } = inferFrom([firing, firing, recipe, firing]);
    expect(diagnostics[0]).toMatchObject({ code: "misfit", file: "sample2.kiln" });
    expect(text).toContain("from 3 of 4 samples");
    expect(text).not.toMatch(/every sample(?! that was used)/);
    expect(finds(recipe)).toBe(false);
  });

  test("get a weak rule, and not none, if most of them share a common key", () => {
    expect(inferFrom([{ name: "a" }, { name: "b" }, { x: 1 }]).codes).toEqual([
      "misfit",
      "weak-rule",
    ]);
  });

  test("are found however late they come among many", () => {
    const samples = Array.from({ length: 200 }, (_, n) => ({ ...firing, [`note${n}`]: 1 }));
    const { codes, finds } = inferFrom(samples.toSpliced(191, 0, recipe, recipe));
    expect([codes, finds(firing), finds(recipe)]).toEqual([["kinds"], true, true]);
  });
});

describe("trust", () => {
  test("names the sample that the others do not stand for", () => {
    const usual = { type: "KilnFiringLog", id: 1 };
    const { trust } = inferFrom([usual, usual, { type: "other", id: 2 }]);
    expect(trust).toMatchObject({ tried: 3, found: 2 });
    expect(trust.advice).toContain("sample2.kiln");
  });

  test("is low for samples that are all alike, and absent for one", () => {
    const log = { kiln_version: 2 };
    expect(inferFrom(Array(6).fill(log)).trust.summary).toMatch(/found 6\. .* says little/);
    expect(inferFrom([log]).trust).toBeUndefined();
    const logs = ["a", "b", "c"].map((key) => ({ ...log, cone: 6, [key]: 1 }));
    expect(inferFrom(logs).trust.advice).toContain("`kiln_version` is not 2");
  });
});

test("a sample with comments is used, and one that is cut short is not", () => {
  const whole = '{"kiln": "a", "cone": 6}';
  const { entry, diagnostics } = inferFrom([`// Friday\n${whole}`, whole, whole.slice(0, 16)]);
  expect(entry).toMatchObject({ comments: true, syntaxes: ["json"] });
  expect(diagnostics.map(({ code, file }) => file ?? code)).toEqual(["sample2.kiln", "trust"]);
});

test("the JSON is the same entry as the YAML", () => {
  const { json, entry } = inferFrom([
    { 'a"\u2028': [], peakCone: 6, soakMinutes: 1, glazeBase: 2 },
  ]);
  const [read] = parsePattern({ file: "a.json", text: JSON.stringify(JSON.parse(json)) }).entries;
  expect(read.markers.map(writeMarker)).toEqual(entry.markers.map(writeMarker));
});

describe("ZIP files", () => {
  const zip = (name, members) => ({ name, bytes: zipOf(Object.entries(members)) });
  const LOG = '{"kiln_version": 1}';

  test("give the member that says most, and name a file without it", () => {
    const members = { "about.json": '{"name": "n"}', "log.json": LOG, "a.png": "\0" };
    const samples = [zip("a.kz", members), zip("b.kz", members), zip("c.kz", { "a.png": "\0" })];
    const { entry, diagnostics } = infer(samples, { registry });
    expect(entry).toMatchObject({ container: { members: ["log.json"] }, extensions: ["kz"] });
    expect(diagnostics[0]).toMatchObject({ code: "misfit", file: "c.kz" });
  });

  test("may have a top folder of any name", () => {
    const samples = ["a", "b"].map((top) => zip(top, { [`${top}/log.json`]: LOG }));
    expect(infer(samples, { registry }).entry.container.members).toEqual(["*/log.json"]);
    const { entry } = infer([samples[0], zip("c", { "log.json": LOG })], { registry });
    expect(entry.container.members).toEqual(["log.json", "*/log.json"]);
    const twins = [samples[0], samples[0]];
    expect(infer(twins, { registry }).entry.container.members).toEqual(["a/log.json"]);
  });

  test("that share no member are an error", () => {
    const samples = [zip("a", { "a.json": LOG }), zip("b", { "b.json": LOG })];
    expect(() => infer(samples, { registry })).toThrow("share no JSON or XML member");
  });
});

describe("the measure", () => {
  test("never makes a rule from the repository that it is tried on", () => {
    const file = (source, value) => ({
      ...files([value], source)[0],
      source,
      type: "kiln",
      document: { syntax: "json", value: toValue(value) },
    });
    const all = [file("a", { kiln: 1 }), file("a", { kiln: 2 }), file("b", { glaze: 1 })];
    const trials = leaveEachSourceOut(all, () => [], registry);
    expect(trials.map(({ missed }) => missed.length)).toEqual([2, 1]);
  });

  test.each([
    [5, 2, true],
    [6, 2, false],
    [5, 3, false],
  ])("with %i in 100 missed and %i in 1,000 claimed holds: %s", (missed, claimed, hold) => {
    const trial = { rule: {}, wanted: 100, unrelated: 1000 };
    const trials = [{ ...trial, missed: Array(missed), claimed: Array(claimed) }];
    expect(summarise(trials, { leastRules: 1, leastFound: 95, mostClaimed: 0.2 }).hold).toBe(hold);
  });
});
