import {
  chmodSync,
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";
import { signalledAtRename } from "../support/interrupt.ts";

const KILN = '{"id":"dev/1","name":"Kiln","markers":[{"KEY":"kiln","EXISTS":null}]}';
const isWindows = process.platform === "win32";
const read = (...parts) => readFileSync(join(...parts), "utf8");

function opened(path, flags) {
  const descriptor = openSync(path, flags);
  onTestFinished(() => closeSync(descriptor));
  return descriptor;
}

describe.skipIf(isWindows)("an output that is an open descriptor", () => {
  test.each([
    ["/dev/stdout", 1],
    ["/dev/stderr", 2],
    ["/dev/fd/3", 3],
    ["link", 1],
  ])("%s is appended to", (output, number) => {
    const cwd = folderWith({ "kiln.json": KILN, log: "earlier\n" });
    symlinkSync("/dev/stdout", join(cwd, "link"));
    const stdio = ["ignore", "ignore", "ignore", "ignore"].with(
      number,
      opened(join(cwd, "log"), "a"),
    );
    expect(cli("json2pronom", ["kiln.json", "-o", output], { cwd, stdio }).status).toBe(0);
    expect(read(cwd, "log")).toMatch(/^earlier\n.*<\/FFSignatureFile>/s);
  });

  test("may be a pipe", () => {
    const cwd = folderWith({ "kiln.json": KILN });
    const { stdout } = cli("json2pronom", ["kiln.json", "-o", "/dev/stdout"], { cwd });
    expect(stdout).toContain('PUID="dev/1"');
  });
});

describe("an output never replaces an input", () => {
  test.each([
    ["json2pronom", "own -o own/a.json"],
    ["jsonid", "--pronom --no-builtin --registry own -o own/a.json"],
    ["jsonid", "--export --registry own -o own/a.json"],
    ["jsonid", "--html --registry own -o own/a.json"],
    ["json2pronom", "infer own -o own/a.json"],
    ["json2pronom", "own --target pronom -o own/a.json"],
    ["json2pronom", "- -o own/a.json"],
  ])("%s %s", (command, line) => {
    const cwd = folderWith({ "own/a.json": KILN });
    const stdio = [opened(join(cwd, "own/a.json"), "r"), "pipe", "pipe"];
    const { status, stderr } = cli(command, line.split(" "), { cwd, stdio });
    expect([status, stderr]).toEqual([1, expect.stringContaining("would overwrite the input")]);
    expect(read(cwd, "own/a.json")).toBe(KILN);
  });

  test("but may lie beside the inputs", () => {
    const cwd = folderWith({ "own/a.json": KILN, "own/a.xml": "old" });
    expect(cli("json2pronom", ["own", "-o", "own/a.xml"], { cwd }).status).toBe(0);
    expect(read(cwd, "own/a.xml")).toContain('PUID="dev/1"');
  });
});

test.each([
  ["json2pronom", "kiln.json"],
  ["json2pronom", "workbench"],
  ["jsonid", "--export"],
])("%s %s leaves a read-only file alone", (command, word) => {
  const cwd = folderWith({ "kiln.json": KILN, out: "kept" });
  chmodSync(join(cwd, "out"), 0o444);
  const { status, stderr } = cli(command, [word, "-o", "out"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining("out: it is read-only")]);
  expect(read(cwd, "out")).toBe("kept");
});

test.skipIf(isWindows)("a link stays a link, and a private file private", () => {
  const cwd = folderWith({ "kiln.json": KILN, private: "" });
  chmodSync(join(cwd, "private"), 0o600);
  for (const target of ["private", "absent"]) {
    symlinkSync(target, join(cwd, `to-${target}`));
    cli("json2pronom", ["kiln.json", "-o", `to-${target}`], { cwd });
    expect(lstatSync(join(cwd, `to-${target}`)).isSymbolicLink()).toBe(true);
    expect(read(cwd, target)).toContain('PUID="dev/1"');
  }
  expect(statSync(join(cwd, "private")).mode & 0o777).toBe(0o600);
});

test.skipIf(isWindows).each(["SIGINT", "SIGTERM", "SIGHUP"])(
  "%s in the middle of a write ends the command, and leaves no draft",
  (signal) => {
    const cwd = folderWith({ "kiln.json": KILN });
    const { signal: ended } = signalledAtRename(signal, 1, ["kiln.json", "-o", "kiln.xml"], cwd);
    expect(ended).toBe(signal);
    expect(readdirSync(cwd).sort()).toEqual(["kiln.json", "kiln.xml"]);
    expect(read(cwd, "kiln.xml")).toContain("</FFSignatureFile>");
  },
);
