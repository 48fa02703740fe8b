import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { KILN_ENTRY } from "../runtime/support.ts";
import { cli, folderWith, ROOT } from "../support/cli.ts";

const KILN_JSON = '{"kiln":1,"cone":6}';
const KILN_RESULT = 'application/json; charset=UTF-8; doctype="Kiln"; ref=local/kiln';
const RULES = [
  { ...KILN_ENTRY, name: { en: "Kiln", de: "Ofen" }, puid: "x-fmt/9", versionAt: "cone" },
  { id: "local/glaze", name: "Glaze", markers: [{ KEY: "glaze", IS: "ash" }] },
];

/**
 * Runs jsonid in a folder of these files, with the two local rules. Ranking them among the built-in
 * ones doubles the time of a run, so those are loaded only on request.
 */
function jsonid(args, files = {}, { builtin = false, ...options } = {}) {
  const rules = folderWith({ "rules.json": JSON.stringify(RULES) });
  const cwd = options.cwd ?? folderWith(files);
  const registry = ["--registry", rules, ...(builtin ? [] : ["--no-builtin"])];
  const { stdout, stderr, status } = cli("jsonid", [...registry, ...args], {
    cwd,
    ...options,
  });
  const lines = stdout.split("\n").slice(0, -1);
  return { stdout, stderr, status, lines, rows: () => lines.map((line) => JSON.parse(line)) };
}

const MIXED = { a: KILN_JSON, "bb.txt": "Hello.", c: "", d: Buffer.from([0x89, 1]) };
const MIXED_PATHS = Object.keys(MIXED);

