import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { createIdentifier } from "../../src/api/identify.ts";
import { cli, folderWith } from "../support/cli.ts";

const POINT = '{"type":"Point","coordinates":[3,4]}';
const PAGE = "<!DOCTYPE html>\n<html><body>Not Found<br></body></html>\n";
const TIDY_PAGE = "<html><body>Not Found</body></html>\n";
const JPEG = Buffer.from("ffd8ffe000104a464946000101", "hex");
const NULS = Buffer.alloc(200);
const NOISE = Buffer.from(Array.from({ length: 256 }, (_, at) => (at * 167 + 1) % 256));
const PACKAGE = '{"profile":"data-package","wacz_version":"1.1.1","resources":[{"path":"a"}]}';

const zipOf = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
      { level: 0 },
    ),
  );
const WACZ = zipOf({ "datapackage.json": PACKAGE, "archive/data.warc": "WARC/1.1" });

const CASES = [
  ["a.geojson", POINT, "sound"],
  ["a.wacz", WACZ, "sound"],
  ["json.yaml", POINT, "sound", "unexpected extension"],
  ["a.txt", POINT, "sound", "unexpected extension"],
  ["lines.json", '{"a":1}\n{"a":2}\n', "sound", "unexpected extension"],
  ["comments.json", '// why\n{"a":1,}', "sound", "jsonc"],
  ["yaml.cwl", "cwlVersion: v1.2\nclass: Workflow\nsteps: []\n", "sound"],
  ["page.xsl", '<html xsl:version="1.0" xmlns:xsl="urn:x"/>', "sound"],
  ["nuls.geojson", NULS, "damaged", "NUL bytes"],
  ["nuls.wacz", NULS, "damaged", "NUL bytes"],
  ["nuls.xml", NULS, "damaged", "NUL bytes"],
  ["nuls.geojson.gz", gzipSync(NULS), "damaged", "NUL bytes"],
  ["hole.yaml", "a:\n  b: \0\0\0\0\n", "damaged", "NULs"],
  ["padded.json", `${POINT}\0\0`, "damaged", "padding"],
  ["twice.json", POINT + POINT, "damaged", "a further document"],
  ["space.json", '{"a":\u00a01}', "damaged", "white space"],
  ["start.json", POINT.slice(5), "damaged", "not JSON"],
  ["start.xml", 'e="1"><b>c</b></a>', "damaged", "not XML"],
  ["slip.jsonld", '{"@context": "a", $"b": 1}', "damaged", "not JSON"],
  ["bad.toml", "a = = 1\n", "damaged", "not TOML"],
  ["bad.cff", "title: [a\nb: 1\n", "damaged", "not YAML"],
  ["cut.json.gz", gzipSync(POINT).subarray(0, 20), "damaged", "cut short"],
  ["cut.wacz", WACZ.subarray(0, 150), "damaged", "directory is missing"],
  ["cut.zip", WACZ.subarray(0, 150), "damaged", "directory is missing"],
  ["flipped.wacz", Buffer.from(WACZ).fill(0, 46, 47), "damaged", "datapackage.json: "],
  ["page.ipynb", PAGE, "misnamed", "promises JSON, but the content is an HTML page"],
  ["tidy.ipynb", TIDY_PAGE, "misnamed", "an HTML page"],
  ["page.xml", PAGE, "misnamed", "an HTML page"],
  ["tidy.gpx", TIDY_PAGE, "misnamed", "an HTML page"],
  ["page.json.gz", PAGE, "misnamed", "an HTML page"],
  ["page.wacz", PAGE, "misnamed", "promises a ZIP file"],
  ["PHOTO.YAML", JPEG, "misnamed", "a JPEG image"],
  ["noise.json", NOISE, "misnamed", "binary data"],
  ["yaml.json", "a:\n  - 1\n", "misnamed", "the content is YAML"],
  ["xml.json", "<Error><Code>NoSuchKey</Code></Error>", "misnamed", "the content is XML"],
  ["words.json", "Not Found\n", "misnamed", "other text"],
  ["empty.json", "", "empty"],
  ["empty.tif", "", "empty"],
  ["blank.json", " \r\n", "empty", "white space"],
  ["comments.yml", "---\n# nothing yet\n", "empty", "comments"],
  ["empty.json.gz", gzipSync(""), "empty", "decompressed"],
  ["deep.json", "[".repeat(2000) + "]".repeat(2000), "unread", "--max-depth"],
  ["photo.jpg", JPEG, "unchecked"],
  ["other.zip", zipOf({ a: "b" }), "unchecked"],
  ["yarn.lock", 'a@^1:\n  version "1"\n  b "2":\n c\n', "unchecked"],
  ["linker.map", "Memory Configuration\n", "unchecked"],
  ["film.cast", JPEG, "unchecked"],
  ["matrix.mat", NULS, "unchecked"],
  ["binary.plist", "bplist00\0\x01", "unchecked"],
];

const identify = createIdentifier();

test.each(CASES.map(([name, content, condition, cause]) => ({ name, content, condition, cause })))(
  "$name is $condition",
  ({ name, content, condition, cause }) => {
    const found = identify(Buffer.from(content), name);
    expect(found.condition).toBe(condition);
    if (cause !== "unexpected extension") {
      expect(found.warnings.join()).toEqual(cause ? expect.stringContaining(cause) : "");
    }
  },
);

function conditionsOf(files, ...flags) {
  const { stdout } = cli("jsonid", ["--format", "csv", ...flags, "."], { cwd: folderWith(files) });
  const [header, ...rows] = stdout.trimEnd().split("\n");
  const at = header.split(",").indexOf("condition") - header.split(",").length;
  return Object.fromEntries(rows.map((row) => [join(row.split(",")[0]), row.split(",").at(at)]));
}

test("files and members of an archive get the same verdicts from the command", () => {
  const files = Object.fromEntries(CASES.map(([name, content]) => [name, content]));
  expect(conditionsOf({ ...files, "all.zip": zipOf(files) }, "-z")).toMatchObject(
    Object.fromEntries(
      CASES.flatMap(([name, , condition]) => [
        [name, condition],
        [`all.zip#${name}`, condition],
      ]),
    ),
  );
});

test("a syntax that a flag turns off is not held against a file", () => {
  const files = { "a.yaml": "a:\n  - 1\n", "a.json.gz": gzipSync(POINT) };
  expect(conditionsOf(files, "--noyaml", "--nojsonl")).toEqual({
    "a.yaml": "unchecked",
    "a.json.gz": "unchecked",
  });
});
