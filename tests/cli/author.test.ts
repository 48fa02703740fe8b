import { spawn } from "node:child_process";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { wantsColour } from "../../src/cli/author/terminal.ts";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import { KILN } from "../support/patterns.ts";

function workshop(more = {}) {
  const cwd = folderWith({
    "kiln.json": JSON.stringify(KILN),
    "good/a.json": '{"kiln":1,"cone":6}',
    "good/b.json": '{"cone":10,"kiln":2}',
    "good/.DS_Store": "\0",
    "bad/c.json": '{"kiln":1}',
    "big.json": `{"pad":"${"x".repeat(200_000)}","kiln":1,"cone":6}`,
    ...more,
  });
  const run = (line, options = {}) => cli("json2pronom", line.split(" "), { cwd, ...options });
  return { cwd, run };
}

describe("test", () => {
  test("prints a table, and exits 0 when all is as expected", () => {
    const { status, stdout } = workshop().run("test kiln.json --match good --reject bad");
    expect(stdout.replaceAll("\\", "/")).toBe(`      Should  Parser    Signature  File
ok    match   match     match      good/a.json
ok    match   match     match      good/b.json
ok    reject  no match  no match   bad/c.json

3 files, all as expected.
`);
    expect(status).toBe(0);
  });

  test("shows DROID's miss of a key past its window, and names both cures", () => {
    const { run } = workshop();
    const { status, stdout } = run("test kiln.json --match big.json");
    expect(stdout).toMatch(/FAIL +match +match +no match +big.json/);
    expect(stdout).toContain("`kiln` is at byte 200,010, past DROID's 65,536-byte window");
    expect(stdout).toContain("add `NEAR: either`, or scan with a larger window");
    expect(status).toBe(1);
    expect(run("test kiln.json --match big.json --max-bytes -1").status).toBe(0);
  });

  test("fails when only the signature matches a file to reject, and says so in JSON", () => {
    const { run } = workshop({ "nested.json": '{"a":{"kiln":1,"cone":6}}' });
    const { status, stdout } = run("test kiln.json --reject nested.json --json");
    const file = { file: "nested.json", parser: { matches: false }, signature: { matches: true } };
    expect(JSON.parse(stdout)).toMatchObject({ passed: false, files: [file] });
    expect(status).toBe(1);
  });

  test("names the formats of another signature file that claim the samples", () => {
    const { run } = workshop({ "other.json": '[{"KEY":"cone","IS":6}]' });
    run("other.json --name Cone --puid fmt/9 -o official.xml");
    const { stdout } = run("test kiln.json --match good --against official.xml");
    expect(stdout).toContain("fmt/9  Cone: 1 of 2 samples");
  });

  test("with --failures lists only what is wrong, and still counts every file", () => {
    const { run } = workshop();
    const { stdout } = run("test kiln.json --match good bad --failures");
    expect(stdout.match(/\w\.json/g)).toEqual(["c.json"]);
    expect(stdout).toContain("3 files, 1 not as expected");
    const json = JSON.parse(run("test kiln.json --match good --failures --json").stdout);
    expect(json).toMatchObject({ passed: true, files: [], tested: 2 });
  });

  test("with --target pronom runs the compact form, which is both tighter and looser", () => {
    const { run } = workshop({
      "wide.json": `{"kiln"${" ".repeat(300)}:1,"cone":6}`,
      "gap.json": '{"a":["kiln",":"],"cone":6}',
    });
    const line = "test kiln.json --match wide.json --reject gap.json";
    expect(run(line).status).toBe(0);
    const { status, stdout } = run(`${line} --target pronom`);
    expect(stdout).toMatch(/FAIL +match +match +no match +wide.json\s+why +PRONOM's compact form/);
    expect(stdout).toMatch(/FAIL +reject +no match +match +gap.json/);
    expect(status).toBe(1);
  });

  test("with --target siegfried finds what DROID finds", () => {
    const { status } = workshop().run(
      "test kiln.json --match good --reject bad --target siegfried",
    );
    expect(status).toBe(0);
  });

  test("with --target siegfried seeks a key past 64 KiB only with --whole-file", () => {
    const { run } = workshop({
      "named.json": JSON.stringify([...KILN, { KEY: "name", EXISTS: null }]),
      "late.json": `{"kiln":1,"cone":6,"pad":"${"x".repeat(200_000)}","name":"bisque"}`,
    });
    const line = "test named.json --match late.json --target siegfried";
    expect(run(line).stdout).toMatch(/FAIL.*only in the first 64 KiB.*--whole-file/s);
    expect(run(`${line} --whole-file`).status).toBe(0);
    expect(run("test named.json --whole-file").status).toBe(2);
  });

  test("leaves a dialect or a cut file to the parser, but asks for `comments`", () => {
    const { run } = workshop({
      "odd/cut.json": '{"kiln":1,"cone":6,"readings":[1,2',
      "odd/loose.json5": "{kiln: 1, cone: 6}",
      "remarks.json": '// fired\n{"kiln":1,"cone":6}',
    });
    const { status, stdout } = run("test kiln.json --match odd");
    expect(stdout).toMatch(/n\/a +odd.cut\.json\s+note .*n\/a +odd.loose\.json5\s+note .*json5/s);
    expect(status).toBe(0);
    expect(run("test kiln.json --match remarks.json").stdout).toContain("set `comments: true`");
  });

  test("takes a registry id, and with no files its examples", () => {
    expect(workshop().run("test jrid:1001").stdout).toMatch(/ok +match +match +match +example 1/);
  });

  test("with --watch survives a half-written pattern, and a save by renaming", async () => {
    const { cwd } = workshop();
    const script = join(ROOT, "dist", "json2pronom.js");
    const args = [script, "test", "kiln.json", "--match", "good", "--watch"];
    const child = spawn(process.execPath, args, { cwd });
    const closed = new Promise((resolve) => child.on("close", resolve));
    onTestFinished(() => child.kill() && closed);
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => (output += text));
    const sees = (text) => vi.waitFor(() => expect(output).toContain(text), { timeout: 60_000 });
    await sees("2 files, all as expected");
    writeFileSync(join(cwd, "kiln.json"), '[{"KEY": "ki');
    await sees("error[syntax]");
    writeFileSync(join(cwd, "draft"), '[{"KEY":"cone","IS":6}]');
    renameSync(join(cwd, "draft"), join(cwd, "kiln.json"));
    await sees("2 files, 1 not as expected");
    writeFileSync(join(cwd, "good", "new.json"), "{}");
    await sees("3 files, 2 not as expected");
  });
});

