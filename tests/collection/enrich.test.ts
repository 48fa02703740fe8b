// Reports as DROID and siegfried really write them, and the records that are made of them.
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { conditionOf } from "../../src/collection/condition.ts";
import { enrichReport } from "../../src/collection/enrich/enrich.ts";
import { Tally } from "../../src/collection/enrich/tally.ts";
import { createSummary } from "../../src/collection/summary.ts";
import { response, tarOf, warcRecord, zipOf } from "../runtime/archive/make.ts";
import { registryOf } from "../runtime/support.ts";
import { finderOf, host, inMemory } from "../support/in-memory.ts";
import { KILN_RULES, POINT } from "../support/reports.ts";

const GEO = "fmt/1367";
/** As long as `POINT`, so that no size tells them apart. */
const PLAIN = '{"a":"1234567890123456789012345678"}';
const SCAN = { registryDigest: "sha256:0" };
const latin1 = (text) => Buffer.from(text, "latin1");
const sha256 = (content) => createHash("sha256").update(content).digest("hex");
const captures = (bodies) =>
  Object.entries(bodies).map(([path, body]) =>
    warcRecord(`https://example.org/${path}`, response(body)),
  );
const WARC = captures({ "a.json": POINT, "b/a.json": "[1]", "": POINT, "q?x=1/2": POINT });

const FILES = {
  "site.json": POINT,
  "plain.json": PLAIN,
  "both.json": '{"kiln":"2","glaze":1}',
  "a.zip": zipOf([
    ["maps/site.json", POINT],
    ["a+b.json", POINT],
    [latin1("caf\x82.json"), POINT],
    [latin1("\x93\x8c\x8b\x9e\x93\x73.json"), POINT],
    ["in/b.zip", zipOf([["x/y.json", POINT]])],
  ]),
  "twins.zip": zipOf([
    [latin1("\x82.json"), POINT],
    [latin1("\x83.json"), PLAIN],
  ]),
  "t.tgz": gzipSync(tarOf([["./m/s.json", POINT]])),
  "a.warc": Buffer.concat(WARC),
  "b.warc.gz": Buffer.concat(WARC.map((record) => gzipSync(record))),
  "e\x1b.json": POINT,
  "f\x1f.json": POINT,
};

function enrich(report, files = FILES, options = {}, registry = builtinRegistry) {
  const [warnings, records] = [[], []];
  const tally = new Tally((warning) => warnings.push(warning));
  const parts = enrichReport(inMemory("report", Buffer.from(report)).open(), {
    registry,
    finder: finderOf(files),
    onRecord: (record) => records.push(record),
    scan: SCAN,
    host,
    tally,
    options,
  });
  const text = Buffer.concat([...parts]).toString();
  const ids = records.map(({ matches }) => matches.map(({ id, puid }) => puid ?? id).join());
  return { text, ids, records, warnings, lastLine: tally.summary() };
}

const csv = (header, ...rows) => [header, ...rows, ""].join("\n");
const SF_HEADER = "filename,filesize,errors,namespace,id,format,version,basis";
const sfRow = (path, size = 36, id = "UNKNOWN") => `${path},${size},,pronom,${id},,,`;

