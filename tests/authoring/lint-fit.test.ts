import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { reportFittedMarkers } from "../../src/authoring/lint/lint-fit.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { reportWeakRule } from "../../src/language/strength.ts";
import { entryOf } from "../support/patterns.ts";

const has = (KEY) => ({ KEY, EXISTS: null });
const UUID = "3f2b8c1e-9d4a-4c7b-8e15-0a6d2f9b7c31";

test.each([
  [{ KEY: "createdBy", IS: "A. Potter" }, "the author"],
  [{ KEY: "fired", IS: "2024-03-04T10:00:00Z" }, "a date"],
  [{ KEY: "fired", STARTSWITH: "2024-03-04" }, "a date"],
  [{ KEY: "fired", IS: 1709546400 }, "a serial number"],
  [{ KEY: "id", IS: `bundle--${UUID}` }, "a UUID"],
  [{ GOTO: ["kilns", UUID], ...has("cone") }, "a UUID"],
  [{ KEY: "to", HAS: { IS: "potter@example.org" } }, "an e-mail address"],
  [{ KEY: "log", STARTSWITH: "C:\\Kilns" }, "a path"],
  [{ KEY: "title", IS: "Monday" }, "own text"],
  [{ KEY: "name", IS: "Monday" }, "the name of one document"],
  [{ KEY: "itemCount", IS: 12 }, "a count"],
  [{ GOTO: ["readings", 17], ...has("cone") }, "one position"],
  [{ KEY: "version", IS: 1.2 }, "one version"],
  [{ KEY: "generator", STARTSWITH: "Potter 2.9.3" }, "one version"],
  [{ KEY: "$schema", IS: "https://example.org/kiln/v1.2.0/log.json" }, "one version"],
  [{ KEY: "$schema", IS: "https://example.org/kiln-1.2.json" }, "one version"],
])("%j is fitted to one sample", (marker, words) => {
  const messages = reportFittedMarkers(entryOf([marker])).map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining(words)]);
});

test.each([
  [[{ KEY: "id", STARTSWITH: "bundle--" }]],
  [[{ KEY: "version", STARTSWITH: "1." }]],
  [[{ KEY: "version", IS: 3 }]],
  [[{ KEY: "formatId", IS: UUID }]],
  [[{ KEY: "author", ISTYPE: "string" }]],
  [[{ ANY: ["1.0", "1.1"].map((IS) => ({ KEY: "version", IS })) }]],
  [{ version: "1.1", markers: [{ KEY: "version", IS: "1.1" }] }],
  [{ name: "Kiln Log", markers: [{ KEY: "creator", IS: "Kiln Studio" }] }],
])("%j is not", (pattern) => {
  expect(reportFittedMarkers(entryOf(pattern))).toEqual([]);
});

test.each([
  [true, [has("nodes")]],
  [true, [has("items"), { KEY: "status", IS: "ok" }]],
  [true, [{ KEY: "url", REGEX: "^https?://\\w+" }]],
  [true, [{ ANY: [has("glazeRecipe"), has("layers")] }]],
  [true, [has("layers"), { KEY: "glazeRecipe", NOEXIST: null }]],
  [false, [has("glazeRecipe")]],
  [false, [{ KEY: "type", IS: "Firing" }]],
  [true, [has("nodes"), has("edges")]],
  [false, [has("nodes"), has("edges"), has("layers")]],
])("weak is %s for %j", (isWeak, markers) => {
  expect(reportWeakRule(entryOf(markers)).length > 0).toBe(isWeak);
});

test("a rule for a member of a ZIP file needs no rare key", () => {
  const entry = entryOf({ container: { member: "kiln/log.json" }, markers: [has("nodes")] });
  expect(reportWeakRule(entry)).toEqual([]);
});

test("the released registry is not nagged at", () => {
  const lines = readFileSync(
    new URL("../compatibility/released/36f95db/registry.jsonl", import.meta.url),
    "utf8",
  );
  const entries = lines
    .trim()
    .split("\n")
    .flatMap((line) => parsePattern(JSON.parse(line).source).entries);
  const flagged = entries
    .filter(({ id }) => !isCoreId(id))
    .flatMap((entry) =>
      [...reportWeakRule(entry), ...reportFittedMarkers(entry)].map(
        ({ code }) => `${entry.id} ${code}`,
      ),
    );
  expect(entries.length).toBeGreaterThan(200);
  // Each has a branch that everyday keys satisfy, such as `type` with `properties`.
  expect(flagged).toEqual([
    "jrid:0007 weak-rule",
    "jrid:0009 too-generic",
    "jrid:0013 weak-rule",
    "jrid:0025 weak-rule",
    "jrid:1206 weak-rule",
    "jrid:1221 too-generic",
    "jrid:1230 weak-rule",
  ]);
});
