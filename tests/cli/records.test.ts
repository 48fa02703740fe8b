import { createHash, randomBytes } from "node:crypto";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { registryDigest } from "../../src/collection/registry-digest.ts";
import { VERSION } from "../../src/version.ts";
import { cli, folderWith } from "../support/cli.ts";
import { jsonLines, KILN_RULES, POINT, zipOf } from "../support/reports.ts";

const digest = (algorithm, content) => createHash(algorithm).update(content).digest("hex");

const kilnRules = () => ["--registry", folderWith({ "rules.json": KILN_RULES })];

function jsonid(args, cwd, input = undefined) {
  const { status, stdout, stderr } = cli("jsonid", args, { cwd, input });
  expect(status, stderr).toBe(0);
  return stdout;
}

const records = (files, ...flags) =>
  jsonLines(jsonid(["--format", "json", ...flags, ...Object.keys(files)], folderWith(files)));

describe("--hash", () => {
  const FILES = {
    empty: "",
    "point.json": POINT,
    "point.json.gz": gzipSync(POINT),
    "one buffer exactly": "x".repeat(64 * 1024),
    "dropped after its head": randomBytes(700_000),
    "read to its end": JSON.stringify(Array(100_000).fill("kiln")),
    "read more than once": "kiln:\n  cone: 6\n".padEnd(700_000, "# ash\n"),
    "a.zip": zipOf({ "a.bin": randomBytes(400_000) }),
  };

  test.each(["md5", "sha1", "sha256", "sha512"])("gives the %s of the stored bytes", (name) => {
    expect(records(FILES, "--hash", name).map((row) => [row.hashAlgorithm, row.hash])).toEqual(
      Object.values(FILES).map((content) => [name, digest(name, content)]),
    );
  });

  test("hashes all of stdin, and shows in the default format for a file with no name", () => {
    const bytes = FILES["dropped after its head"];
    const line = jsonid(["--hash", "md5", "-"], undefined, bytes);
    expect(line.split("\t").at(-1)).toBe(`md5=${digest("md5", bytes)}\n`);
  });

  test.each(["text", "json", "csv"])("is kept out of obfuscated %s, as the time is", (format) => {
    const args = ["--obfuscate", "--hash", "md5", "--format", format, "a"];
    const text = jsonid(args, folderWith({ a: POINT }));
    expect(text).toContain("GeoJSON");
    expect(text).not.toMatch(new RegExp(`${digest("md5", POINT)}|\\d:\\d\\dZ`));
  });
});

test("a record has the time, the format's own media type, and the tool's version", () => {
  const cwd = folderWith({ a: POINT });
  utimesSync(join(cwd, "a"), 0, new Date("2001-02-03T04:05:06.700Z"));
  expect(JSON.parse(jsonid(["--format", "json", "a"], cwd))).toMatchObject({
    mime: "application/json",
    matches: [{ formatMime: "application/geo+json" }],
    modified: "2001-02-03T04:05:06Z",
    hash: null,
    agent: `jsonid/${VERSION} (json2pronom)`,
  });
});

test("the format's media type never names another syntax than the file's", () => {
  const rows = records({
    "a.json": '{"$schema":"http://json-schema.org/draft-07/schema#","type":"object"}',
    "a.yaml": '$schema: "http://json-schema.org/draft-07/schema#"\ntype: object\n',
    "a.jsonc": '// fired\n{"a":1,}',
  });
  expect(rows.map(({ matches }) => matches[0].formatMime)).toEqual([
    "application/schema+json",
    null,
    null,
  ]);
});

test("the nearest PRONOM id is the most specific one that the file has a right to", () => {
  const cases = [
    ["own.json", POINT, "fmt/1367"],
    ["crate.json", '{"@context":"https://w3id.org/ro/crate/1.1/context","@graph":[]}', "fmt/880"],
    ["named.json", '{"kiln":1}', "fmt/817"],
    ["bare.json", '{"a":1}', "fmt/817"],
    ["bare.yaml", "a:\n  b: 1\n", "fmt/818"],
    ["dialect.json", '// fired\n{"kiln":1,}', null],
    ["bare-dialect.json", '// fired\n{"a":1,}', null],
    ["damaged.json", '{"kiln":1,"cone":[6,', null],
  ];
  const rows = records(Object.fromEntries(cases), ...kilnRules());
  expect(rows.map(({ path, matches }) => [path, matches[0].nearestPuid])).toEqual(
    cases.map(([path, , puid]) => [path, puid]),
  );
});