describe("a member is found", () => {
  test.each([
    "C:\\acc\\a.zip#maps\\site.json",
    "C:\\acc\\a.zip#in\\b.zip#x\\y.json",
    "acc\\t.tgz#t.tgz#.\\m\\s.json",
    "/acc/a.zip#café.jso",
    "/acc/b.warc.gz#b.warc#20200102030405/https://example.org/a.json",
  ])("at sf's %s", (path) => {
    const { text, warnings } = enrich(csv(SF_HEADER, sfRow(path)));
    expect([text, warnings]).toEqual([expect.stringContaining(GEO), []]);
  });

  test.each([
    ["URI", "zip:file:///acc/a.zip!/caf\ufffd.json"],
    ["URI", "zip:file:/C:/acc/a.zip!/caf%EF%BF%BD.json"],
    ["URI", "zip:file:///acc/a.zip!/\ufffd\ufffd\ufffd\ufffd\ufffds.json"],
    ["URI", "tar:gz:file:///acc/t.tgz!/t.tar!/./m/s.json"],
    ["URI", "gzip:file://acc/t.tgz!/t.tgz/m/s.json"],
    ["URI", "warc:file:///acc/a.warc!/a.json"],
    ["URI", "warc:gz:file:///acc/b.warc.gz!/b.warc!/q?x=1/2"],
    ["URI", "warc:file:///acc/a.warc!/"],
    ["URI", "file://acc/a.warc/20200102030405/https:/example.org/a.json"],
    ["FILE_PATH", "/acc/b.warc.gz/b.warc/20200102030405/https:/example.org"],
    ["FILE_PATH", "C:\\acc\\a.warc\\20200102030405\\https:\\example.org\\a.json"],
    ["FILE_PATH", "zip:/acc/a.zip!/maps/site.json"],
    ["FILE_PATH", "zip:zip:\\C:\\acc\\a.zip!\\in\\b.zip!\\x\\y.json"],
    ["FILE_PATH", "zip:/acc/a.zip!/a b.json"],
  ])("at the %s %s", (column, path) => {
    const report = (puid) => csv(`${column},SIZE,PUID`, `${path},36,${puid}`);
    const { text, warnings } = enrich(report(""));
    expect([text, warnings]).toEqual([report(GEO), []]);
  });

  test("among its like only by a checksum", () => {
    const row = (hash) => `zip:file:///acc/twins.zip!/\ufffd.json,36,${hash},`;
    const report = (...rows) => csv("URI,SIZE,SHA256_HASH,PUID", ...rows);
    expect(enrich(report(row(sha256(PLAIN)), row(sha256(POINT)))).ids).toEqual(["fmt/817", GEO]);
    const { ids, warnings } = enrich(report(row("")));
    expect([ids, warnings]).toEqual([[""], [expect.stringContaining("not told from another")]]);
  });

  test.each([{ "": POINT, "b/": PLAIN }, { "a.json": POINT }])(
    "or, if DROID gives it no name, counted with no warning: %j",
    (bodies) => {
      const files = { "a.warc": Buffer.concat(captures(bodies)) };
      const { warnings, lastLine } = enrich(csv("URI,PUID", "warc:file:///a.warc!/,"), files);
      expect([warnings, lastLine]).toEqual([[], expect.stringContaining("1 without a name")]);
    },
  );

  test.each([
    ["a.rar", latin1("Rar!\x1a\x07\x00\xcf\x90\x73\0\0\x0d\0\0\0\0\0\0\0"), /RAR/],
    ["a.zip", FILES["a.zip"].subarray(0, 20), /cut short/],
  ])("or the cause is given, as for %s", (name, bytes, cause) => {
    const report = csv("URI,PUID", `zip:file:///${name}!/b.json,`);
    expect(enrich(report, { [name]: bytes }).warnings).toEqual([expect.stringMatching(cause)]);
  });
});

