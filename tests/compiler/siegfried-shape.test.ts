// What keeps siegfried quick. `npm run bench -- siegfried` measures it; this holds the shapes.
import { expect, test } from "vitest";
import { checkSignatures } from "../../src/authoring/check/check-signatures.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { compilePatterns } from "../support/signatures.ts";

/** The bundled matcher without a window stands in for siegfried, which reads all of a file. */
function findsFarIn(marker, member, options = {}) {
  const { file } = compilePatterns([[marker]], { target: "siegfried", ...options });
  const text = `{"pad":"${"x".repeat(100_000)}",${member}}`;
  return createScanner(file, { maxBytes: -1 }).scan(Buffer.from(text)).length > 0;
}

test("a rare key, or a common one with a rare value, is found anywhere", () => {
  expect(findsFarIn({ KEY: "kiln", EXISTS: null }, '"kiln":1')).toBe(true);
  expect(findsFarIn({ KEY: "type", IS: "Stoneware" }, '"type": "Stoneware"')).toBe(true);
});

test("a common key is looked for in the first 64 KiB, unless the whole file is asked for", () => {
  const marker = { KEY: "version", IS: 3 };
  expect(findsFarIn(marker, '"version":3')).toBe(false);
  expect(findsFarIn(marker, '"version":3', { wholeFile: true })).toBe(true);
});

test("the registry's signatures for siegfried agree with the parser on its examples", () => {
  const entries = builtinRegistry.entries.filter(({ container }) => !container);
  const registry = { ...builtinRegistry, entries };
  const { file } = compile(registry, { target: "siegfried" });
  const { problems, documents } = checkSignatures(registry, file, { isQuick: true });
  expect(problems).toEqual([]);
  expect(documents).toBeGreaterThan(entries.length);
}, 120_000);
