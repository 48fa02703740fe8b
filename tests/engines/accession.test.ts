// One page on a mixed folder, from the reports of the real DROID application and the real sf.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";
import { makeDroidHome, runDroidApp } from "../support/engines/droid-app.ts";
import { execute } from "../support/engines/install.ts";
import { installSiegfried, siegfriedData } from "../support/engines/siegfried.ts";
import { jsonLines, POINT, zipOf } from "../support/reports.ts";

const GIF = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");
const PDF = "%PDF-1.4\n1 0 obj\n<<>>\nendobj\ntrailer\n<<>>\n%%EOF\n";
const FILES = {
  "c/images/dot.gif": GIF,
  "c/images/dot.yaml": GIF,
  "c/letter.pdf": PDF,
  "c/site é.json": POINT,
  "c/plain.json": '{"a":1}',
  "c/cut.json": '{"a":[1,',
  "c/mets.xml": '<?xml version="1.0"?>\n<mets xmlns="http://www.loc.gov/METS/"><structMap/></mets>',
  "c/several.doc": Buffer.from([0, 1, 2, 254]),
  "c/blob": Buffer.from([0, 1, 2, 254]),
  "c/empty": "",
  "c/a.zip": zipOf({ "maps/site.json": POINT, "letter.pdf": PDF }),
  "c/point.json.gz": gzipSync(POINT),
};
/** With the two members of the ZIP file, and the content of the gzip. */
const LISTED = Object.keys(FILES).length + 3;

/** `sizes` has those of the report's files, by whatever tells one file from another there. */
function expectOnePage(cwd, sizes: Map<string, string>, tool) {
  const args = ["--enrich", "report", "--summary", "--format", "json", "--report", "page.html"];
  const { status, stdout, stderr } = cli("jsonid", args, { cwd });
  expect(status, stderr).toBe(0);
  const rows = jsonLines(stdout);
  const sum = (field, where = {}) =>
    rows
      .filter((row) => Object.entries(where).every(([key, value]) => row[key] === value))
      .reduce((total, row) => total + row[field], 0);
  expect([sizes.size, sum("files")]).toEqual([LISTED, LISTED]);
  expect(sum("bytes")).toBe([...sizes.values()].reduce((total, size) => total + Number(size), 0));
  expect(sum("files", { id: "fmt/18", namedBy: tool })).toBe(2);
  expect(sum("files", { puid: "fmt/1367", namedBy: "jsonid" })).toBe(3);
  expect(sum("files", { id: "jrid:2001", namedBy: "jsonid" })).toBe(1);
  const conditions = ["damaged", "misnamed", "empty", "unread"];
  expect(conditions.map((condition) => sum("files", { condition }))).toEqual([1, 1, 1, 0]);
  const page = readFileSync(join(cwd, "page.html"), "utf8").replace(/<[^>]*>/g, " ");
  expect(page).toMatch(new RegExp(`\\b${LISTED}\\s+files`, "i"));
}

const rowsOf = (cwd) => parse(readFileSync(join(cwd, "report")), { columns: true });

test("DROID's CSV, with a row for each format", () => {
  const [cwd, home] = [folderWith(FILES), makeDroidHome(folderWith())];
  const profile = join(home, "files.droid");
  runDroidApp(home, ["-a", join(cwd, "c"), "-R", "-p", profile]);
  runDroidApp(home, ["-p", profile, "-E", join(cwd, "report")]);
  const files = rowsOf(cwd).filter(({ TYPE }) => TYPE !== "Folder");
  expect(files.length).toBeGreaterThan(LISTED);
  expectOnePage(cwd, new Map(files.map(({ ID, SIZE }) => [ID, SIZE])), "DROID");
});

test("sf's CSV", () => {
  const cwd = folderWith(FILES);
  const args = ["-home", siegfriedData(), "-z", "-csv", "-hash", "md5", "c"];
  writeFileSync(join(cwd, "report"), execute(installSiegfried().sf, args, { cwd }).stdout);
  const sizes = rowsOf(cwd).map(({ filename, filesize }) => [filename, filesize]);
  expectOnePage(cwd, new Map(sizes), "siegfried");
});
