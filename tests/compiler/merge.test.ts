import { expect, test } from "vitest";
import { isMerged } from "../../src/compiler/official/release.ts";
import { canMatchJson } from "../../src/compiler/syntax/json/json-fit.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { sequence, signatureFile } from "../support/signature-files.ts";
import { BASELINES, compilePatterns } from "../support/signatures.ts";

const OFFICIAL = {
  "fmt/817": { extensions: ["json"] },
  "fmt/geo": { extensions: ["geo"] },
  "fmt/model": { all: ["BOF 7B*'\"asset\"'"] },
  "fmt/html": { all: ["BOF {0-1024}'<html>'"] },
  "fmt/rtf": { all: ["BOF '{\\rtf'"] },
  "fmt/dicom": { all: ["BOF {128}'DICM'"] },
  "fmt/pdf": { all: ["BOF '%PDF'"] },
};
const entry = (id, KEY, fields) => ({
  id,
  markers: [{ KEY, EXISTS: null }],
  syntaxes: ["json"],
  ...fields,
});
const OURS = [
  BASELINES[0],
  entry("jrid:0001", "kiln", {
    extensions: ["kiln"],
    supersedes: ["jrid:0002", "jrid:0003", "jrid:0004"],
  }),
  entry("jrid:0002", "cargo", { syntaxes: ["toml"], extensions: ["toml"] }),
  entry("jrid:0003", "geo", { puid: "fmt/geo", name: "Ours" }),
  entry("jrid:0004", "scenes", { puid: "fmt/model" }),
];

const officialXml = (formats = OFFICIAL, firstId = 1) =>
  writeSignatureXml(signatureFile(formats, firstId));
const merge = (xml = officialXml(), ours = OURS) => compilePatterns(ours, { merge: xml }).text;
const formatsOf = (xml) =>
  Object.fromEntries(readSignatureXml(xml).formats.map((one) => [one.puid, one]));
const answer = (xml, text) =>
  createScanner(readSignatureXml(xml))
    .scan(Buffer.from(text))
    .map(({ puid }) => puid)
    .join();

const ANSWERS = [
  ['{"a":1}', "fmt/817"],
  ['{"geo":1}', "fmt/geo"],
  ['{"geo":1,"kiln":1}', "jrid:0001"],
  ['{"scenes":1}', "fmt/model"],
  ['{"asset":1,"kiln":1,"geo":1}', "fmt/model"],
  ['{"kiln":"<html>"}', "fmt/html"],
  ['{"geo":"<html>"}', "fmt/html"],
  ['{"asset":"<html>"}', "fmt/html,fmt/model"],
  ["{\\rtf}", "fmt/rtf"],
];

test.each([
  ["as written", officialXml()],
  ["with our ids taken", officialXml(OFFICIAL, 1_000_001)],
  ["on one line", officialXml().replace(/\n */g, "")],
  ["with tags in a comment", officialXml().replace("<FileFormat ", "<!-- </FileFormat> -->$&")],
  ["with > in an attribute", officialXml().replace("Format fmt/geo", "a/> $$& b")],
])("official answers stand and ours fill the gaps, with the official file %s", (_, xml) => {
  const merged = merge(xml);
  expect(ANSWERS.map(([text]) => [text, answer(merged, text)])).toEqual(ANSWERS);
  const { signatures, formats } = readSignatureXml(merged);
  for (const all of [signatures, formats])
    expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
});

function prioritiesOf(xml) {
  const formats = Object.values(formatsOf(xml));
  const puidOf = (id) => formats.find((format) => format.id === id).puid;
  const ranked = formats.filter(({ priorityOver }) => priorityOver.length > 0);
  return Object.fromEntries(
    ranked.map((each) => [each.puid, each.priorityOver.map(puidOf).sort()]),
  );
}

test("only formats that can meet get a priority", () => {
  expect(prioritiesOf(merge())).toEqual({
    "fmt/geo": ["fmt/817"],
    "fmt/model": ["fmt/817", "fmt/geo", "jrid:0001"],
    "fmt/html": ["fmt/817", "fmt/geo", "jrid:0001"],
    "fmt/rtf": ["fmt/817"],
    "fmt/dicom": ["fmt/817"],
    "jrid:0001": ["fmt/817", "fmt/geo"],
  });
});