test("the registry's digest follows its rules, and not where or how they are written", () => {
  const digestWith = (files) => {
    const flags = files ? ["--registry", folderWith(files)] : [];
    return JSON.parse(cli("jsonid", ["--format", "json", ...flags, "-"], { input: "{}" }).stdout)
      .registry;
  };
  const rule = (value) => ({ id: "local/a", name: "A", markers: [{ KEY: "a", IS: value }] });
  const local = digestWith({ "a.json": JSON.stringify(rule({ span: 1 })) });
  const moved = JSON.stringify({ description: "Other words.", ...rule({ span: 1 }) }, undefined, 4);
  expect(digestWith(undefined)).toBe(registryDigest(builtinRegistry));
  expect(local).toMatch(/^sha256:[\da-f]{64}$/);
  expect(local).not.toBe(registryDigest(builtinRegistry));
  expect(digestWith({ "b.yaml": moved })).toBe(local);
  expect(digestWith({ "a.json": JSON.stringify(rule({ span: 2 })) })).not.toBe(local);
});

describe("other tools' shapes", () => {
  const FILES = {
    "c/=a, 'b'\n.txt": POINT,
    "c/a!/both.json": '{"kiln":"2","glaze":1}',
    "c/b.zip": zipOf({ "maps/a b.json": POINT }),
    "c/note": "Hello.",
  };

  test("--format droid gives folders, archives and members their parents", () => {
    const cwd = folderWith(FILES);
    const text = jsonid([...kilnRules(), "--format", "droid", "--hash", "md5", "-z", "c"], cwd);
    const [header, ...rows] = parse(text, { relax_column_count: true });
    const column = (name) => rows.map((row) => row[header.indexOf(name)]);
    expect(column("NAME")).toEqual([
      "c",
      "'=a, 'b'\\n.txt",
      "a!",
      "both.json",
      "b.zip",
      "a b.json",
      "note",
    ]);
    expect(column("PARENT_ID")).toEqual(["", "1", "1", "3", "1", "5", "1"]);
    expect(column("TYPE").join()).toBe("Folder,File,Folder,File,Container,File,File");
    expect(column("FORMAT_COUNT")).toEqual(["", "1", "", "2", "0", "1", "0"]);
    expect(column("EXTENSION_MISMATCH")[1]).toBe("true");
    expect(column("MD5_HASH")[5]).toBe(digest("md5", POINT));
    expect(column("URI")[5]).toBe(`zip:${pathToFileURL(join(cwd, "c/b.zip"))}!/maps/a%20b.json`);
    expect(rows[3].slice(header.indexOf("PUID")).join()).toBe(
      "local/glaze,application/json,Glaze,,local/kiln,application/json,Kiln,2",
    );
  });

  test("--format siegfried and siegfried-yaml say the same", () => {
    const cwd = folderWith(FILES);
    const { files } = JSON.parse(jsonid([...kilnRules(), "--format", "siegfried", "-z", "c"], cwd));
    expect(
      files.map(({ filename, matches }) => [filename, ...matches.map(({ id }) => id)]),
    ).toEqual([
      ["c/=a, 'b'\n.txt", "fmt/1367"],
      ["c/a!/both.json", "local/glaze", "local/kiln"],
      ["c/b.zip", "UNKNOWN"],
      ["c/b.zip#maps/a b.json", "fmt/1367"],
      ["c/note", "UNKNOWN"],
    ]);
    const yaml = jsonid([...kilnRules(), "--format", "siegfried-yaml", "-z", "c"], cwd);
    const documents = parseAllDocuments(yaml).map((each) =>
      each.toJS({ reviver: (_, value) => value ?? "" }),
    );
    expect(documents.slice(1)).toEqual(files);
  });

  test.each(["--summary", "--obfuscate"])("%s is refused with them", (flag) => {
    const { status, stderr } = cli("jsonid", ["--format", "droid", flag, "."]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${flag} does not go with`)]);
  });
});