describe("DROID's JSON export", () => {
  const format = (puid, name, suffix = "") => ({
    [`PUID${suffix}`]: puid,
    [`FORMAT_NAME${suffix}`]: name,
  });
  const file = (name, METHOD, count, formats) => ({
    ID: name.length,
    PARENT_ID: null,
    URI: `file:/acc/${name}`,
    METHOD,
    SIZE: FILES[name].length,
    FORMAT_COUNT: String(count),
    ...formats,
  });
  const FOLDER = { ID: 1, URI: "file:/acc/", SIZE: null, TYPE: "Folder", PUID: null };
  const NAMED = format(GEO, "GeoJSON Point Object");

  test.each([0, 2])("with an object for each file, and an indent of %d", (indent) => {
    const report = (...cells) =>
      JSON.stringify([FOLDER, file("site.json", ...cells)], null, indent);
    const theirs = { ...format("fmt/1", "A"), ...format("fmt/2", "B", 1) };
    expect(enrich(report("Extension", 2, theirs)).text).toBe(
      report("Signature", 1, { ...NAMED, ...format("", "", 1) }),
    );
  });

  test("with an object for each format", () => {
    const theirs = ["fmt/1", "fmt/2"].map((id) =>
      file("site.json", "Extension", 2, format(id, "")),
    );
    const { text, ids } = enrich(JSON.stringify(theirs));
    expect([text, ids]).toEqual([
      JSON.stringify([file("site.json", "Signature", 1, NAMED)]),
      [GEO],
    ]);
  });

  test("gains keys for a second format", () => {
    const registry = registryOf(JSON.parse(KILN_RULES));
    const report = (...cells) => JSON.stringify([file("both.json", ...cells)]);
    expect(enrich(report("", 0, format(null, null)), FILES, {}, registry).text).toBe(
      report("Signature", 2, {
        ...format("local/glaze", "Glaze"),
        ...format("local/kiln", "Kiln", 1),
      }),
    );
  });

  test("is refused if it is cut short", () => {
    expect(() => enrich(JSON.stringify([FOLDER]).slice(0, -1))).toThrow("cut short");
  });
});

describe("sf", () => {
  const MATCH = '{"ns":"pronom","id":"UNKNOWN","format":"","version":"","basis":"","warning":""}';
  const entry = (name, errors = "", matches = MATCH) =>
    `{"filename":"${name}","filesize": 36,"modified":"2020","errors": "${errors}","matches": [${matches}]}`;
  const report = (...entries) => `{"siegfried":"1.11.1","files":[${entries.join(",")}]}\n`;

  test.each([
    ["e\x1b.json", ""],
    ["f\x1f.json", ""],
    ["site.json", "open C:\\acc\\site.json: denied"],
    ["site.json", 'open a"b{: denied'],
  ])("leaves %j and the error %j raw in its JSON", (name, errors) => {
    const { text, ids } = enrich(report(entry(name, errors), entry("site.json")));
    expect(ids).toEqual([GEO, GEO]);
    expect(text).toContain(entry(name, errors).split("UNKNOWN")[0] + GEO);
  });

  test("may have had its entries put on lines of their own", () => {
    const entries = ["", "denied", ""].map((errors) => `\n${entry("site.json", errors)}`);
    expect(enrich(report(...entries)).ids).toEqual([GEO, GEO, GEO]);
  });

  test("has entries with no matches, which count, and so do those that make no sense", () => {
    const { lastLine, warnings } = enrich(report(entry("plain.json", "denied", ""), '{"a":1}'));
    expect(lastLine).toBe("files: 1 listed, 1 opened, 0 named; other entries: 1 not understood");
    expect(warnings.at(-1)).toBe('this entry names no file: {"a":1}');
  });

  test.each([
    (id) =>
      `---\nsiegfried   : 1.1.0\nidentifiers : \n---\nfilename : 'site.json'\nmatches  :\n  - id      : pronom\n    puid    : ${id === GEO ? `'${id}'` : id}\n    version : \n`,
    (id) => report(entry("site.json", "", `{"id":"pronom","puid":"${id}","version":""}`)),
    (id) =>
      csv(
        "filename,id,puid,format,version",
        `site.json,pronom,${id},${id === GEO ? "GeoJSON Point Object" : ""},`,
      ),
  ])("1.1 has `puid` for the id: %#", (old) => {
    expect(enrich(old("UNKNOWN")).text).toBe(old(GEO));
  });

  test.each([report(entry("a".repeat(2e6))), csv(SF_HEADER, sfRow("a".repeat(2e6)))])(
    "may write an entry past the limit: %#",
    (long) => expect(() => enrich(long)).toThrow("longer than 1 MiB"),
  );
});

