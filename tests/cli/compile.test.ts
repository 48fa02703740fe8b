import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import { KILN } from "../support/patterns.ts";
import { defaultExport } from "../support/registry-file.ts";

const kiln = JSON.stringify(KILN);

describe("json2pronom PATTERN", () => {
  const fromStdin = (...args) => cli("json2pronom", ["-", ...args], { input: kiln });

  test("a bare list of markers is one format", () => {
    const { status, stdout, stderr } = fromStdin();
    expect([status, stderr]).toEqual([0, ""]);
    expect(readSignatureXml(stdout).formats).toMatchObject([
      { puid: "jsonid2pronom/1", mime: "application/json", extensions: ["json"] },
    ]);
  });

  test("the same pattern gives the same bytes, however it is saved or named", () => {
    const yaml = "- KEY: kiln\r\n  EXISTS:\r\n- {key: cone, exists: true}\r\n";
    const files = { "a.yaml": yaml, "b.json": `// Kiln\n${kiln.replace("]", ",]")}` };
    for (const encoding of UTF_ENCODINGS) files[encoding] = encodeText(kiln, encoding, true);
    const cwd = folderWith(files);
    const calls = [
      ["-p", "a.yaml"],
      ["--path=a.yaml"],
      ...Object.keys(files).map((name) => [name]),
    ];
    const { stdout } = fromStdin();
    for (const args of calls)
      expect(cli("json2pronom", args, { cwd }).stdout, args.join()).toBe(stdout);
  });

  test("flags describe the format, and their text stays text", () => {
    const name = 'Kiln <Log> & "窯"';
    const { stdout } = fromStdin(
      "--name",
      name,
      "--puid",
      "dev/7",
      "--mime",
      "text/x-kiln",
      "--extension",
      ".KILN,log",
      "--extension",
      "k",
    );
    expect(readSignatureXml(stdout).formats).toMatchObject([
      { name, puid: "dev/7", mime: "text/x-kiln", extensions: ["kiln", "log", "k"] },
    ]);
  });

  test("a registry id compiles alone, with no warning about the entries it supersedes", () => {
    const { stdout, stderr } = cli("json2pronom", ["jrid:0038"]);
    expect(readSignatureXml(stdout).formats).toMatchObject([{ puid: "jrid:0038" }]);
    expect(stderr).toBe("");
  });

  test("a bad pattern gets every problem, and leaves the output as it was", () => {
    const cwd = folderWith({
      "p.json": '[\n{"KEY": "a", "STARTWITH": "x"},\n{"KEY": 1, "EXISTS": null}]',
      "out.xml": "old",
    });
    const { status, stderr } = cli("json2pronom", ["p.json", "-o", "out.xml"], { cwd });
    expect(status).toBe(1);
    expect(stderr.match(/p\.json:\d+:\d+/g)).toEqual(["p.json:2:14", "p.json:3:9"]);
    expect(readFileSync(join(cwd, "out.xml"), "utf8")).toBe("old");
    expect(readdirSync(cwd)).toHaveLength(2);
  });

  test("an approximation is a warning that points at its marker", () => {
    const { status, stderr } = cli("json2pronom", ["-"], {
      input: "- {KEY: kiln, EXISTS: null}\n- {KEY: cone, NOEXIST: null}",
    });
    expect(status).toBe(0);
    expect(stderr).toMatch(/^warning\[left-out\].*\n --> <stdin>:2:3/);
  });

  test.each([
    [["missing.json"], 1, "no such file"],
    [["empty.json"], 1, "no markers"],
    [["p.json", "-o", "p.json"], 1, "would overwrite"],
    [["p.json", "-o", "p.json/x.xml"], 1, "cannot write"],
    [["toml.json"], 1, "no byte signature"],
    [["jrid:9999"], 1, "no entry"],
    [["p.json", "--encoding", "latin1"], 2, "Choose from UTF-8"],
    [["p.json", "--puid", "a b"], 2, "an id such as"],
    [["p.json", "-p", "p.json"], 2, "once"],
    [["-o", "x.xml"], 2, "no pattern"],
  ])("%j exits %i", (args, expected, cause) => {
    const cwd = folderWith({
      "p.json": kiln,
      "empty.json": "[]",
      "toml.json": JSON.stringify({ syntaxes: ["toml"], markers: KILN }),
    });
    const { status, stdout, stderr } = cli("json2pronom", args, { cwd });
    expect([status, stdout]).toEqual([expected, ""]);
    expect(stderr).toContain(cause);
  });
});

describe("jsonid", () => {
  const local = (examples) =>
    folderWith({ "kiln.json": JSON.stringify({ id: "dev/1", markers: KILN, examples }) });
  const LOCAL = ["--no-builtin", "--registry", "kiln.json"];

  test("--pronom writes jsonid_pronom.xml, and accounts for every format in a few lines", () => {
    const { xml, stderr } = defaultExport();
    const [wrote, next, ...rest] = stderr.trim().split("\n");
    const [signed, all, zipped, unsigned] = wrote.match(/\d+/g).map(Number);
    expect(wrote).toMatch(/^wrote jsonid_pronom.xml: .* ZIP .* YAML or TOML$/);
    expect(signed + zipped + unsigned).toBe(all);
    expect(readFileSync(join(ROOT, "README.md"), "utf8")).toMatch(
      new RegExp(`registry\\s+of\\s+${all}\\s+formats`),
    );
    expect(next).toContain("json2pronom install droid");
    expect(rest).toEqual([expect.stringContaining("would replace PRONOM's")]);
    expect(xml).toContain('PUID="jrid:0019"');
    expect(xml.slice(0, 600)).toMatch(/^<\?xml .*\n<!--[^-]*would replace PRONOM's[^-]*-->\n<FF/);
  });

  test("--pronom warns of the user's own entries", () => {
    const cwd = folderWith({
      "own/a.json": JSON.stringify({
        id: "dev/1",
        markers: [...KILN, { KEY: "glaze", NOEXIST: null }],
      }),
      "own/b.json": JSON.stringify({
        id: "dev/2",
        name: "Glaze",
        syntaxes: ["toml"],
        markers: KILN,
      }),
    });
    const only = ["--only", "dev/1,dev/2,jrid:1201"];
    const { stderr } = cli("jsonid", ["--pronom", "--registry", "own", ...only], { cwd });
    expect(stderr).toMatch(/warning\[left-out\].*\n --> own.a\.json/);
    expect(stderr).toMatch(/no byte signature:\n {2}dev\/2 Glaze\nwrote .*: 1 of 3 formats/);
  });

  test("--check passes on a sound entry", () => {
    const { status, stderr } = cli("jsonid", ["--check", ...LOCAL], {
      cwd: local([{ kiln: 1, cone: 6 }]),
    });
    expect([status, stderr.trim().split("\n").at(-1)]).toEqual([0, "ok"]);
    expect(stderr).toMatch(/^checked 1 format on \d+ documents/);
  });

  test.each(["--check", "--pronom"])("%s fails on an example that its rule rejects", (flag) => {
    const cwd = local([{ kiln: 1 }]);
    const { status, stderr } = cli("jsonid", [flag, ...LOCAL], { cwd });
    expect(status).toBe(1);
    expect(stderr).toContain("example 1 of dev/1 fails the marker: cone is present");
    expect(existsSync(join(cwd, "jsonid_pronom.xml"))).toBe(false);
  });
});
