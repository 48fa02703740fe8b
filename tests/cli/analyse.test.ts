import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { cli, folderWith } from "../support/cli.ts";

const KILN = '{"kiln":"é","cone":6.0}';
const REPRINTED = '{\n  "kiln": "\\u00e9",\n  "cone": 6.0\n}\n';

const objectsIn = ({ stdout }) => JSON.parse(`[${stdout.replaceAll("}\n{", "},{")}]`);

describe("analysis", () => {
  test("gives the same data one fingerprint, in any syntax, and skips other files", () => {
    const cwd = folderWith({
      a: KILN,
      b: "cone: 6.0\nkiln: é\n",
      c: 'kiln = "é"\ncone = 6.0\n',
      d: gzipSync(KILN),
      e: "Fire it slowly.\n",
      f: "",
    });
    const objects = objectsIn(cli("jsonida", ["."], { cwd }));
    expect(objects.map(({ doctype }) => doctype)).toEqual(["JSON", "YAML", "TOML", "JSON"]);
    expect(new Set(objects.map(({ fingerprint }) => fingerprint.cid)).size).toBe(1);
  });

  test("is the same by every spelling, and from stdin", () => {
    const options = { cwd: folderWith({ a: KILN }), input: KILN };
    const { stdout } = cli("jsonida", ["-p", "a"], options);
    expect(JSON.parse(stdout).top_level_keys).toEqual(["kiln", "cone"]);
    for (const [command, ...args] of [
      ["jsonida", "--pa=a"],
      ["jsonida", "-"],
      ["jsonid", "--analyze", "a", "--path", "ignored"],
    ]) {
      expect(cli(command, args, options)).toMatchObject({ status: 0, stdout });
    }
  });

  test("of JSON Lines names the compression", () => {
    const [fields] = objectsIn(cli("jsonida", ["-"], { input: gzipSync("{}\n{}\n") }));
    expect(fields).toMatchObject({ number_of_lines: 2, compression: "application/gzip" });
  });

  test("does not load a large binary file", () => {
    const cwd = folderWith({ a: Buffer.of(0x89, 0, 0xff, 1), b: KILN });
    truncateSync(join(cwd, "a"), 200 * 2 ** 20);
    const result = cli("jsonida", ["."], { cwd });
    expect(objectsIn(result)).toHaveLength(1);
    expect(result.stderr).toBe("");
  });

  test("refuses a document past the limit, and goes on", () => {
    const cwd = folderWith({ a: `["${"x".repeat(129 * 2 ** 20)}"]`, b: KILN });
    const result = cli("jsonida", ["a", "b"], { cwd });
    expect(result.stderr).toContain("a: a document over 128 MiB, past the limit --max-size");
    expect(objectsIn(result)).toHaveLength(1);
  });

  test.skipIf(process.platform === "win32")(
    "goes on past a broken link (links need rights on Windows)",
    () => {
      const cwd = folderWith({ b: KILN });
      symlinkSync("nowhere", join(cwd, "a"));
      const result = cli("jsonida", ["."], { cwd });
      expect(result.stderr).toMatch(/^warning: \.\/a: /);
      expect(objectsIn(result)).toHaveLength(1);
    },
  );
});

describe("json2json", () => {
  test("reads every UTF encoding, with or without a byte order mark", () => {
    const files = UTF_ENCODINGS.flatMap((encoding) =>
      [false, true].map((withBom) => [encoding + withBom, encodeText(KILN, encoding, withBom)]),
    );
    const { stdout } = cli("json2json", ["--path", folderWith(Object.fromEntries(files))]);
    expect(stdout).toBe(REPRINTED.repeat(10));
  });

  test("skips other files silently, and says what is wrong with broken JSON", () => {
    const cwd = folderWith({
      a: "kiln: 1\n",
      b: "{}\n{}\n",
      c: "kiln = 1\n",
      d: "[kiln]\ncone = 1\n",
    });
    expect(cli("json2json", ["."], { cwd })).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(cli("json2json", ["-"], { input: '{"kiln": 1,}' }).stderr).toMatch(/line 1/);
  });
});

test.each(["jsonida", "json2json"])("%s exits as jsonid does", (command) => {
  const run = (...args) => cli(command, args, { cwd: folderWith() });
  expect(run()).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("Example"),
  });
  expect(run("--path", "*.json").status).toBe(0);
  expect(run("--path", "missing").status).toBe(1);
  expect(run("--path", ".").status).toBe(1);
  expect(run("--kiln").status).toBe(2);
});
