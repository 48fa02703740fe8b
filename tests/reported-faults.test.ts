// Faults that were reported against other tools, each put to our commands. Real DROID, siegfried and
// fido get the same cases in tests/engines: see precision.test.ts and target-cases.test.ts.
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeSignatureXml } from "../src/signature/write-xml.ts";
import { cli, folderWith } from "./support/cli.ts";
import { KILN } from "./support/patterns.ts";
import { defaultExport } from "./support/registry-file.ts";
import { shortForm, signatureFile, xmlWith } from "./support/signature-files.ts";

const KILN_JSON = '{"kiln":1,"cone":6}';
/** The built-in formats that could claim a point. The whole registry takes seconds to compile. */
const MAPS = ["--only", "geospatial", "--encoding", "utf8"];
const entry = (id, markers, more = {}) => JSON.stringify({ id, name: id, markers, ...more });

/** The commands, in a folder with these files and with Kiln as `rules/kiln.json`. */
function among(files) {
  const cwd = folderWith({ "rules/kiln.json": entry("dev/1", KILN), ...files });
  const json2pronom = (...args) => cli("json2pronom", args, { cwd });
  const jsonid = (...args) => cli("jsonid", args, { cwd });
  const linesOf = ({ status, stdout, stderr }) => {
    expect(status, stderr).toBe(0);
    return stdout.split("\n").slice(0, -1);
  };
  const records = (...args) =>
    linesOf(jsonid("--registry", "rules", "--format", "json", ...args)).map((line) =>
      JSON.parse(line),
    );
  return {
    cwd,
    json2pronom,
    jsonid,
    records,
    parsed: (...args) => records(...args).map(({ matches }) => matches.map(({ id }) => id).join()),
    scanned: (...args) => linesOf(json2pronom("scan", ...args)).map((line) => line.split("\t")[1]),
  };
}

describe("patterns and signatures", () => {
  test.each([
    [
      "operators are read in any letter case (jsonid 161)",
      [
        { KEY: "kiln", EXISTS: true },
        { KEY: "spec", contains: "/v2/" },
      ],
      ['{"kiln":1,"spec":"a/v2/b"}'],
      ['{"kiln":1,"spec":"a/v1/b"}', '{"spec":"a/v2/b"}'],
    ],
    [
      "INDEX asks for a list (jsonid 103)",
      [{ INDEX: 0, KEY: "kiln", EXISTS: null }],
      ['[{"kiln":1}]'],
      ['{"kiln":1}'],
    ],
  ])("%s", (_, markers, matches, misses) => {
    const files = Object.fromEntries([...matches, ...misses].map((text, at) => [`in/${at}`, text]));
    const { json2pronom, parsed, scanned } = among({
      ...files,
      "rules/kiln.json": entry("dev/1", markers),
    });
    json2pronom("rules", "-o", "s.xml");
    const wanted = [...matches.map(() => true), ...misses.map(() => false)];
    expect(parsed("--no-builtin", "in").map((id) => id === "dev/1")).toEqual(wanted);
    expect(scanned("s.xml", "in").map((id) => id === "dev/1")).toEqual(wanted);
  });

  test("an unknown operator is an error with its position (jsonid 161)", () => {
    const { status, stdout, stderr } = among({ p: '[{"KEY":"kiln",\n"HOLDS":"a"}]' }).json2pronom(
      "p",
    );
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/unknown-operator[\s\S]*p:2:1/);
  });

  test("one signature matches both key orders (jsonid 15)", () => {
    const { json2pronom } = among({ a: KILN_JSON, b: '{"cone":6,"kiln":1}' });
    json2pronom("rules", "-o", "s.xml");
    const [a, b] = json2pronom("scan", "--basis", "s.xml", "a", "b").stdout.match(
      /dev\/1 signature \d+/g,
    );
    expect(b).toBe(a);
  });

  test("a page that quotes the keys is neither Kiln nor JSON (siegfried 292)", () => {
    const { jsonid, parsed, scanned } = among({ a: '<p>Use "kiln": 1 and "cone": 6</p>' });
    jsonid("--pronom", "--no-builtin", "--registry", "rules", "-o", "s.xml");
    expect([parsed("a"), scanned("s.xml", "a")]).toEqual([[""], [""]]);
  });

  test("our XML is in the long form, with no empty anchor or chain of gaps (siegfried 282, 187, DROID 1663)", () => {
    const { xml } = defaultExport();
    const count = (pattern) => xml.match(pattern)?.length ?? 0;
    expect(count(/<SubSequence /g)).toBeGreaterThan(0);
    expect(count(/<Sequence>[^<]+<\/Sequence>/g)).toBe(count(/<SubSequence /g));
    expect(count(/ Sequence="/g)).toBe(0);
    const variableGaps = (markup) =>
      new Set(markup.match(/<\w+Fragment Position="\d+" MinOffset="(\d+)" MaxOffset="(?!\1")/g))
        .size;
    expect(Math.max(...xml.split("<SubSequence ").map(variableGaps))).toBeLessThan(2);
  });

  test("a run of quotes is no match for a chain of wide gaps, or for ours (DROID 1663, fido 233)", () => {
    const chain = xmlWith(shortForm("BOFoffset", `7B${"{1-900}22".repeat(10)}FF`));
    const { json2pronom, scanned } = among({ "chain.xml": chain, a: `{${'"'.repeat(20_000)}` });
    json2pronom("rules", "-o", "s.xml");
    expect([scanned("chain.xml", "a"), scanned("s.xml", "a")]).toEqual([[""], [""]]);
  });

  test.each([[["scan", "s.xml", "s.xml"]], [["rules", "--merge", "s.xml"]]])(
    "%j names an https namespace (DROID 1136)",
    (args) => {
      const xml = xmlWith(shortForm("BOFoffset", "7B")).replace("http:", "https:");
      const { status, stderr } = among({ "s.xml": xml }).json2pronom(...args);
      expect(status).toBe(1);
      expect(stderr).toMatch(/namespace.*https|https.*namespace/);
    },
  );
});

