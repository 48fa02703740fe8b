// The Windows archive under Wine. What it gives is compared with what the commands give here.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { basename, dirname, join } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, expect, test } from "vitest";
import { VERSION } from "../../src/version.ts";
import { cli } from "../support/cli.ts";
import { makeDroidHome } from "../support/engines/droid-app.ts";
import { execute } from "../support/engines/install.ts";
import { installWindowsNode, startWindows } from "../support/engines/wine.ts";
import { snapshotOf } from "../support/homes.ts";
import { KILN } from "../support/patterns.ts";
import { mergedFiles, release } from "../support/release.ts";

const NAME = `json2pronom-${VERSION}-win-x64`;
const TOOLS = "Outils d'été (x64)";
const PATCH = '[{"op": "remove", "path": "/a"}]';
const FILES = {
  "kiln.json": JSON.stringify(KILN),
  "Fonds Müller/café 日本.json": PATCH,
  "Fonds Müller/Scene.gltf": '{"asset": {"version": "2.0"}}',
  "Fonds Müller/box 1/plain.json": '{"a": 1}',
};

const scratch = mkdtempSync(join(tmpdir(), "json2pronom-windows-"));
let windows: ReturnType<typeof startWindows>;
const work = (...names) => join(windows.drive, "work", ...names);
const textOf = (...names) => readFileSync(work(...names), "utf8");

beforeAll(() => {
  const { status, stderr } = release(["--out", scratch, "--node", installWindowsNode()]);
  expect(status, stderr).toBe(0);
  windows = startWindows(scratch);
  execute("bsdtar", ["-xf", join(scratch, `${NAME}.zip`), "-C", windows.drive]);
  renameSync(join(windows.drive, NAME), join(windows.drive, TOOLS));
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(work(name)), { recursive: true });
    writeFileSync(work(name), content);
  }
});

afterAll(() => {
  windows?.stop();
  rmSync(scratch, { recursive: true, force: true });
});

function attempt(line) {
  return windows.type("C:\\work", line.replace(/^\w+/, `"C:\\${TOOLS}\\$&.cmd"`));
}

function run(line) {
  const { status, stdout, stderr } = attempt(line);
  expect(status, stderr).toBe(0);
  return stdout;
}

const rowsOf = (csv) => parse(csv, { columns: true, bom: true });
const pathsIn = (csv) => rowsOf(csv).map(({ path }) => path);

test("the archive holds node.exe untouched, and its licence", () => {
  const packed = (name) => readFileSync(join(windows.drive, TOOLS, "node", name));
  expect(packed("node.exe").equals(readFileSync(installWindowsNode()))).toBe(true);
  expect(packed("LICENSE").toString()).toMatch(/^Node\.js is licensed/);
});

test("a pattern compiles to the same bytes, and replaces an older file", () => {
  writeFileSync(work("kiln.xml"), "older");
  run("json2pronom K*.JSON -o kiln.xml");
  expect(textOf("kiln.xml")).toBe(cli("json2pronom", ["kiln.json"], { cwd: work() }).stdout);
});

test("a scan gives the same records, and a report", () => {
  const csv = run('jsonid --format csv --report out\\report.html "Fonds Müller"');
  const here = cli("jsonid", ["--format", "csv", "Fonds Müller"], { cwd: work() }).stdout;
  expect(rowsOf(csv)).toEqual(
    rowsOf(here).map((row) => ({ ...row, path: row.path.replaceAll("/", "\\") })),
  );
  expect(rowsOf(csv)).toHaveLength(3);
  expect(textOf("out", "report.html")).toContain("JSON Patch");
});

