// What keeps siegfried quick. `npm run bench -- siegfried` measures it; this holds the shapes.
import { expect, test } from "vitest";
import { checkSignatures } from "../../src/authoring/check/check-signatures.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { compilePatterns } from "../support/signatures.ts";

/** The bundled matcher without a window stands in for siegfried, which reads all of a file. */
function findsAfter(padding, marker, member, options = {}) {
  const { file } = compilePatterns([[marker]], { target: "siegfried", ...options });
  const text = `{"pad":"${"x".repeat(padding)}",${member}}`;
  return createScanner(file, { maxBytes: -1 }).scan(Buffer.from(text)).length > 0;
}

test.each([
  [{ KEY: "kiln", EXISTS: null }, '"kiln":1'],
  [{ KEY: "type", IS: "Stoneware" }, '"type": "Stoneware"'],
  [{ KEY: "version", IS: 3 }, '"version":3'],
])("%j is looked for in the first 64 KiB, unless the whole file is asked for", (marker, member) => {
  expect(findsAfter(65_000, marker, member)).toBe(true);
  expect(findsAfter(100_000, marker, member)).toBe(false);
  expect(findsAfter(100_000, marker, member, { wholeFile: true })).toBe(true);
});

test("a marker near the end is looked for in the last 64 KiB", () => {
  expect(findsAfter(100_000, { KEY: "kiln", IS: 1, NEAR: "end" }, '"kiln":1')).toBe(true);
});

test("the start of one key does not pass with the closing quote of another", () => {
  const marker = { ANY: ["packageManager", "bin"].map((KEY) => ({ KEY, EXISTS: null })) };
  expect(findsAfter(0, marker, '"packageManager":1')).toBe(true);
  expect(findsAfter(0, marker, '"package":1')).toBe(false);
});

test("the key type is searched for with its value, whatever white space parts them", () => {
  const marker = { KEY: "type", IS: "Stoneware" };
  const { text } = compilePatterns([[marker]], { target: "siegfried" });
  expect(text).toContain(`>${Buffer.from(': "St').toString("hex").toUpperCase()}<`);
  for (const colon of [":", " : ", ":\n\t\t", `${" ".repeat(20)}:`])
    expect(findsAfter(0, marker, `"type"${colon}"Stoneware"`)).toBe(true);
  expect(findsAfter(0, marker, '"type":"Steel","clay":"Stoneware"')).toBe(false);
});

test("the registry's signatures for siegfried agree with the parser on its examples", () => {
  const entries = builtinRegistry.entries.filter(({ container }) => !container);
  const registry = { ...builtinRegistry, entries };
  const { file } = compile(registry, { target: "siegfried" });
  const { problems, documents } = checkSignatures(registry, file, { isQuick: true });
  expect(problems).toEqual([]);
  expect(documents).toBeGreaterThan(entries.length);
}, 120_000);