describe("the records", () => {
  const files = {
    ...FILES,
    "cut.json": '{"a":[1,',
    "photo.yaml": latin1("\xff\xd8\xff\xe0\0\x10JFIF\0\x01\x01\0\0\x01\0\x01\0\0\xff\xd9"),
    blob: latin1("\0\x01\x02\xfe"),
  };
  const report = csv(
    "ID,URI,METHOD,SIZE,TYPE,FORMAT_COUNT,PUID,FORMAT_NAME",
    "1,file:/acc/,,,Folder,,,",
    "2,file:/acc/a.tif,Signature,9,File,2,fmt/353,TIFF",
    "3,file:/acc/site.json,Extension,36,File,1,fmt/817,JSON",
    "4,file:/acc/plain.json,Extension,36,File,1,fmt/817,JSON",
    "5,file:/acc/cut.json,Extension,8,File,1,fmt/817,JSON",
    "6,file:/acc/photo.yaml,Signature,22,File,1,fmt/43,JPEG",
    "7,file:/acc/blob,,4,File,0,,",
    "8,file:/acc/gone.json,Extension,5,File,1,fmt/817,JSON",
    "9,file:/acc/none,,0,File,0,,",
    "10,zip:file:/acc/a.zip!/maps/site.json,Extension,36,File,1,fmt/817,JSON",
    "2,file:/acc/a.tif,Signature,9,File,2,fmt/152,DNG",
  );

  test("hold each file once, with who named it and its condition", () => {
    const { records, ids, warnings, lastLine } = enrich(report, files);
    const said = records.map((each, at) => [
      each.path,
      ids[at],
      each.reported.namedBy,
      conditionOf(each),
    ]);
    expect(said).toEqual([
      ["/acc/site.json", GEO, "jsonid", "sound"],
      ["/acc/plain.json", "fmt/817", "DROID", "sound"],
      ["/acc/cut.json", "fmt/817", "DROID", "damaged"],
      ["/acc/photo.yaml", "fmt/43", "DROID", "misnamed"],
      ["/acc/blob", "", undefined, "unchecked"],
      ["/acc/gone.json", "fmt/817", "DROID", "unread"],
      ["/acc/none", "", undefined, "empty"],
      ["/acc/a.zip#maps/site.json", GEO, "jsonid", "sound"],
      ["/acc/a.tif", "fmt/353,fmt/152", "DROID", "unchecked"],
    ]);
    expect(records.flatMap(({ parent }) => parent ?? [])).toEqual(["/acc/a.zip"]);
    expect(warnings.map((warning) => warning.split(":")[0])).toEqual(
      ["cut.json", "photo.yaml", "gone.json"].map((name) => `/acc/${name}`),
    );
    expect(lastLine).toBe(
      "files: 9 listed, 6 opened, 2 named, 1 not found, 1 empty, 1 of another format; of those opened: 1 damaged, 1 misnamed; other entries: 1 folder",
    );
  });

  test("make a summary", () => {
    const summary = createSummary({ format: "text", enrich: "report" });
    for (const record of enrich(report, files).records) summary.row(record);
    const lines = summary
      .footer()
      .replace(/ +/g, " ")
      .split(/ ?\n ?/);
    expect(lines).toEqual(
      expect.arrayContaining([
        "2 72 fmt/1367 jsonid GeoJSON Point Object",
        "1 22 fmt/43 DROID JPEG [misnamed]",
        "1 4 Not identified",
        "9 156 total",
        "jsonid made 2 answers more exact.",
      ]),
    );
  });

  test("count a file once whose rows in sf's CSV were parted by sorting", () => {
    const row = (path, id, other, size = 9) =>
      `${path},${size},${id && "pronom"},${id},,,byte match,tika,${other}`;
    const report = csv(
      "filename,filesize,namespace,id,format,version,basis,namespace,id",
      row("b.pdf", "", "application/x-b"),
      row("a.tif", "fmt/152", "image/tiff"),
      row("b.pdf", "fmt/18", "application/pdf"),
      row("a.tif", "fmt/353", "image/x-a"),
      row("a.tif", "fmt/353", "image/x-a", 10),
    );
    const { records, text } = enrich(report);
    expect(records.map(({ path, size }) => `${path} ${size}`)).toEqual([
      "a.tif 9",
      "b.pdf 9",
      "a.tif 10",
    ]);
    expect(text).toBe(report);
  });

  test("keep apart sf's rows for two members of one name", () => {
    const twice = {
      "a.tar": tarOf([
        ["a", POINT],
        ["a", "[1]"],
      ]),
    };
    const { ids, text } = enrich(csv(SF_HEADER, sfRow("a.tar#a"), sfRow("a.tar#a", 3)), twice);
    expect([ids, text.match(/^a\.tar#a,\d+/gm)]).toEqual([
      [GEO, "fmt/817"],
      ["a.tar#a,36", "a.tar#a,3"],
    ]);
  });

  test("tell sf's members from files with a # in their names", () => {
    const pdf = (path) => `${path},9,,pronom,fmt/18,PDF,,byte match`;
    const rows = [sfRow("z", 9, "x-fmt/263"), pdf("z#a.pdf"), pdf("z#a.pdf#2"), pdf("y#1.pdf")];
    const { records } = enrich(csv(SF_HEADER, ...rows, sfRow("site.json")));
    expect(records.map(({ parent }) => parent ?? "")).toEqual(["", "z", "z", "", ""]);
  });

  test.each(["1.2E+09", '"1,2E+09"'])("have the size that a spreadsheet made %s", (size) => {
    const report = csv("FILE_PATH,SIZE,PUID", `a.tif,${size},fmt/353`, `site.json,${size},`);
    expect(enrich(report).records.map((record) => record.size)).toEqual([1.2e9, 36]);
  });

  test("have the report's checksum, or ours if one is asked for", () => {
    const md5 = "0".repeat(32);
    const report = csv("FILE_PATH,METHOD,MD5_HASH,PUID", `a.pdf,Signature,${md5},fmt/18`);
    const hashOf = (options) => enrich(report, { "a.pdf": "%PDF" }, options).records[0].hash;
    expect([hashOf({}), hashOf({ hash: "sha256" })]).toEqual([md5, sha256("%PDF")]);
  });
});

describe("XML", () => {
  const files = {
    mets: '<mets xmlns="http://www.loc.gov/METS/"><structMap/></mets>',
    "feed.xml": '<feed xmlns="http://www.w3.org/2005/Atom"><title>a</title><html/></feed>',
    tei: '<TEI xmlns="http://www.tei-c.org/ns/1.0"/>',
    svg: '<svg xmlns="http://www.w3.org/2000/svg"/>',
    bare: "<kiln><cone>6</cone></kiln>",
  };
  const CASES = [
    ["mets", "Signature", "fmt/101", "jrid:2001"],
    ["mets", "Signature", "fmt/1776", "jrid:2001"],
    ["mets", "Text", "x-fmt/111", "jrid:2001"],
    ["mets", "", "", "jrid:2001"],
    ["mets", "Signature", "fmt/1474", "jrid:2001"],
    ["mets", "Signature", "x-fmt/227", "jrid:2001"],
    ["feed.xml", "Signature", "fmt/96", "jrid:2026"],
    ["bare", "", "", "fmt/101"],
    ["mets", "Signature", "fmt/121", "fmt/121"],
    ["tei", "Signature", "fmt/1474", "fmt/1474"],
    ["svg", "Signature", "fmt/92", "fmt/92"],
    ["bare", "Signature", "fmt/1776", "fmt/1776"],
    ["bare", "Extension", "x-fmt/280", "x-fmt/280"],
  ];
  const rows = CASES.map(([path, method, puid], id) => `${id},${path},${method},${puid}`);
  const report = csv("ID,FILE_PATH,METHOD,PUID", ...rows);

  test("gets a name, and never a less exact one", () => {
    expect(enrich(report, files).ids).toEqual(CASES.map((each) => each[3]));
  });

  test("is left alone by --noxml", () => {
    const { text, lastLine } = enrich(report, files, {
      syntaxes: ["json", "jsonl", "yaml", "toml"],
    });
    expect([text, lastLine]).toEqual([report, expect.stringContaining("4 opened")]);
  });
});
