import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";
import { sharedPath } from "../support/shared-data.ts";

const POINT = '{"type":"Point","coordinates":[3,4]}';
const NPM = '{"name":"a","version":"1.0.0","main":"a.js","dependencies":{"b":"1"},"scripts":{}}';
const digest = (algorithm, bytes) => createHash(algorithm).update(bytes).digest("hex");

/** Validates the document, and gives a function that lists the texts at an XPath. */
function premisOf(cwd, ...args) {
  const { stdout: xml, stderr } = cli("jsonid", ["--format", "premis", ...args], { cwd });
  const xmllint = (input, ...flags) =>
    spawnSync("xmllint", ["--nonet", ...flags, "-"], {
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
  const verdict = xmllint(xml, "--noout", "--schema", sharedPath("premis", "premis.xsd"));
  expect(verdict.stderr, stderr).toBe("- validates\n");
  const bare = xml.replace(/ xmlns="[^"]*"/, "");
  return (path) => xmllint(bare, "--xpath", `${path}/text()`).stdout.split("\n").slice(0, -1);
}

test("each file has its size, checksum, format and event", () => {
  const packed = gzipSync(POINT);
  const cwd = folderWith({
    "c/a.geojson": POINT,
    "c/b.json.gz": packed,
    "c/c.zip": zipSync({ "d.json": Buffer.from(NPM) }),
    "c/e.ipynb": "<!DOCTYPE html><br>",
  });
  symlinkSync("nowhere", join(cwd, "c/f"));
  const at = premisOf(cwd, "-z", "c");
  const file = (name, path) => at(`//object[originalName="c/${name}"]${path}`);
  expect(file("a.geojson", "//size")).toEqual([String(POINT.length)]);
  expect(file("a.geojson", "//fixity/*")).toEqual(["SHA-256", digest("sha256", POINT)]);
  expect(file("a.geojson", "//formatRegistry/*")).toEqual(["PRONOM", "fmt/1367"]);
  expect(file("b.json.gz", "//formatRegistryKey")).toEqual(["fmt/1367", "x-fmt/266"]);
  expect(file("b.json.gz", "/*[compositionLevel=1]//messageDigest")).toEqual([
    digest("sha256", packed),
  ]);
  expect(file("c.zip#d.json", "//formatRegistry/*")).toEqual(["jsonid", "jrid:0025"]);
  expect(file("c.zip#d.json", "//relatedObjectIdentifierValue")).toEqual(["c/c.zip"]);
  expect(at("//eventOutcomeInformation[2]/eventOutcome").join(" ")).toBe(
    "sound sound unchecked sound misnamed unread",
  );
  expect(at("//linkingEventIdentifierValue")).toEqual(at("//eventIdentifierValue"));
  expect(at("//linkingObjectIdentifierValue")).toEqual(
    at("//objectIdentifier[1]/objectIdentifierValue"),
  );
  expect(new Set(at("//linkingAgentIdentifierValue"))).toEqual(
    new Set(at("//agentIdentifierValue")),
  );
});

test("--ids pronom gives the nearest PUID, with our name and id beside it", () => {
  const at = premisOf(folderWith({ "a.json": NPM }), "--ids", "pronom", "--hash", "md5", "a.json");
  expect(at("//formatRegistry/*")).toEqual(["PRONOM", "fmt/817"]);
  expect(at("//formatName")).toEqual([expect.stringMatching(/package/i)]);
  expect(at("//formatNote")).toEqual(["jsonid id: jrid:0025"]);
  expect(at("//fixity/*")).toEqual(["MD5", digest("md5", NPM)]);
});

test("it validates whatever is in a name", () => {
  const cwd = folderWith({ "a\x01\n]]>&amp;<.json": "{}", "b\uffff\u202e😀.json": "{\x02" });
  writeFileSync(
    Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from("caf\xe9\xed\xa0\x80", "latin1")]),
    "",
  );
  expect(premisOf(cwd, ".")("//originalName").map((name) => name.replace("./", ""))).toEqual([
    "a\\u0001\\n]]&gt;&amp;amp;&lt;.json",
    "b\\uffff\\u202e😀.json",
    "caf\\xE9\\xED\\xA0\\x80",
  ]);
});

test("it validates for a scan without files", () => {
  const at = premisOf(folderWith({ list: "" }), "--files-from", "list");
  expect([at("//originalName"), at("//agentName")]).toEqual([[], ["jsonid"]]);
});

test("events that wait on disk come back whole and in order", () => {
  const cwd = folderWith({ "é.json": "é", list: "é.json\n".repeat(6000) });
  const at = premisOf(cwd, "--files-from", "list");
  const events = at("/premis/event/eventIdentifier/eventIdentifierValue");
  expect(new Set(events).size).toBe(6000);
  expect(events).toEqual(at("/premis/object/linkingEventIdentifier/linkingEventIdentifierValue"));
}, 60_000);

test("with --enrich, a file has the better answer, a checksum, and the agent that named it", () => {
  const pdf = "%PDF-1.4\n%%EOF\n";
  const cwd = folderWith({
    "a.json": NPM,
    "b.pdf": pdf,
    "sf.csv": `filename,filesize,modified,errors,namespace,id,format,version,mime,basis,warning
a.json,${NPM.length},,,pronom,fmt/817,JSON,,application/json,extension match json,
b.pdf,${pdf.length},,,pronom,fmt/18,Acrobat PDF,1.4,application/pdf,"byte match at 0, 8",
`,
  });
  const at = premisOf(cwd, "--enrich", "sf.csv");
  expect(at("//formatRegistryKey")).toEqual(["jrid:0025", "fmt/18"]);
  expect(at("//messageDigest")).toEqual([digest("sha256", NPM), digest("sha256", pdf)]);
  expect(at("//event[2]/linkingAgentIdentifier[1]/linkingAgentIdentifierValue")).toEqual([
    "siegfried",
  ]);
  expect(at("//agentName")).toEqual(["jsonid", "siegfried"]);
  const official = premisOf(cwd, "--enrich", "sf.csv", "--ids", "pronom");
  expect(official("//formatRegistryKey")).toEqual(["fmt/817", "fmt/18"]);
});
