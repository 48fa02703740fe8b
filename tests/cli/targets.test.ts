import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";
import { KILN } from "../support/patterns.ts";

const NAME = `Kiln <"&amp;'> ]]> é`;

function withKiln(files = {}) {
  const pattern = { id: "dev/1", name: NAME, description: NAME, markers: KILN };
  const cwd = folderWith({ "kiln.json": JSON.stringify(pattern), ...files });
  return { cwd, run: (command, ...args) => cli(command, args, { cwd }) };
}

const LOWER = "Has lower priority than";
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function textsIn(value) {
  return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [value];
}

test.each(["siegfried", "fido", "tika"])("a name stays text in the XML for %s", (target) => {
  const { status, stdout } = withKiln().run("json2pronom", "kiln.json", "--target", target);
  expect([status, XMLValidator.validate(stdout)]).toEqual([0, true]);
  expect(textsIn(new XMLParser({ ignoreAttributes: false }).parse(stdout))).toContain(NAME);
});

test("a submission goes to stdout, and what it gives up to stderr", () => {
  const { stdout, stderr } = withKiln().run("json2pronom", "kiln.json", "--target", "pronom");
  expect(JSON.parse(stdout)).toMatchObject({ formatName: NAME, formatDescription: NAME });
  expect(stderr).toContain("the compact form misses");
});

test.each([
  ["droid", "jsonid_pronom.xml", "wrote jsonid_pronom.xml"],
  [
    "siegfried",
    "jsonid_siegfried.xml",
    /roy build -extend \S.*jsonid_siegfried.xml.*\n {2}sf -sig/,
  ],
  ["fido", "jsonid_fido.xml", "fido -loadformats"],
  ["tika", "custom-mimetypes.xml", "-Dtika.custom-mimetypes="],
  ["pronom", "jsonid_submission.json", "wrote jsonid_submission.json"],
  ["hex", "jsonid_sequences.txt", "wrote jsonid_sequences.txt"],
])("jsonid --pronom --target %s writes %s", (target, name, message) => {
  const { cwd, run } = withKiln();
  const only = ["--no-builtin", "--registry", "kiln.json"];
  const { status, stdout, stderr } = run("jsonid", "--pronom", "--target", target, ...only);
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toMatch(message);
  expect(readdirSync(cwd).sort()).toEqual([name, "kiln.json"].sort());
});

test("with a folder, a submission gets samples beside it", () => {
  const { cwd, run } = withKiln();
  expect(
    run("json2pronom", "kiln.json", "--name", "Kiln Log", "--target", "pronom", "-o", "out").status,
  ).toBe(0);
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["additions", "files", "kiln-log.json"]);
  expect(readJson(cwd, "out/additions/fmt/817.json").relationships).toEqual([
    { relationshipType: LOWER, relatedFormatID: null, relatedFormatName: "Kiln Log" },
  ]);
  const sample = readFileSync(join(cwd, "out", "files", "kiln-log-utf-8-minified.json"), "utf8");
  expect(Object.keys(JSON.parse(sample)).sort()).toEqual(["cone", "kiln"]);
});

function withPronomClone() {
  const record = (fileFormatID, formatName, identifierText, more) =>
    JSON.stringify({
      fileFormatID,
      formatName,
      formatDescription: "Kept",
      identifiers: [{ identifierType: "PUID", identifierText }],
      ...more,
    });
  const tweet = { relationshipType: LOWER, relatedFormatID: 2129, relatedFormatName: "Tweet JSON" };
  const clone = withKiln({
    "signatures/fmt/817.json": record(1617, "JSON", "fmt/817", { relationships: [tweet] }),
    "signatures/fmt/1367.json": record(2185, "GeoJSON", "fmt/1367"),
    "signatures/x-fmt/1.json": record(4000, "A", "x-fmt/1", {
      internalSignatures: [{ signatureID: 70 }],
    }),
  });
  return { ...clone, tweet, folder: join(clone.cwd, "submissions") };
}

test("in a clone of PRONOM, plain JSON's record is written whole, with the inverse priority", () => {
  const { run, tweet, folder } = withPronomClone();
  run("json2pronom", "kiln.json", "--name", "Kiln", "--target", "pronom", "-o", "submissions");
  expect(readdirSync(folder).sort()).toEqual(["changed", "files", "kiln.json"]);
  expect(readJson(folder, "changed/fmt/817.json")).toMatchObject({
    formatDescription: "Kept",
    relationships: [
      tweet,
      { relationshipType: LOWER, relatedFormatID: 4001, relatedFormatName: "Kiln" },
    ],
  });
});

test("a format that PRONOM has gets a changed record, and no second one", () => {
  const { run, folder } = withPronomClone();
  run("json2pronom", "jrid:0037", "--target", "pronom", "-o", "submissions");
  expect(readdirSync(folder).sort()).toEqual(["changed", "files"]);
  const geoJson = readJson(folder, "changed/fmt/1367.json");
  expect(geoJson.internalSignatures[0].signatureID).toBe(71);
  expect(geoJson.relationships).toMatchObject([{ relatedFormatID: 1617 }]);
  expect(readJson(folder, "changed/fmt/817.json").relationships[1].relatedFormatID).toBe(2185);
});

test("an output does not replace a pattern in the folder that is compiled", () => {
  const { cwd, run } = withKiln();
  const { status, stderr } = run("json2pronom", ".", "-o", "kiln.json");
  expect([status, readJson(cwd, "kiln.json").id]).toEqual([1, "dev/1"]);
  expect(stderr).toContain("would overwrite");
});

test("a submission does not overwrite the pattern that it comes from", () => {
  const { cwd, run } = withKiln();
  const { status, stderr } = run(
    "json2pronom",
    "kiln.json",
    "--name",
    "Kiln",
    "--target",
    "pronom",
    "-o",
    ".",
  );
  expect([status, existsSync(join(cwd, "files"))]).toEqual([1, false]);
  expect(stderr).toContain("would overwrite");
});

test.each([
  ["json2pronom kiln.json --target magic", "Allowed choices"],
  ["json2pronom kiln.json --target fido --merge official.xml", "--merge does not go with"],
  ["json2pronom kiln.json --target hex --strict-layout", "--strict-layout does not go with"],
  ["jsonid --pronom --target tika --merge official.xml", "--merge does not go with"],
  ["jsonid --pronom --target pronom", "for one format"],
  ["jsonid --target fido kiln.json", "goes with --pronom"],
])("%s is wrong usage", (line, message) => {
  const { cwd, run } = withKiln();
  const { status, stderr } = run(...line.split(" "));
  expect([status, readdirSync(cwd)]).toEqual([2, ["kiln.json"]]);
  expect(stderr).toContain(message);
});

test.each(["droid", "fido"])(
  "a local entry that fails its example is not written for %s",
  (target) => {
    const entry = { id: "dev/1", markers: KILN, examples: [{ kiln: 1 }] };
    const cwd = folderWith({ "kiln.json": JSON.stringify(entry) });
    const args = [
      "--pronom",
      "--no-builtin",
      "--registry",
      "kiln.json",
      "--target",
      target,
      "-o",
      "-",
    ];
    const { status, stdout, stderr } = cli("jsonid", args, { cwd });
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toContain("example-fails");
  },
);