describe("identifying", () => {
  test("local entries are identified and exported beside the built-in ones (jsonid 39)", () => {
    const { jsonid, parsed, scanned } = among({
      a: KILN_JSON,
      b: '{"type":"Point","coordinates":[3,4]}',
    });
    jsonid("--pronom", "--registry", "rules", ...MAPS, "--only", "dev/1", "-o", "s.xml");
    expect(parsed("a", "b")).toEqual(["dev/1", "jrid:1001"]);
    expect(scanned("s.xml", "a", "b")).toEqual(["dev/1", "jrid:1001"]);
  });

  test.each(["a", "z"])(
    "two unrelated rules give one record, with the second in %s.json (jsonid 49)",
    (name) => {
      const { parsed } = among({
        [`rules/${name}.json`]: entry("dev/2", [{ KEY: "glaze", EXISTS: null }]),
        a: '{"glaze":"ash","kiln":1,"cone":6}',
      });
      expect(parsed("--no-builtin", "a")).toEqual(["dev/1,dev/2"]);
    },
  );

  test("a 2 GB file is binary by its first bytes (jsonid 27)", () => {
    const { cwd, records } = among({ a: Uint8Array.of(0x89, 0x00, 0xff, 0x01) });
    truncateSync(join(cwd, "a"), 2 ** 31);
    expect(records("--no-builtin", "a")).toMatchObject([
      { size: 2 ** 31, mime: "application/octet-stream" },
    ]);
  });

  test.each([
    ["yaml", "jsonid 34", "kiln: 1\ncone: 6\n"],
    ["toml", "PRONOM_Research 110", "kiln = 1\ncone = 6\n"],
  ])("Kiln is found in %s, without an extension (%s)", (syntax, _, a) => {
    expect(among({ a }).records("--no-builtin", "a")).toMatchObject([
      { syntax, matches: [{ id: "dev/1" }] },
    ]);
  });

  test("the export says which entries get no signature (PRONOM_Research 110)", () => {
    const { jsonid } = among({ "rules/b.json": entry("dev/2", KILN, { syntaxes: ["toml"] }) });
    const { stderr } = jsonid("--pronom", "--no-builtin", "--registry", "rules");
    expect(stderr).toMatch(/no byte signature.*dev\/2/s);
  });

  test("GeoJSON may give its type last (mapbox-file-sniff 35)", () => {
    const { records } = among({ a: '{"features":[],"type":"FeatureCollection"}' });
    expect(records("a")).toMatchObject([{ matches: [{ puid: "fmt/1367" }] }]);
  });
});

describe("the registry, authoring and other targets", () => {
  test("a .json file that no rule matches is plain JSON (fido 230)", () => {
    expect(among({ "a.json": '{"wet":true}' }).parsed("a.json")).toEqual(["jrid:JSON"]);
  });

  test("a point in a .json file is GeoJSON in a merged file (dataverse.harvard.edu 200)", () => {
    const official = signatureFile({
      "fmt/11": { all: ["BOF 89504E47"] },
      "fmt/817": { extensions: ["json"] },
      "fmt/1367": { extensions: ["geojson"] },
    });
    const { jsonid, scanned } = among({
      "official.xml": writeSignatureXml(official),
      "site.json": '{"type":"Point","coordinates":[3,4]}',
    });
    jsonid("--pronom", "--merge", "official.xml", ...MAPS, "-o", "s.xml");
    expect(scanned("s.xml", "site.json")).toEqual(["fmt/1367"]);
  });

  test("test shows a miss past the window, and both cures (DROID 1082)", () => {
    const { json2pronom, parsed } = among({
      a: `{"pad":"${"x".repeat(200_000)}","kiln":1,"cone":6}`,
    });
    expect(parsed("--no-builtin", "a")).toEqual(["dev/1"]);
    const { status, stdout } = json2pronom("test", "rules", "--match", "a");
    expect(status).toBe(1);
    expect(stdout).toMatch(/NEAR.*window/);
  });

  test("a submission has explicit offsets, and its slack once (PRONOM_Research 20)", () => {
    const { cwd, json2pronom } = among({});
    json2pronom("rules", "--target", "pronom", "-o", "record.json");
    const { internalSignatures } = JSON.parse(readFileSync(join(cwd, "record.json"), "utf8"));
    const ends = internalSignatures.map(({ byteSequences }) => Object.values(byteSequences.at(-1)));
    expect(ends[0]).toEqual(["Absolute from EOF", 0, 16, "7D", null]);
    for (const end of ends)
      expect(end).toEqual(["Absolute from EOF", 0, expect.any(Number), "7D", null]);
  });
});
