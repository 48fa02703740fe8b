import { expect, test } from "vitest";
import * as library from "../src/index.ts";
import { cli } from "./support/cli.ts";
import { KILN } from "./support/patterns.ts";

const {
  compilePattern,
  compileRegistry,
  createIdentifier,
  createScanner,
  PatternError,
  SignatureFileError,
} = library;
const kiln = JSON.stringify(KILN);
const document = Buffer.from('{"cone": 6, "kiln": 1}');

test("the exports are these and no more", () => {
  expect(Object.keys(library).sort()).toEqual([
    "PatternError",
    "SignatureFileError",
    "compilePattern",
    "compileRegistry",
    "createIdentifier",
    "createScanner",
  ]);
});

test.each(["droid", "fido"])("compilePattern gives what the command prints for %s", (target) => {
  const { stdout } = cli("json2pronom", ["-", "--target", target], { input: kiln });
  expect(compilePattern(`\ufeff${kiln}`, { target }).text).toBe(stdout);
});

test("a local entry is both compiled and identified", () => {
  const options = {
    builtin: false,
    patterns: [JSON.stringify({ id: "dev/1", name: "Kiln", markers: KILN })],
  };
  const scan = createScanner(compileRegistry(options).text);
  expect([scan(document), scan(Buffer.from("{}"))]).toEqual([["dev/1"], ["fmt/817"]]);
  expect(createIdentifier(options)(document)).toEqual({
    syntax: "json",
    charset: "UTF-8",
    mime: "application/json",
    formats: [{ id: "dev/1", name: "Kiln", basis: ["kiln is present", "cone is present"] }],
    warnings: [],
    condition: "sound",
    wellFormed: true,
  });
});

test("the built-in registry is the default", () => {
  const { formats } = createIdentifier()(Buffer.from('{"features":[],"type":"FeatureCollection"}'));
  expect(formats).toMatchObject([{ id: "jrid:0038", puid: "fmt/1367" }]);
});

test("each kind of bad input has its error", () => {
  expect(() => compilePattern('[{"KEY": "a"}]')).toThrow(PatternError);
  expect(() => createScanner("<html/>")).toThrow(SignatureFileError);
  expect(() => compilePattern(KILN)).toThrow(/text of a pattern file/);
  expect(() => compilePattern(kiln, { encodings: ["latin1"] })).toThrow(/UTF-8/);
  expect(() => createIdentifier()("{}")).toThrow(/Uint8Array/);
});

test("wholeFile does what --whole-file does", () => {
  const input = JSON.stringify([...KILN, { KEY: "name", EXISTS: null }]);
  const { stdout } = cli("json2pronom", ["-", "--target", "siegfried", "--whole-file"], { input });
  expect(compilePattern(input, { target: "siegfried", wholeFile: true }).text).toBe(stdout);
  expect(compilePattern(input, { target: "siegfried" }).text).not.toBe(stdout);
});