test("official formats keep their names, and gain a media type and the extension json", () => {
  expect(formatsOf(merge())["fmt/geo"]).toMatchObject({
    name: "Format fmt/geo",
    mime: "application/json",
    extensions: ["geo", "json"],
  });
  const typed = officialXml({ ...OFFICIAL, "fmt/geo": { mime: "a/b" } });
  expect(formatsOf(merge(typed))["fmt/geo"]).toMatchObject({ mime: "a/b", extensions: [] });
});

test("a narrower format takes the extensions of the official one that it narrows", () => {
  expect(formatsOf(merge())["jrid:0001"].extensions).toEqual(["kiln", "geo", "json"]);
});

test("a format that loses its guess by extension leaves a stand-in, and one of TOML is not added", () => {
  const formats = formatsOf(merge());
  const added = Object.keys(formats).filter((puid) => !(puid in OFFICIAL));
  expect(added).toEqual(["jrid:0001", "guess:fmt/817", "guess:fmt/geo"]);
  expect(formats["guess:fmt/geo"]).toMatchObject({
    name: "Format fmt/geo (guess by extension)",
    extensions: ["geo"],
    signatureIds: [],
  });
  expect(merge(officialXml(), [OURS[1]])).not.toContain("guess:");
});

test("no priority is repeated, and none makes a cycle", () => {
  const official = {
    ...OFFICIAL,
    "fmt/geo": { over: ["fmt/html"] },
    "fmt/model": { ...OFFICIAL["fmt/model"], over: ["fmt/817"] },
  };
  expect(prioritiesOf(merge(officialXml(official)))).toMatchObject({
    "fmt/model": ["fmt/817", "fmt/geo", "jrid:0001"],
    "fmt/html": ["fmt/817", "jrid:0001"],
    "jrid:0001": ["fmt/817"],
  });
});

test("our formats still outrank plain JSON in a release that has a signature for it", () => {
  const merged = merge(officialXml({ ...OFFICIAL, "fmt/817": { all: ["BOF '{\"'"] } }));
  expect(answer(merged, '{"kiln":1}')).toBe("jrid:0001");
});

test("a file with no formats takes all of ours", () => {
  const xml =
    "<FFSignatureFile><InternalSignatureCollection/><FileFormatCollection/></FFSignatureFile>";
  expect(answer(merge(xml), '{"kiln":1}')).toBe("jrid:0001");
});

test("the result suits DROID however the official file was saved, and has its own Version", () => {
  const saved = `\ufeff${officialXml().replace("UTF-8", "utf-16").replaceAll("\n", "\r\n")}`;
  expect(merge(saved)).toBe(merge().replaceAll("\n", "\r\n"));
  const next = officialXml().replace('Version="1"', 'Version="2"');
  expect(readSignatureXml(merge(next)).version).not.toBe(readSignatureXml(merge()).version);
});

test.each([
  ["a merged file", () => merge(officialXml(), [entry("dev/1", "kiln")]), "already-merged"],
  ["a merged file without its comment", () => merge().replace(/<!--.*-->/, ""), "already-merged"],
  ["an https namespace", () => officialXml().replace("http:", "https:"), "namespace"],
  ["other XML", () => "<svg/>", "not-a-signature-file"],
])("%s is refused", (_, xml, code) => {
  for (const target of ["droid", "siegfried"]) {
    const run = () => compilePatterns(OURS, { target, merge: xml() });
    expect(run).toThrow(expect.objectContaining({ code }));
  }
});

test("a file that version 0.1 merged is known for one", () => {
  const comment =
    "<!-- Merged by json2pronom: version 1, with signatures for JSON formats added -->";
  const old = officialXml().replace(/Version="1"(.*>)/, `Version="1000001"$1\n${comment}`);
  expect([officialXml(), old].map(isMerged)).toEqual([false, true]);
});

test.each([
  ["BOF {0-1024}'<html>'", true],
  ['BOF 7B0A2020\'"type" : "x"\'', true],
  ["BOF FFFE7B002200'a'00", true],
  ["BOF EFBBBF5B*22C3A922", true],
  ["BOF {128}'DICM'", true],
  ["EOF '\"z\":1}'0A", true],
  ["BOF '%PDF'", false],
  ["BOF '{\\rtf'", false],
  ["BOF '[Main]'", false],
  ["BOF {0-1}'<?xml'", false],
  ["0A'SECTION'0A", false],
  ["BOF {0-99}FFD8", false],
  ["EOF '</a>'", false],
])("can %s match JSON? %s", (text, expected) => {
  expect(canMatchJson({ id: 1, sequences: [sequence(text)] })).toBe(expected);
});
