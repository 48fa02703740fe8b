import { expect, test } from "vitest";
import { describeMarker } from "../../src/language/describe-marker.ts";
import { implies } from "../../src/language/implication.ts";
import { writeMarker } from "../../src/language/write-marker.ts";
import { entryOf } from "../support/patterns.ts";
import { diagnosticsOf } from "./support.ts";

const at = (GOTO, tests = { IS: 6 }) => ({ GOTO, KEY: "cone", ...tests });
const markersOf = (...written) => entryOf(written).markers;

test.each([
  [["kilns", null], "kilns.*.cone is 6"],
  [[null], "*.cone is 6"],
  [["*", null, 0], '"*".*[0].cone is 6'],
])("GOTO %j is described, and written back", (path, words) => {
  const [marker] = markersOf(at(path));
  expect(describeMarker(marker)).toBe(words);
  expect(writeMarker(marker)).toEqual(at(path));
});

test.each([
  [[at(null)], "put null in a list"],
  [[at([null, null, null, null, null])], "name a key or a position"],
  [{ versionAt: null, markers: [at("a")] }, "put null in a list"],
  [{ versionAt: Array(5).fill(null), markers: [at("a")] }, "name a key or a position"],
])("%j is refused", (pattern, hint) => {
  expect(diagnosticsOf(JSON.stringify(pattern))).toMatchObject([
    { severity: "error", hint: expect.stringContaining(hint) },
  ]);
});

test("two markers under a wildcard do not add up to one", () => {
  const [start, end] = [{ STARTSWITH: "a" }, { ENDSWITH: "z" }];
  const apart = markersOf(at([null], start), at([null], end));
  const together = markersOf(at([null], { ...start, ...end }));
  expect(implies(apart, together)).toBe(false);
  expect(implies(together, apart)).toBe(true);
});

test("an element of a root list is no member of a root map", () => {
  expect(implies(markersOf(at([0])), markersOf(at([null])))).toBe(false);
});

test("versionAt takes a wildcard", () => {
  const versionAt = [null, "version"];
  expect(entryOf({ versionAt, markers: [at("a")] }).versionAt).toEqual(versionAt);
});
