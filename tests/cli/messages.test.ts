import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/cli.ts";

test.each([
  ["kiln.json", 0, true],
  ["gone.json", 1, false],
])(
  "with nobody reading stderr, compiling %s still exits %i",
  async (pattern, status, isWritten) => {
    const cwd = folderWith({ "kiln.json": '[{"KEY":"kiln","EXISTS":null}]' });
    const args = [join(ROOT, "dist", "json2pronom.js"), pattern, "--target", "hex", "-o", "out"];
    const child = spawn(process.execPath, args, { cwd });
    child.stderr.destroy();
    const [code] = await once(child, "exit");
    expect([code, existsSync(join(cwd, "out"))]).toEqual([status, isWritten]);
  },
);

test("text that does not parse gets the cause if only YAML formats have its extension", () => {
  const broken = "title: a\nauthors: b: c\n";
  const cwd = folderWith({ "a.cff": broken, "a.lock": broken, "a.txt": broken });
  expect(cli("jsonid", ["."], { cwd }).stderr).toMatch(
    /^warning: .*a\.cff: not YAML: .*line 2.*\n$/,
  );
});

test("-0 with a list of lines is refused by name", () => {
  const options = { cwd: folderWith({ a: "{}", b: "{}" }), input: "a\nb\n" };
  const { status, stderr } = cli("jsonid", ["-0", "--files-from", "-"], options);
  expect([status, stderr]).toEqual([1, expect.stringContaining("use -0 if, and only if")]);
});
