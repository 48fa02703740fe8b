// Files as people have them: each case restates a fault that was reported against some tool.
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";

const POINT = '{"type":"Point","coordinates":[3,4]}';
const pointWith = (members) => `${POINT.slice(0, -1)},${members}}`;
const pointNamed = (name, charset) => iconv.encode(pointWith(`"name":"${name}"`), charset);
const INDENTED = JSON.stringify(JSON.parse(POINT), null, 2);
const UNITY = `%YAML 1.1
%TAG !u! tag:unity3d.com,2011:
--- !u!1 &10
GameObject:
  m_Name: Kiln
--- !u!4 &11 stripped
Transform:
  m_Father: {fileID: 0}`;
/** The fields of a tar header, in which no byte is a control but NUL. */
const TAR = `${"a.txt".padEnd(100, "\0")}0000644\0`.padEnd(257, "\0") + "ustar".padEnd(767, "\0");

const saying = (text) => expect.stringContaining(text);
const named = (name, more) => ({
  matches: [expect.objectContaining({ name: expect.stringMatching(name) })],
  ...more,
});
const geoJson = (dialect, more) =>
  named(/GeoJSON/, { dialect, wellFormed: true, warning: saying(dialect), ...more });
const guessed = (charset) =>
  named(/GeoJSON/, { charset, warning: saying(`${charset} is only a guess`) });
const withPuid = (puid, more) => ({ matches: [expect.objectContaining({ puid })], ...more });
const TEXT = { mime: "text/plain", matches: [], warning: null };
const BINARY = { mime: "application/octet-stream" };

const CASES = {
  "tsconfig.json": [
    '// build\n{"compilerOptions":{"strict":true,/* later */"target":"es2022",},}',
    named(/TypeScript/, { dialect: "jsonc", mime: "application/jsonc" }),
  ],
  "plain.jsonc": ['{"a":1,}', withPuid(null, { dialect: "jsonc" })],
  "plain.jsonl": ["[1]\n[NaN]\n", withPuid(null, { dialect: "non-finite" })],
  "plain-cut.json": ['{"a":1,', withPuid(null, { wellFormed: false })],
  "a.json5": [
    "{type:'Point',coordinates:[+3,.4,],}",
    geoJson("json5", { mime: "application/json5" }),
  ],
  "python.json": [pointWith('"depth":NaN,"top":-Infinity'), geoJson("non-finite")],
  "sites.js": [`window.sites.part0 = ${POINT};`, geoJson("javascript")],
  "a.js": [`var a = ${POINT}; draw(a);`, TEXT],
  "guarded.json": [`)]}'\n${POINT}`, geoJson("guarded")],
  "sequence.json": [
    `\x1e${POINT}\n`.repeat(2),
    geoJson("json-seq", { mime: "application/json-seq" }),
  ],
  "two.json": [`${INDENTED}\n${INDENTED}\n`, geoJson("concatenated")],
  "dos.json": [`${POINT}\x1a`, geoJson("padded")],
  "nuls.json": [POINT + "\0".repeat(50), geoJson("padded")],
  "cut.json": [
    '{"type":"FeatureCollection","features":[{"type":"Feature","geometry":nu',
    named(/GeoJSON/, { wellFormed: false, warning: saying("line 1, column 72") }),
  ],
  "cut.cast": [
    '{"version":2,"width":80,"height":24}\n[0.1,"o","hi"]\n[0.2,"o',
    named(/asciicast/, { wellFormed: false, warning: saying("line 3") }),
  ],
  "members.jsonl.gz": [
    Buffer.concat([gzipSync('{"a":1}\n'), Buffer.alloc(16), gzipSync('{"a":\n')]),
    { wellFormed: false, warning: saying("line 2") },
  ],
  "scene.yaml": [UNITY, { syntax: "yaml" }],
  "german.json": [pointNamed("Müller Straße, Köln", "cp1252"), guessed("WINDOWS-1252")],
  "chinese.json": [pointNamed("北京市档案馆的文件目录", "gbk"), guessed("GB18030")],
  "korean.json": [pointNamed("서울특별시 기록원 문서 목록", "euc-kr"), guessed("EUC-KR")],
  "count.txt": ["42\n", TEXT],
  "count.json": ["42\n", withPuid("fmt/817", { dialect: null, wellFormed: true })],
  "ids.csv": ["1\n2\n3\n", TEXT],
  ".env": ["PORT=8080\n", TEXT],
  "app.ini": ["[window]\nwidth=640\n", TEXT],
  "a.tar": [TAR, { mime: expect.not.stringContaining("text") }],
  zeros: [Buffer.alloc(512), BINARY],
  "one.jsonl": ['{"a":1}\n', { syntax: "json", warning: null }],
  "indented.jsonl": ['{\n"a":1}\n', { warning: "unexpected extension .jsonl" }],
};

