// What `npm run release` writes on this system, used away from the checkout.
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { VERSION } from "../../src/version.ts";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import { installFromConda } from "../support/engines/conda.ts";
import { execute } from "../support/engines/install.ts";
import { snapshotOf } from "../support/homes.ts";
import { KILN } from "../support/patterns.ts";
import { download, mergedFiles, release, releaseFolder } from "../support/release.ts";
import { sharedPath } from "../support/shared-data.ts";

const NAME = `json2pronom-${VERSION}-${process.platform}-${process.arch}`;
const scratch = mkdtempSync(join(tmpdir(), "Outils d'été $ "));
const unpacked = join(scratch, NAME);
let asUnpacked = {};

beforeAll(() => {
  execute("tar", ["-xzf", download(/\.tar\.gz$/), "-C", scratch]);
  execute("chmod", ["-R", "a+rX,a-w", scratch]);
  asUnpacked = snapshotOf(unpacked);
});

afterAll(() => {
  execute("chmod", ["-R", "u+w", scratch]);
  rmSync(scratch, { recursive: true });
});

function run(cwd, program, ...args) {
  const options = { cwd, env: { PATH: "" }, encoding: "utf8", maxBuffer: 2 ** 28 };
  return spawnSync(program, args, options);
}

test("the release is these files, and SHA256SUMS vouches for each", () => {
  const names = [
    `${NAME}.tar.gz`,
    ...Object.values(mergedFiles()).map((path) => basename(path)),
    "json2pronom-V122-loading-in-DROID.txt",
    ...["registry.html", "survey.html", "workbench.html"],
  ].sort();
  expect(readdirSync(releaseFolder()).sort()).toEqual(["SHA256SUMS", ...names]);
  const { stdout } = execute("sha256sum", ["--check", "--strict", "SHA256SUMS"], {
    cwd: releaseFolder(),
    env: { ...process.env, LC_ALL: "C" },
  });
  expect(stdout).toBe(names.map((name) => `${name}: OK\n`).join(""));
  expect(readFileSync(download(/^registry/), "utf8")).toContain("jrid:0019");
});

test("the text on loading the merged files names both", () => {
  const text = readFileSync(download(/\.txt$/), "utf8");
  for (const path of Object.values(mergedFiles())) expect(text).toContain(basename(path));
});

test("the archive holds Node untouched, the manual, and each licence that its text lists", () => {
  const read = (name) => readFileSync(join(unpacked, name));
  expect(read("node/node").equals(readFileSync(process.execPath))).toBe(true);
  expect(snapshotOf(join(unpacked, "docs"))).toEqual(snapshotOf(join(ROOT, "docs")));
  const licences = {
    LICENSE: "Apache License",
    NOTICE: "jsonid",
    "dist/bundles/LICENSES.txt": "commander",
    "node/LICENSE": "Node.js is licensed",
  };
  for (const [name, words] of Object.entries(licences)) {
    expect(read(name).toString()).toContain(words);
    expect(read("START-HERE.txt").toString()).toContain(name);
  }
});

test("from a read-only folder, with nothing on PATH, it compiles a pattern and reports on a collection", () => {
  const cwd = folderWith({ "kiln.json": JSON.stringify(KILN) });
  expect(run(cwd, join(unpacked, "json2pronom"), "kiln.json")).toMatchObject({
    status: 0,
    stdout: cli("json2pronom", ["kiln.json"], { cwd }).stdout,
  });
  const scan = ["--format", "csv", sharedPath("wild")];
  expect(run(cwd, join(unpacked, "jsonid"), "--report", "report.html", ...scan)).toMatchObject({
    status: 0,
    stdout: cli("jsonid", scan).stdout,
  });
  expect(readFileSync(join(cwd, "report.html"), "utf8")).toContain("GeoJSON");
  expect(run(cwd, join(unpacked, "json2pronom"), "workbench", "-o", "page.html").status).toBe(0);
  // Root may write even there.
  expect(snapshotOf(unpacked)).toEqual(asUnpacked);
});

test("a launcher works through links of every kind, and passes on arguments and the exit code", () => {
  const cwd = folderWith({ "a * b.json": '[{"op": "remove", "path": "/a"}]' });
  mkdirSync(join(cwd, "deep/bin"), { recursive: true });
  symlinkSync(unpacked, join(cwd, "deep/tools"));
  symlinkSync("../tools/jsonid", join(cwd, "deep/bin/jsonid"));
  symlinkSync("deep/bin", join(cwd, "bin"));
  symlinkSync(join(cwd, "bin/jsonid"), join(cwd, "identify"));
  expect(run(cwd, "./identify", "a * b.json").stdout).toContain("ref=jrid:0019");
  expect(run(cwd, "/bin/sh", "identify", "--no-such-flag").status).toBe(2);

  copyFileSync(join(unpacked, "jsonid"), join(cwd, "copy"));
  expect(run(cwd, "./copy").stderr).toContain("keep the unpacked folder whole");
});

test.each([
  [["--node", "notes.txt"], /notes\.txt is no program for/],
  [["--node", "/bin/sh"], /does not hold the whole of Node/],
  [["--node", "gone"], /cannot read .*gone: no such file/],
  [["--pronom", "."], /needs a folder with PRONOM's DROID_SignatureFile/],
  [["--out", "notes.txt"], /notes\.txt is not a folder/],
])("%j is refused, and nothing is written", (args, message) => {
  const cwd = folderWith({ "notes.txt": "MZ" });
  const { status, stderr } = release(["--out", "out", ...args], cwd);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(readdirSync(cwd)).toEqual(["notes.txt"]);
});

test("the workflow passes actionlint, and the archive passes the workflow's smoke test", () => {
  const actionlint = join(installFromConda("actionlint", ["actionlint"]), "env/bin/actionlint");
  expect(execute(actionlint, [".github/workflows/release.yml"], { cwd: ROOT }).stdout).toBe("");
  const smokeTest = [join(ROOT, ".github/smoke-test.sh"), download(/\.tar\.gz$/)];
  expect(execute("bash", smokeTest).stdout).toContain(`${NAME} works`);
});
