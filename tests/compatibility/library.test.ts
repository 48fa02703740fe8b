import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FILES } from "./files.ts";
import { library, manifest, PACKAGE, released } from "./installation.ts";

const { compilePattern, compileRegistry, createIdentifier, createScanner } = library;
const KILN = FILES["kiln.yaml"];
const OFFICIAL = FILES["official.xml"];
const bytesOf = (name) => Buffer.from(FILES[name]);

test.each(released("exports.jsonl"))(
  "keeps the exports of $release",
  ({ paths, values, types }) => {
    expect(Object.keys(manifest.exports)).toEqual(expect.arrayContaining(paths));
    expect(Object.keys(library)).toEqual(expect.arrayContaining(values));
    // The declarations are built only for packing.
    const words = readFileSync(join(PACKAGE, "src/index.ts"), "utf8").match(/\w+/g);
    expect(words).toEqual(expect.arrayContaining(types));
  },
);

test.each([
  [{}, /<FFSignatureFile/],
  [{ target: "droid" }, /<FFSignatureFile/],
  [{ target: "siegfried" }, /<FFSignatureFile/],
  [{ target: "fido" }, /<formats/],
  [{ target: "tika" }, /<mime-info/],
  [{ target: "pronom" }, /Kiln Log/],
  [{ target: "hex" }, /6B696C6E/],
  [{ encodings: ["UTF-16BE"] }, /^(?!.*6B696C6E).*6B0069006C006E/s],
  [{ merge: OFFICIAL }, /PUID="fmt\/1"/],
])("compiling takes options %#", (options, text) => {
  expect(compilePattern(KILN, options).text).toMatch(text);
  expect(compileRegistry({ ...options, builtin: false, patterns: [KILN] }).text).toMatch(text);
});

test("strictLayout is layout: strict", () => {
  const { text } = compilePattern(KILN, { strictLayout: true });
  expect(text).toBe(compilePattern(FILES["strict.yaml"]).text);
  expect(text).not.toBe(compilePattern(KILN).text);
});

test("an identifier takes patterns and builtin", () => {
  const patterns = [{ file: "kiln.yaml", text: KILN }];
  expect(createIdentifier({ patterns })(bytesOf("kiln.json"))).toMatchObject({
    syntax: "json",
    charset: "UTF-8",
    mime: "application/json",
    formats: [{ id: "local/1", name: "Kiln Log", version: "1", puid: "dev/1" }],
    warnings: [],
  });
  const idOf = (options) => createIdentifier(options)(bytesOf("crate.json")).formats[0].id;
  expect([idOf(), idOf({ builtin: false })]).toEqual(["jrid:0006", "jrid:JSON"]);
});

test("a stored pattern with a wildcard means the same, parsed and compiled", () => {
  const identify = createIdentifier({ patterns: [FILES["shelves.yaml"]], builtin: false });
  const idsOf = (name) => identify(bytesOf(name)).formats.map(({ id }) => id);
  expect([idsOf("shelves.json"), idsOf("jugs.json")]).toEqual([["local/2"], ["jrid:JSON"]]);
  const scan = createScanner(compilePattern(FILES["shelves.yaml"]).text);
  expect(scan(bytesOf("shelves.json"))).toEqual(["local/2"]);
  expect(scan(bytesOf("jugs.json"))).not.toContain("local/2");
});

test("a scanner takes maxBytes", () => {
  const { text } = compilePattern('[{"KEY": "kiln", "EXISTS": null}]');
  expect(createScanner(text)(bytesOf("late.json"))).toEqual([]);
  expect(createScanner(text, { maxBytes: -1 })(bytesOf("late.json"))).toEqual(["jsonid2pronom/1"]);
});

test.each([
  () => compilePattern(KILN, { target: "none" }),
  () => compilePattern(KILN, { target: "tika", merge: OFFICIAL }),
  () => compilePattern(KILN, { encodings: [] }),
  () => compilePattern({}),
  () => createIdentifier()("text"),
  () => createScanner(OFFICIAL)("text"),
])("wrong argument %# is a TypeError", (call) => {
  expect(call).toThrow(TypeError);
});

test.each([
  ["not-xml", () => createScanner("text")],
  ["doctype", () => createScanner('<!DOCTYPE a [<!ENTITY b "c">]><a/>')],
  ["not-a-signature-file", () => createScanner("<a/>")],
  ["container-file", () => createScanner("<ContainerSignatureMapping/>")],
  ["namespace", () => createScanner(OFFICIAL.replace(/xmlns="[^"]*"/, 'xmlns="urn:other"'))],
  ["bad-number", () => createScanner(OFFICIAL.replace('MinOffset="0"', 'MinOffset="x"'))],
  ["bad-sequence", () => createScanner(OFFICIAL.replace("000102FF", "XY"))],
  [
    "already-merged",
    () => compilePattern(KILN, { merge: compilePattern(KILN, { merge: OFFICIAL }).text }),
  ],
])("a SignatureFileError has the code %s", (code, call) => {
  expect(call).toThrow(library.SignatureFileError);
  expect(call).toThrow(expect.objectContaining({ name: "SignatureFileError", code }));
});