describe("jsonid's own output", () => {
  test("pads paths to the longest base name, and lists other files only with --binary", () => {
    expect(jsonid(MIXED_PATHS, MIXED).lines).toEqual([`a     \t[1]\t${KILN_RESULT}`]);
    expect(jsonid(["--binary", ...MIXED_PATHS], MIXED).lines.slice(1)).toEqual([
      "bb.txt\t[1]\ttext/plain; charset=unknown",
      "c     \t[1]\tinode/x-empty; charset=binary",
      "d     \t[1]\tapplication/octet-stream; charset=binary",
    ]);
  });

  test("gives one record to a file that two unrelated rules match", () => {
    const { lines } = jsonid(["a"], { a: '{"kiln":1,"cone":6,"glaze":"ash"}' });
    expect(lines).toEqual([expect.stringMatching(/^a\t\[2\]\t.*local\/glaze \| .*local\/kiln$/)]);
  });

  test("--agentout is indented ASCII", () => {
    const { stdout } = jsonid(["--agentout", "é"], { é: KILN_JSON });
    expect(stdout).toMatch(/^\{\n {2}"path": "\\u00e9",\n/);
    const agent = expect.stringMatching(/^jsonid\/[\d.]+ \(json2pronom\)$/);
    expect(JSON.parse(stdout)).toEqual({ path: "é", results: [KILN_RESULT], count: 1, agent });
  });

  test.each([[["-p", "a"]], [["--paths=a"]], [["-p=a"]], [["--pat", "a", "--bin", "-njl", "-nt"]]])(
    "accepts %j",
    (args) => expect(jsonid(args, MIXED).lines).toEqual([`a\t[1]\t${KILN_RESULT}`]),
  );

  test("-nj makes one line of JSON into JSON Lines", () => {
    expect(jsonid(["-nj", "a"], MIXED).stdout).toContain("application/jsonl;");
  });

  test("--language falls back to English", () => {
    expect(jsonid(["--language", "de", "a"], MIXED).stdout).toContain('doctype="Ofen"');
    expect(jsonid(["--language", "fr", "a"], MIXED).stdout).toContain('doctype="Kiln"');
  });

  test("warns of broken JSON on stderr", () => {
    expect(jsonid(["--strict", "a"], { a: '{"kiln":1,}' })).toMatchObject({
      stdout: "",
      stderr: "warning: a: not JSON: a trailing comma before the bracket at line 1, column 11\n",
      status: 0,
    });
  });
});

test.each([
  [[], 0, "Usage:"],
  [["*.none"], 0, ""],
  [["gone"], 1, "cannot read gone"],
  [["."], 1, "no files in ."],
  [["-nj", "-njl", "-ny", "-nt", "--noxml", "."], 1, "every parser is dropped"],
  [["--files-from", "gone"], 1, "cannot read gone"],
  [["--no", "."], 2, "unknown option"],
  [["--max-depth", "deep", "."], 2, "whole number"],
  [["-o", "out.csv", "."], 2, "write jsonid PATH > FILE"],
  [["--check", "."], 2, "with --registry"],
  [["--pronom", "."], 2, "takes no paths"],
  [["--export", "--html"], 2, "cannot be used with"],
  [["-", "--files-from", "-"], 2, "only once"],
])("%j exits %i", (args, status, message) => {
  expect(jsonid(args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

describe("rules", () => {
  test("built-in ones work beside local ones, unless left out", () => {
    const files = { a: '{"features":[],"type":"FeatureCollection"}' };
    expect(jsonid(["a"], files, { builtin: true }).stdout).toContain("GeoJSON");
    expect(jsonid(["--no-builtin", "a"], files, { builtin: true }).stdout).toContain(
      "ref=jrid:JSON",
    );
  });

  test("a local one is exported beside the built-in ones, and the unsigned are named", () => {
    const cwd = folderWith({
      "t.yaml": "id: local/t\nsyntaxes: [toml]\nmarkers: [{KEY: t, IS: 1}]",
    });
    const { stderr, status } = jsonid(
      ["--pronom", "--encoding=utf8", "--registry", "t.yaml"],
      {},
      { cwd, builtin: true },
    );
    expect({ stderr, status }).toEqual({ stderr: expect.stringContaining("local/t"), status: 0 });
    const xml = readFileSync(join(cwd, "jsonid_pronom.xml"), "utf8");
    expect(xml.match(/PUID="(local\/kiln|jrid:0019)"/g)).toHaveLength(2);
  });

  test("an id clash names both files", () => {
    const { stderr, status } = jsonid(["--registry", "b.json", "."], {
      "b.json": JSON.stringify(KILN_ENTRY),
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/rules\.json and of one in b\.json/);
  });
});

describe("for pipelines", () => {
  test("--format json gives a line for every file", () => {
    const files = { "a.txt.gz": gzipSync(KILN_JSON), "b.yaml": "a: [" };
    const [a, b] = jsonid(["--format", "json", "a.txt.gz", "b.yaml"], files).rows();
    expect(a).toMatchObject({
      path: "a.txt.gz",
      size: files["a.txt.gz"].length,
      syntax: "json",
      charset: "UTF-8",
      compression: "gzip",
      mime: "application/json+gzip",
      matches: [
        {
          id: "local/kiln",
          name: "Kiln",
          version: "6",
          puid: "x-fmt/9",
          basis: [expect.stringContaining("kiln"), expect.stringContaining("cone")],
        },
      ],
      warning: "unexpected extension .txt",
    });
    expect(b).toMatchObject({
      syntax: null,
      matches: [],
      warning: expect.stringContaining("not YAML"),
    });
  });

  test("--format csv quotes, and disarms formulas in names and versions", () => {
    const { lines } = jsonid(["--format", "csv", "=a,b"], { "=a,b": '{"kiln":1,"cone":"@x"}' });
    expect(lines[0]).toMatch(
      /^path,size,syntax,charset,compression,mime,id,name,version,puid,basis,warning,/,
    );
    expect(lines[1]).toMatch(
      /^"'=a,b",22,json,UTF-8,,application\/json,local\/kiln,Kiln,'@x,x-fmt\/9,/,
    );
  });

  test("--summary counts files and bytes", () => {
    const files = { ...MIXED, e: "kiln = 1\ncone = 6\n" };
    expect(jsonid(["--summary", "--format", "csv", "."], files).lines.slice(0, 3)).toEqual([
      "files,bytes,id,puid,name,dialect,wellFormed,condition",
      "2,37,local/kiln,x-fmt/9,Kiln,,true,sound",
      "1,6,,,text/plain,,,unchecked",
    ]);
    expect(jsonid(["--summary", "."], files).lines.at(-1)).toMatch(/^ +5 +45 +total$/);
  });

  test.each(["text", "json", "csv"])("--obfuscate as %s keeps no name or content", (format) => {
    const files = { "secret.x": '{"kiln":1,"cone":"secret"}', "secret.yaml": "a: *secret" };
    const run = () => jsonid(["--obfuscate", "--binary", "--format", format, "."], files);
    const { stdout, stderr } = run();
    expect(stdout + stderr).not.toMatch(/secret|UTF-8/);
    expect(stdout).toMatch(/[\da-f]{8}-.*\b26\b.*local\/kiln/);
    expect(run().stdout).not.toBe(stdout);
  });

  test("- is stdin, of any size and syntax", () => {
    for (const input of [`[${"1,".repeat(2e6)}1]`, `a: 1\n${"# pad\n".repeat(1e5)}`]) {
      const [{ size, syntax }] = jsonid(
        ["--format", "json", "--max-size", "1", "-"],
        {},
        { input },
      ).rows();
      expect([size, syntax]).toEqual([input.length, input.startsWith("[") ? "json" : "yaml"]);
    }
  });

  test.each([
    [[], "a\r\n\ngone\nc"],
    [[], Buffer.from("\ufeffa\r\ngone\r\nc\r\n", "utf16le")],
    [["-0"], "a\0gone\0c\0"],
  ])("--files-from goes on past a file that has vanished, case %#", (flags, input) => {
    const { rows, stderr, status } = jsonid(
      ["--format=json", "--files-from", "-", ...flags],
      MIXED,
      { input },
    );
    expect(rows().map(({ path, size }) => `${path} ${size}`)).toEqual(["a 19", "gone null", "c 0"]);
    expect([stderr, status]).toEqual([
      "warning: gone: cannot read: no such file or directory\n",
      0,
    ]);
  });

  test("a missing path fails the job, after the others are done", () => {
    expect(jsonid(["gone", "a"], MIXED)).toMatchObject({
      status: 1,
      lines: [`a\t[1]\t${KILN_RESULT}`],
    });
  });

  test("a scan long enough for workers keeps its order and its local rules", () => {
    const slow = `kiln: 1\ncone: 6\nlog:\n${"- {at: 1}\n".repeat(100)}`;
    const names = Array.from({ length: 8000 }, (_, at) => (at % 7 < 4 ? "slow" : "bb.txt"));
    const input = names.join("\n");
    const { rows } = jsonid(
      ["--format=json", "--files-from=-"],
      { ...MIXED, slow },
      { input, builtin: true },
    );
    expect(rows().map(({ path, matches }) => [path, matches[0]?.id])).toEqual(
      names.map((name) => [name, name === "slow" ? "local/kiln" : undefined]),
    );
  });

  test("a closed pipe ends quietly", async () => {
    const cwd = folderWith({ a: "{}", list: "a\n".repeat(50_000) });
    const child = spawn(process.execPath, [join(ROOT, "dist/jsonid.js"), "--files-from", "list"], {
      cwd,
    });
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([stderr, status]).toEqual([[], 0]);
  });
});

// Windows allows no such names, and making links needs a privilege.
describe.skipIf(process.platform === "win32")("odd files", () => {
  test.each(["text", "json", "csv"])("no name forges a row of %s", (format) => {
    const name = "=a\t[1]\nb\x1b[2J\u009b\u202e";
    const { lines } = jsonid(["--format", format, name], { [name]: KILN_JSON });
    expect(lines).toHaveLength(format === "csv" ? 2 : 1);
    expect(lines.at(-1)).toMatch(/^[^=][ -~]*(\t\[1\]\tapplication[ -~]*)?$/);
  });

  test("a broken link costs a warning, and fails the job only if nothing else was read", () => {
    const cwd = folderWith({ b: KILN_JSON });
    symlinkSync("gone", join(cwd, "a"));
    const { lines, stderr, status } = jsonid(["."], {}, { cwd });
    expect([lines.length, stderr, status]).toEqual([
      1,
      expect.stringMatching(/^warning: \.\/a: /),
      0,
    ]);
    expect(jsonid(["a"], {}, { cwd }).status).toBe(1);
  });
});