describe("explain", () => {
  test("shows a rule's bytes beside its text", () => {
    const { stdout } = workshop().run("explain - --encoding utf-16le", {
      input: JSON.stringify(KILN),
    });
    expect(stdout).toMatch(/kiln is present\s+exact\s+text +"kiln" :\s+Variable +22006B0069006C/);
  });

  test("shows the offset, text and hex of each marker in a file", () => {
    const { run } = workshop();
    expect(run("explain kiln.json big.json").stdout).toMatch(
      /at 200,019 +"cone":6}\s+22 63 6F 6E 65 22 3A 36 7D/,
    );
    const { markers } = JSON.parse(run("explain kiln.json bad/c.json --json").stdout);
    expect(markers).toMatchObject([
      { bytes: { status: "found", spans: [{ start: 1, end: 8, text: '"kiln":1}' }] } },
      { parser: { reason: "`cone` is missing" }, bytes: { status: "missing" } },
    ]);
  });

  test("keeps a file's control characters off the terminal", () => {
    const { run } = workshop({ "esc.json": '{"kiln":"\u001b[2J\u009b","cone":6}' });
    const { stdout } = run("explain kiln.json esc.json");
    expect(stdout).toContain("\\u001b[2J\\u009b");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  });
});

test("infer and samples take their own -o, and test accepts what they write", () => {
  const { cwd, run } = workshop();
  expect(run("infer good --not bad --name Kiln -o new.yaml")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/^note\[trust\]/),
  });
  expect(readFileSync(join(cwd, "new.yaml"), "utf8")).toContain("name: Kiln\n");
  expect(run("samples new.yaml -o made").status).toBe(0);
  expect(readdirSync(join(cwd, "made", "reject"))).toHaveLength(2);
  expect(run("test new.yaml --match good made/match --reject bad made/reject").status).toBe(0);
});

test("lint reads every pattern, and fails on an error or, if strict, on a warning", () => {
  const { run } = workshop({ "weak.yaml": "- {KEY: name, EXISTS: null}", "broken.json": "[{" });
  expect(run("lint kiln.json")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^\S+ makes \d+ signatures for DROID.\n1 pattern: nothing to report.\n$/,
    ),
  });
  expect(run("lint weak.yaml").status).toBe(0);
  expect(run("lint weak.yaml --strict").status).toBe(1);
  const { status, stdout } = run("lint broken.json weak.yaml --json");
  expect(JSON.parse(stdout).findings.slice(0, 2)).toMatchObject([
    { code: "syntax", file: "broken.json" },
    { code: "too-generic", file: "weak.yaml", line: 1, column: 3 },
  ]);
  expect(status).toBe(1);
});

test("lint --against names the unrelated files that a rule claims", () => {
  const { run } = workshop();
  expect(run("lint --against bad kiln.json --strict").status).toBe(0);
  const { status, stdout } = run("lint kiln.json --against bad --against good --strict --json");
  const message = expect.stringMatching(/2 of 3 unrelated files: good.a\.json, good.b\.json$/);
  expect(JSON.parse(stdout)).toMatchObject({ findings: [{ message }], unrelatedFiles: 3 });
  expect(status).toBe(1);
});

test.each([
  ["test kiln.json --against bad", 1, "use --reject"],
  ["test kiln.json --match nowhere", 1, "cannot read nowhere"],
  ["test kiln.json", 1, "give files with --match or --reject"],
  ["test - --watch", 2, "cannot watch stdin"],
  ["explain kiln.json good", 1, "good is 2 files"],
  ["explain jrid:9999", 1, "the registry has no entry"],
  ["infer good -o good/a.json", 1, "would overwrite the input"],
  ["infer good --id !", 1, "--id takes"],
  ["samples kiln.json", 2, "--output"],
  ["samples kiln.json -o big.json", 1, "cannot write"],
  ["-o made samples kiln.json", 2, "after the command"],
  ["--name Kiln infer good", 2, "after the command"],
])("%s exits %i and names the cause", (line, code, message) => {
  const { status, stderr } = workshop().run(line);
  expect(stderr).toContain(message);
  expect(status).toBe(code);
});

test.each(["infer", "test", "explain", "samples", "lint"])("%s --help has an example", (name) => {
  expect(cli("json2pronom", [name, "--help"]).stdout).toContain(`\n  json2pronom ${name} `);
});

test("colour is for a terminal, unless NO_COLOR is set", () => {
  expect(wantsColour(true, {})).toBe(true);
  expect(wantsColour(true, { NO_COLOR: "1" })).toBe(false);
  expect(wantsColour(undefined, { CI: "1" })).toBe(false);
});