test("--enrich finds the files of a DROID report, in any letter case", () => {
  const header =
    "ID,PARENT_ID,URI,FILE_PATH,NAME,METHOD,STATUS,SIZE,TYPE,EXT,LAST_MODIFIED,EXTENSION_MISMATCH,HASH,FORMAT_COUNT,PUID,MIME_TYPE,FORMAT_NAME,FORMAT_VERSION";
  const path = "c:\\WORK\\Fonds Müller\\café 日本.json";
  const uri = encodeURI(`file:/${path.replaceAll("\\", "/")}`);
  const row = `1,,${uri},${path},café 日本.json,Extension,Done,${PATCH.length},File,json,,false,,1,fmt/817,application/json,JSON,`;
  writeFileSync(work("droid.csv"), `${header}\r\n${row}\r\n`);
  run("jsonid --enrich droid.csv -o named.csv");
  expect(rowsOf(textOf("named.csv"))).toMatchObject([{ FILE_PATH: path, PUID: "jrid:0019" }]);

  const { status, stderr } = attempt("jsonid --enrich droid.csv -o a.html --report A.HTML");
  expect([status, stderr]).toEqual([1, expect.stringContaining("-o and --report both name")]);
});

test("install droid finds the home, writes the merged downloads there, and is undone", () => {
  const home = makeDroidHome(join(windows.drive, "users", userInfo().username, ".droid6"));
  const before = snapshotOf(home);
  run("json2pronom install droid");
  const { signatures, containers } = mergedFiles();
  const released = snapshotOf(dirname(signatures));
  expect(snapshotOf(home)).toMatchObject({
    [`signature_files/${basename(signatures)}`]: released[basename(signatures)],
    [`container_sigs/${basename(containers)}`]: released[basename(containers)],
  });
  run("json2pronom install droid --undo");
  expect(snapshotOf(home)).toEqual(before);
});

test("a glob ignores case, after any kind of root", () => {
  const globs = ["f*\\*.GLTF", "C:/work/F*/[r-t]*.gltf", "\\\\?\\C:\\work\\f*\\s*", "C:f*\\s*"];
  expect(pathsIn(run(`jsonid --format csv ${globs.join(" ")}`))).toEqual([
    "Fonds Müller\\Scene.gltf",
    "C:/work/Fonds Müller/Scene.gltf",
    "\\\\?\\C:\\work\\Fonds Müller\\Scene.gltf",
    "C:Fonds Müller\\Scene.gltf",
  ]);
});

test("a folder in quotes may end in a backslash", () => {
  expect(pathsIn(run('jsonid --format csv "Fonds Müller\\box 1\\"'))).toEqual([
    "Fonds Müller\\box 1\\plain.json",
  ]);
});

test("the name of a device makes no file", () => {
  const before = readdirSync(work());
  expect(run("json2pronom kiln.json -o NUL")).toBe("");
  expect(run("json2pronom kiln.json -o con")).toContain("<FFSignatureFile");
  const { status, stderr } = attempt("json2pronom kiln.json -o aux.xml");
  expect([status, stderr]).toEqual([1, expect.stringContaining("keeps the name AUX")]);
  expect(readdirSync(work())).toEqual(before);
});

test("the root of a drive can be written to, and a missing drive is refused", () => {
  run("json2pronom kiln.json -o C:\\kiln.xml");
  expect(existsSync(join(windows.drive, "kiln.xml"))).toBe(true);
  const { status, stderr } = attempt("jsonid --report Q:\\a\\report.html kiln.json");
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot write Q:\\a\\report.html")]);
});

test("a file that another program has open is kept, and the cause is named", () => {
  // The command prompt holds it open, for the command's own output.
  const { status, stderr } = attempt("json2pronom kiln.json -o open.xml > open.xml");
  expect([status, stderr]).toEqual([1, expect.stringContaining("another program has it open")]);
  expect(readdirSync(work()).filter((name) => name.includes("open.xml"))).toEqual(["open.xml"]);
});

test("a launcher that was extracted alone says so", () => {
  writeFileSync(work("jsonid.cmd"), readFileSync(join(windows.drive, TOOLS, "jsonid.cmd")));
  const { status, stderr } = windows.type("C:\\work", ".\\jsonid kiln.json");
  expect([status, stderr]).toEqual([1, expect.stringContaining("extract the whole ZIP file")]);
});
