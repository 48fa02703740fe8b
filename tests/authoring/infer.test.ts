import { describe, expect, test } from "vitest";
import { summarise } from "../../scripts/inference/leave-one-out.ts";
import { infer } from "../../src/authoring/infer/infer.ts";
import { builtinRegistry as registry } from "../../src/builtin-registry.ts";
import { encodeText } from "../../src/encodings/utf.ts";
import { writeMarker } from "../../src/language/write-marker.ts";

const files = (documents, stem) =>
  documents.map((document, at) => ({
    name: `${stem}${at}.kiln`,
    bytes: Buffer.from(typeof document === "string" ? document : JSON.stringify(document, null, 2)),
  }));

function inferFrom(samples, others = []) {
  const result = infer(files(samples, "sample"), { registry, others: files(others, "other") });
  const codes = result.diagnostics.map(({ code }) => code);
  return { ...result, codes, markers: result.entry.markers.map(writeMarker) };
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
      "a key that names the format, whatever the version",
      [{ kiln_version: 2 }, { kiln_version: 2 }],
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
    expect(inferFrom(samples).markers).toHaveLength(2);
    const { markers, codes } = inferFrom(samples, [{ kiln: "a", cone: 1, fuel: "wood" }]);
    expect(markers).toContainEqual({ KEY: "fuel", IS: "gas" });
    expect(codes).toEqual([]);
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
    expect(markers[0]).toEqual({ KEY: "kiln_version", ISTYPE: "number", NEAR: "end" });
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
    expect(markers[0].ANY.map(({ NEAR }) => NEAR)).toEqual([undefined, "end"]);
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

test.each([
  [85, 4, true],
  [84, 4, false],
  [85, 5, false],
])("the measure with %i in 100 found and %i in 1,000 claimed holds: %s", (found, claimed, hold) => {
  expect(summarise([{ type: "kiln", trials: 100, found, pairs: 1000, claimed }]).hold).toBe(hold);
});