const folderOfCases = () =>
  folderWith(Object.fromEntries(Object.entries(CASES).map(([name, [bytes]]) => [name, bytes])));

function recordsOf(args, options) {
  const { stdout, stderr } = cli("jsonid", ["--format", "json", ...args], options);
  expect(stderr).toBe("");
  return stdout.trim().split("\n").map(JSON.parse);
}

test("each file gets its name, and what is odd about it", () => {
  const records = recordsOf(Object.keys(CASES), { cwd: folderOfCases() });
  expect(records.map(({ path }) => path)).toEqual(Object.keys(CASES));
  for (const record of records)
    expect.soft(record, record.path).toMatchObject(CASES[record.path][1]);
});

test("--strict reads no dialect or damage, and --ignore-names goes by content", () => {
  const args = ["--strict", "--ignore-names", "tsconfig.json", "cut.json", "count.txt", ".env"];
  const records = recordsOf(args, { cwd: folderOfCases() });
  expect(records.map(({ syntax }) => syntax)).toEqual([null, null, "json", "toml"]);
});

test("the default format warns, and --summary counts dialects and damage apart", () => {
  const cwd = folderOfCases();
  const files = ["count.json", "plain.jsonc", "plain-cut.json"];
  expect(cli("jsonid", files, { cwd }).stderr).toMatch(/jsonc: not valid JSON.*\n.*json: damaged/);
  expect(cli("jsonid", ["--summary", ...files], { cwd }).stdout.match(/jrid:JSON/g)).toHaveLength(
    3,
  );
});

test("json2json keeps the letters and the records, says what it guessed, and mends no damage", () => {
  const cwd = folderOfCases();
  const run = (name) => cli("json2json", [name], { cwd });
  const german = run("german.json");
  expect(JSON.parse(german.stdout).name).toBe("Müller Straße, Köln");
  expect(german.stderr).toContain("WINDOWS-1252 is only a guess");
  expect(run("two.json").stdout).toBe(CASES["two.json"][0]);
  expect(run("cut.json")).toMatchObject({ stdout: "", stderr: saying("cut short") });
});

test("jsonida gives a dialect the fingerprint of its data, and says what is odd", () => {
  const cwd = folderOfCases();
  const analyse = (name) => JSON.parse(cli("jsonida", [name], { cwd }).stdout);
  const { fingerprint } = JSON.parse(cli("jsonida", ["-"], { input: POINT }).stdout);
  expect(analyse("sites.js")).toMatchObject({ fingerprint, dialect: "javascript" });
  expect(analyse("cut.json").well_formed).toBe(false);
});

test("--files-from takes a list as Windows saves it, and a name that only looks like that", () => {
  const names = ["a b.json", "Müller.json", "Köln.json", "c.json "];
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, "{}"])));
  const input = Buffer.concat([
    iconv.encode('"a b.json"  \r \r"Müller.json"\r\n', "cp1252"),
    iconv.encode("Köln.json \rc.json \r", "cp850"),
  ]);
  expect(recordsOf(["--files-from", "-"], { cwd, input }).map(({ path }) => path)).toEqual(names);
});
