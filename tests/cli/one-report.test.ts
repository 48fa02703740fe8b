// The summary, the page, PREMIS and the peers' shapes must say the same of the same files.
import { linkSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { tarOf } from "../runtime/archive/make.ts";
import { cli, folderWith } from "../support/cli.ts";
import { jsonLines, POINT, zipOf } from "../support/reports.ts";

const NPM = '{"name":"a","version":"1.0.0","main":"a.js","dependencies":{"b":"1"},"scripts":{}}';
const WACZ = zipOf({
  "datapackage.json": '{"profile":"data-package","wacz_version":"1.1.1","resources":[]}',
  "pages/pages.jsonl": '{"format":"json-pages-1.0"}\n',
});

function jsonid(cwd, line) {
  const { status, stdout, stderr } = cli("jsonid", line.split(" "), { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The count of files for each value of these fields. */
function summary(cwd, line, ...fields) {
  const counts = {};
  for (const row of jsonLines(jsonid(cwd, `--summary --format json ${line}`))) {
    const key = fields.map((field) => row[field]).join(" ");
    counts[key] = (counts[key] ?? 0) + row.files;
  }
  return counts;
}

const pageIn = (cwd) => readFileSync(join(cwd, "page.html"), "utf8");

/** A folder with the files, and a report in which DROID gave each its id. */
function reported(rows) {
  const lines = rows.map(([path, , method, id]) => `${path},${method},${id},Theirs\n`);
  const files = Object.fromEntries(rows.map(([path, content]) => [`c/${path}`, content]));
  const cwd = folderWith(files);
  writeFileSync(join(cwd, "report"), `FILE_PATH,METHOD,PUID,FORMAT_NAME\n${lines.join("")}`);
  return cwd;
}
const ENRICH = "--enrich report --root c";

test.each(["-z", "-z --obfuscate"])(
  "with %s, the summary counts files as the page does",
  (flags) => {
    const tar = tarOf([
      ["a.json", POINT],
      ["b.json", POINT],
    ]);
    const cwd = folderWith({
      "c/a.zip": zipOf({ "a.json": POINT }),
      "c/cut.tar.gz": gzipSync(tar.subarray(0, 1100)),
    });
    linkSync(join(cwd, "c/a.zip"), join(cwd, "c/hard.zip"));
    symlinkSync("a.zip", join(cwd, "c/soft.zip"));
    expect(summary(cwd, `${flags} --report page.html c c/cut.tar.gz`, "name", "condition")).toEqual(
      {
        "GeoJSON Point Object sound": 2,
        "application/zip unchecked": 1,
        "application/gzip damaged": 1,
      },
    );
    expect(pageIn(cwd)).toContain('class="total">4 files');
  },
);

test("every broken file is marked, in a scan and whatever a report has called it", () => {
  const cwd = reported([
    ["nul.geojson", Buffer.alloc(99), "Extension", "fmt/1367"],
    ["headless.json", 'me": "a", "b": [1, 2]}', "Extension", "fmt/817"],
    ["404.ipynb", "<!DOCTYPE html>\n<html><body>Not found</body></html>", "Signature", "fmt/471"],
    ["photo.yaml", Buffer.from("ffd8ffe000104a46494600", "hex"), "Signature", "fmt/43"],
    ["cut.json.gz", gzipSync(POINT).subarray(0, 30), "Signature", "x-fmt/266"],
    ["cut.wacz", WACZ.subarray(0, -60), "Container", "fmt/1840"],
    ["cut-zip.wacz", WACZ.subarray(0, -60), "Signature", "x-fmt/263"],
    ["whole.wacz", WACZ, "Container", "fmt/1840"],
  ]);
  for (const line of ["c", ENRICH]) {
    expect(summary(cwd, line, "condition")).toEqual({ damaged: 5, misnamed: 2, sound: 1 });
  }
});

test("PREMIS from a report has the better name of each file, and can keep to official ids", () => {
  const cwd = reported([
    ["named.json", NPM, "Extension", "fmt/817"],
    ["installed.json", NPM, "Signature", "jrid:0025"],
    ["guessed.json", Buffer.alloc(9), "Extension", "guess:fmt/817"],
    ["a.pdf", "%PDF-1.4", "Signature", "fmt/18"],
  ]);
  const all = (xml, tag) => xml.match(new RegExp(`(?<=<${tag}>)[^<]*`, "g"));
  const ours = jsonid(cwd, `${ENRICH} --format premis`);
  expect(all(ours, "formatRegistryKey")).toEqual([
    "jrid:0025",
    "jrid:0025",
    "guess:fmt/817",
    "fmt/18",
  ]);
  expect(all(ours, "messageDigest")).toHaveLength(4);
  expect(all(ours, "agentName")).toEqual(["jsonid", "DROID"]);
  const official = jsonid(cwd, `${ENRICH} --format premis --ids pronom`);
  expect(all(official, "formatRegistryKey")).toEqual(["fmt/817", "fmt/817", "fmt/817", "fmt/18"]);
  expect(all(official, "formatName")).toEqual(all(ours, "formatName"));
});

describe("XML files", () => {
  const METS = '<mets xmlns="http://www.loc.gov/METS/"><structMap/></mets>';
  const ROWS = [
    ["bare.xml", "<kiln><cone>6</cone></kiln>", "Signature", "fmt/101"],
    ["cut.xml", METS.slice(0, -4), "Signature", "fmt/101"],
    ["mets.xml", METS, "Signature", "fmt/101"],
  ];

  test.each(["c", ENRICH])("are in the summary and on the page of %s", (line) => {
    const cwd = reported(ROWS);
    expect(summary(cwd, `--report page.html ${line}`, "id", "condition")).toEqual({
      "jrid:XML sound": 1,
      "jrid:2001 damaged": 1,
      "jrid:2001 sound": 1,
    });
    expect(pageIn(cwd)).toMatch(/METS[^\n]*\n[^\n]*<b>2 files/);
    expect(pageIn(cwd)).toContain(">1 damaged or doubtful file<");
  });

  test.each(["droid", "siegfried", "siegfried-yaml"])(
    "have their ids in the shape %s",
    (format) => {
      const cwd = reported(ROWS);
      const ids = (flags) =>
        jsonid(cwd, `--format ${format} ${flags}`).match(/(?<=["'])(jrid:|(x-)?fmt\/)\w+(?=["'])/g);
      expect(ids("c")).toEqual(["fmt/101", "jrid:2001", "jrid:2001"]);
      expect(ids("--ids pronom c")).toEqual(["fmt/101", "x-fmt/111", "fmt/101"]);
    },
  );
});
