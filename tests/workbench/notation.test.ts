import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeMarker } from "../../src/language/write-marker.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { allHold } from "../../src/runtime/match/evaluate.ts";
import { notationOf } from "../../src/workbench/notation.ts";
import { OPERATOR_EXAMPLES } from "../../src/workbench/operator-examples.ts";
import { rewritePattern } from "../../src/workbench/worker/rewrite-pattern.ts";
import { ROOT } from "../support/cli.ts";
import { entryOf } from "../support/patterns.ts";

function meaningOf(text) {
  const { span, markers, ...fields } = entryOf(text);
  return { ...fields, markers: markers.map(writeMarker) };
}

function expectRoundTrip(text) {
  const json = rewritePattern(text, "JSON");
  const yaml = rewritePattern(json, "YAML");
  expect(() => JSON.parse(json)).not.toThrow();
  expect([notationOf(json), notationOf(yaml)]).toEqual(["JSON", "YAML"]);
  expect([meaningOf(json), meaningOf(yaml)]).toEqual([meaningOf(text), meaningOf(text)]);
}

test("registry entries mean the same in either notation", () => {
  const folder = join(ROOT, "registry");
  const names = readdirSync(folder).filter((name, at) => name.endsWith(".yaml") && at % 4 === 0);
  expect(names.length).toBeGreaterThan(50);
  for (const name of names) expectRoundTrip(readFileSync(join(folder, name), "utf8"));
});

test.each([
  '- { KEY: "1.0", IS: 9007199254740993 }',
  '- { KEY: "null", IS: ["true", "a, b", "#", "@id", "", {}, []] }',
  '{ KEY: "a\\nb", IS: { "x: y": "\\u202e\\u0000" } }',
  "version: 2.0\nmarkers: [{ KEY: a, IS: 1e3 }]\nexamples: [{ a: 1000.0, b: [2.50] }]",
])("so does %s", (text) => expectRoundTrip(text));

test.each(Object.entries(OPERATOR_EXAMPLES))("the help on %s is true", (name, example) => {
  const { markers } = entryOf(`- ${example.YAML}`);
  expect(markers.map(writeMarker)).toEqual([JSON.parse(example.JSON)]);
  expect(JSON.parse(example.JSON)).toHaveProperty(name);
  expect(allHold(markers, readDocument(Buffer.from(example.holdsIn)).value)).toBe(true);
});
