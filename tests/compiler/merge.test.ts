import { expect, test } from "vitest";
import { canMatchJson } from "../../src/compiler/merge/json-fit.ts";
import { mergeSignatures } from "../../src/compiler/merge/merge.ts";
import { officialPrioritiesOver } from "../../src/compiler/merge/priorities.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { sequence, signatureFile } from "../support/signature-files.ts";

const OFFICIAL = {
  "fmt/817": { extensions: ["json"] },
  "fmt/geo": {},
  "fmt/model": { all: ["BOF 7B*'\"asset\"'"] },
  "fmt/html": { all: ["BOF {0-1024}'<html>'"] },
  "fmt/rtf": { all: ["BOF '{\\rtf'"] },
  "fmt/pdf": { all: ["BOF '%PDF'"] },
};
const withKey = (key) => ["BOF 7B", `'"${key}"'`];
const OURS = {
  "fmt/817": { all: ["BOF 7B", "EOF 7D"], extensions: ["other"] },
  "fmt/geo": { all: withKey("geo"), over: ["fmt/817"], name: "Ours" },
  "fmt/model": { all: withKey("scenes"), over: ["fmt/817"] },
  "jrid:1": {
    all: withKey("kiln"),
    over: ["fmt/817", "fmt/geo", "fmt/model", "jrid:2"],
    extensions: ["kiln"],
  },
  "jrid:2": { extensions: ["toml"] },
};

const officialXml = (formats = OFFICIAL, firstId = 1) =>
  writeSignatureXml(signatureFile(formats, firstId));
const merge = (xml = officialXml(), ours = OURS) =>
  mergeSignatures(xml, signatureFile(ours, 1_000_000));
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
  ['{"geo":1,"kiln":1}', "jrid:1"],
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

test("only formats that can meet get a priority", () => {
  const found = officialPrioritiesOver(signatureFile(OFFICIAL), signatureFile(OURS));
  expect(Object.fromEntries([...found].map(([puid, lower]) => [puid, [...lower]]))).toEqual({
    "fmt/model": ["fmt/817", "fmt/geo", "jrid:1"],
    "fmt/html": ["fmt/817", "fmt/geo", "jrid:1"],
    "fmt/rtf": ["fmt/817"],
  });
});

test("official formats keep their details, and a format with no signature is not added", () => {
  const formats = formatsOf(merge());
  expect(Object.keys(formats)).toEqual([...Object.keys(OFFICIAL), "jrid:1"]);
  expect(formats["fmt/817"].extensions).toEqual(["json"]);
  expect(formats["fmt/geo"].name).toBe("Format fmt/geo");
  expect(formats["jrid:1"]).toMatchObject({
    id: 1_000_003,
    extensions: ["kiln"],
    priorityOver: [1, 2],
  });
});

test("no priority is repeated, and none makes a cycle", () => {
  const official = {
    ...OFFICIAL,
    "fmt/geo": { over: ["fmt/html"] },
    "fmt/model": { ...OFFICIAL["fmt/model"], over: ["fmt/817"] },
  };
  const ours = { ...OURS, "fmt/817": { ...OURS["fmt/817"], over: ["fmt/817"] } };
  const formats = formatsOf(merge(officialXml(official), ours));
  expect(formats["fmt/817"].priorityOver).toEqual([]);
  expect(formats["fmt/model"].priorityOver).toEqual([1, 2, 1_000_003]);
  expect(formats["fmt/html"].priorityOver).toEqual([1, 1_000_003]);
  expect(formats["jrid:1"].priorityOver).toEqual([1]);
});

test("our formats still outrank plain JSON in a release that has a signature for it", () => {
  const merged = merge(officialXml({ ...OFFICIAL, "fmt/817": { all: ["BOF '{\"'"] } }));
  expect(answer(merged, '{"kiln":1}')).toBe("jrid:1");
});

test("a file with no formats takes all of ours", () => {
  const xml =
    "<FFSignatureFile><InternalSignatureCollection/><FileFormatCollection/></FFSignatureFile>";
  expect(answer(merge(xml), '{"kiln":1}')).toBe("jrid:1");
});

test("the result suits DROID however the official file was saved, and has its own Version", () => {
  const saved = `\ufeff${officialXml().replace("UTF-8", "utf-16").replaceAll("\n", "\r\n")}`;
  expect(merge(saved)).toBe(merge().replaceAll("\n", "\r\n"));
  expect(readSignatureXml(merge()).version).toBe(1_000_001);
});

test.each([
  ["a merged file", () => merge(officialXml(), { "dev/1": { all: ["41"] } }), "already-merged"],
  ["a merged file without its comment", () => merge().replace(/<!--.*-->/, ""), "already-merged"],
  ["an https namespace", () => officialXml().replace("http:", "https:"), "namespace"],
  ["other XML", () => "<svg/>", "not-a-signature-file"],
])("%s is refused", (_, xml, code) => {
  expect(() => merge(xml())).toThrow(expect.objectContaining({ code }));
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
