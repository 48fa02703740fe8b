// One page on a mixed folder, from the reports of the real DROID application and the real sf.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { ARC_START, arcRecord, response, tarOf, warcRecord } from "../runtime/archive/make.ts";
import { written } from "../runtime/archive/written.ts";
import { cli, folderWith } from "../support/cli.ts";
import { makeDroidHome, runDroidApp } from "../support/engines/droid-app.ts";
import { execute } from "../support/engines/install.ts";
import { installSiegfried, siegfriedData } from "../support/engines/siegfried.ts";
import { jsonLines, POINT, zipOf } from "../support/reports.ts";

const GIF = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");
const PDF = "%PDF-1.4\n1 0 obj\n<<>>\nendobj\ntrailer\n<<>>\n%%EOF\n";
const ADDRESS = "http://example.org/site.json";
const CAPTURE = warcRecord(ADDRESS, response(POINT));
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
  "c/a.tar": tarOf([["maps/site.json", POINT]]),
  "c/a.7z": written("7z"),
  "c/a.warc": CAPTURE,
  "c/old.warc": Buffer.from(String(CAPTURE).replace("WARC/1.1", "WARC/0.18")),
  "c/a.arc": Buffer.concat([ARC_START, arcRecord(ADDRESS, response(POINT))]),
};
/**
 * The files within archives and the gzip, all of which are GeoJSON but for one PDF. sf opens no 7z
 * file, and a WARC only if that is fmt/289, which one of version 1.0 or 1.1 is not.
 */
const MEMBERS = { DROID: 10, siegfried: 6 };

/** `sizes` has those of the report's files, by whatever tells one file from another there. */
function expectOnePage(cwd, sizes: Map<string, string>, tool) {
  const listed = Object.keys(FILES).length + MEMBERS[tool];
  const args = ["--enrich", "report", "--summary", "--format", "json", "--report", "page.html"];
  const { status, stdout, stderr } = cli("jsonid", args, { cwd });
  expect(status, stderr).toBe(0);
  const rows = jsonLines(stdout);
  const sum = (field, where = {}) =>
    rows
      .filter((row) => Object.entries(where).every(([key, value]) => row[key] === value))
      .reduce((total, row) => total + row[field], 0);
  expect([sizes.size, sum("files")]).toEqual([listed, listed]);
  expect(sum("bytes")).toBe([...sizes.values()].reduce((total, size) => total + Number(size), 0));
  expect(sum("files", { id: "fmt/18", namedBy: tool })).toBe(2);
  expect(sum("files", { puid: "fmt/1367", namedBy: "jsonid" })).toBe(MEMBERS[tool]);
  expect(sum("files", { id: "jrid:2001", namedBy: "jsonid" })).toBe(1);
  const conditions = ["damaged", "misnamed", "empty", "unread"];
  expect(conditions.map((condition) => sum("files", { condition }))).toEqual([1, 1, 1, 0]);
  const page = readFileSync(join(cwd, "page.html"), "utf8").replace(/<[^>]*>/g, " ");
  expect(page).toMatch(new RegExp(`\\b${listed}\\s+files`, "i"));
}

const rowsOf = (cwd) => parse(readFileSync(join(cwd, "report")), { columns: true });

test("DROID's CSV, with a row for each format", () => {
  const [cwd, home] = [folderWith(FILES), makeDroidHome(folderWith())];
  const profile = join(home, "files.droid");
  runDroidApp(home, ["-a", join(cwd, "c"), "-R", "-p", profile]);
  runDroidApp(home, ["-p", profile, "-E", join(cwd, "report")]);
  const files = rowsOf(cwd).filter(({ TYPE }) => TYPE !== "Folder");
  const sizes = new Map<string, string>(files.map(({ ID, SIZE }) => [ID, SIZE]));
  expect(files.length).toBeGreaterThan(sizes.size);
  expectOnePage(cwd, sizes, "DROID");
});

test("sf's CSV", () => {
  const cwd = folderWith(FILES);
  const args = ["-home", siegfriedData(), "-z", "-csv", "-hash", "md5", "c"];
  writeFileSync(join(cwd, "report"), execute(installSiegfried().sf, args, { cwd }).stdout);
  const sizes = rowsOf(cwd).map(({ filename, filesize }) => [filename, filesize]);
  expectOnePage(cwd, new Map(sizes), "siegfried");
});
