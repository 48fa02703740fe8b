// What a shell can do to a command: close its output, and give it bytes that are not UTF-8.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/cli.ts";

function shell(script, cwd) {
  const env = { ...process.env, NODE: process.execPath, JSONID: join(ROOT, "dist", "jsonid.js") };
  const lines = `jsonid() { "$NODE" "$JSONID" "$@"; }; ${script}`;
  return spawnSync("sh", ["-c", lines], { cwd, env, encoding: "utf8" });
}

describe.skipIf(process.platform !== "linux")("in a shell", () => {
  test.each([
    ["--report page.html", "wrote page.html"],
    ["--discover drafts", "try the drafts"],
  ])("%s finishes though nothing reads the results", (flags, message) => {
    const kiln = (at) => [`c/${at}.json`, `{"kilnName":"a","coneNumber":${at},"glazeBatch":[]}`];
    const cwd = folderWith(Object.fromEntries([1, 2, 3, 4, 5, 6].map(kiln)));
    expect(shell(`jsonid ${flags} c | true`, cwd).stderr).toContain(message);
    expect(existsSync(join(cwd, flags.split(" ")[1]))).toBe(true);
  });

  test("an argument that is not UTF-8 names its own file or folder", () => {
    const cwd = folderWith();
    const at = (name) => Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from(name, "latin1")]);
    mkdirSync(at("d\xe9"));
    for (const name of ["caf\xe8.json", "caf\xe9.json", "d\xe9/a.json"])
      writeFileSync(at(name), "{}");
    const { stdout } = shell("LC_ALL=C; jsonid --format json *", cwd);
    const records = stdout.trimEnd().split("\n").map(JSON.parse);
    expect(records.map(({ path, condition }) => `${path} ${condition}`)).toEqual([
      "caf\\xE8.json sound",
      "caf\\xE9.json sound",
      "d\\xE9/a.json sound",
    ]);
  });
});

test.each([
  "jsonid --no-builtin --registry rule.json --html",
  "json2pronom rule.json",
  "json2pronom rule.json --target fido",
  "json2pronom rule.json --target tika",
])("%s writes what would reorder a name as a character reference", (line) => {
  const markers = [{ KEY: "kiln", EXISTS: null }];
  const entry = { id: "local/kiln", name: "a\u202eb\u2066c", mime: "application/x-kiln", markers };
  const [command, ...args] = line.split(" ");
  const { stdout } = cli(command, args, {
    cwd: folderWith({ "rule.json": JSON.stringify(entry) }),
  });
  expect(stdout).toContain("a&#x202e;b&#x2066;c");
  expect(stdout).not.toMatch(/\p{Bidi_Control}/u);
});

test.each(["a.json", "--summary a.json", "--format csv a.json", "lookup local/kiln"])(
  "jsonid %s escapes what would reorder a local entry's name",
  (args) => {
    const markers = [{ KEY: "kiln", EXISTS: null }];
    const entry = JSON.stringify({ id: "local/kiln", name: "a\u202eb\u2066c", markers });
    const cwd = folderWith({ "rule.json": entry, "a.json": '{"kiln":1}' });
    const { stdout } = cli("jsonid", ["--registry", "rule.json", ...args.split(" ")], { cwd });
    expect(stdout).toContain("a\\u202eb\\u2066c");
  },
);
