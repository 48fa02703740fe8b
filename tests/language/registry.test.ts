import { expect, test } from "vitest";
import { buildRegistry } from "../../src/language/registry.ts";
import { entryOf } from "../support/patterns.ts";

/** An entry that needs each of the keys. */
function entry(id, keys, supersedes = []) {
  return entryOf({ id, supersedes, markers: keys.map((KEY) => ({ KEY, EXISTS: null })) });
}

function prioritiesOf(...entries) {
  const { priorities } = buildRegistry(entries);
  return Object.fromEntries([...priorities].map(([id, lower]) => [id, [...lower]]));
}

test("entries are ordered by id", () => {
  const { entries } = buildRegistry([entry("b", ["x"]), entry("c", ["y"]), entry("a", ["z"])]);
  expect(entries.map(({ id }) => id)).toEqual(["a", "b", "c"]);
});

test("a narrower rule has priority; equal and overlapping rules have none", () => {
  expect(
    prioritiesOf(
      entry("wide", ["x"]),
      entry("twin", ["x"]),
      entry("xy", ["x", "y"]),
      entry("yz", ["y", "z"]),
    ),
  ).toEqual({ wide: [], twin: [], xy: ["twin", "wide"], yz: [] });
});

test("a marker under a key is narrower than that key", () => {
  const inner = entryOf({ id: "inner", markers: [{ GOTO: "x", KEY: "y", EXISTS: null }] });
  expect(prioritiesOf(entry("outer", ["x"]), inner)).toEqual({ inner: ["outer"], outer: [] });
});

test("stated and derived priorities chain, and unknown ids are dropped", () => {
  expect(
    prioritiesOf(entry("a", ["z"], ["b", "absent"]), entry("b", ["x", "y"]), entry("c", ["x"])),
  ).toEqual({ a: ["b", "c"], b: ["c"], c: [] });
});

test("core entries take no part in priorities", () => {
  expect(prioritiesOf(entry("jrid:JSON", []), entry("a", ["x"]))).toEqual({ a: [] });
});

test.each([
  ["itself", [entry("a", ["x"], ["a"])], /through a$/],
  ["a narrower rule", [entry("a", ["x"], ["b"]), entry("b", ["x", "y"])], /through a, b$/],
  [
    "one that leads back to it",
    [
      entry("a", ["x"], ["b"]),
      entry("b", ["y"], ["c"]),
      entry("c", ["z"], ["a", "d"]),
      entry("d", ["w"]),
    ],
    /through a, b, c$/,
  ],
])("an entry cannot supersede %s", (_, entries, message) => {
  expect(() => buildRegistry(entries)).toThrow(message);
});

test("a repeated id names both files", () => {
  const entries = ["one.yaml", "two.yaml"].map((file) => ({ ...entry("a", ["x"]), file }));
  expect(() => buildRegistry(entries)).toThrow(/one\.yaml.*two\.yaml/);
});

test("a container is ranked only against those that test the same member", () => {
  const zipped = (id, keys, member, requires) => ({
    ...entry(id, keys),
    container: { members: [member].flat(), requires: requires ?? [] },
  });
  expect(
    prioritiesOf(
      entry("plain", ["x"]),
      entry("plain-narrow", ["x", "y", "z"]),
      zipped("wide", ["x"], ["a.json", "*/a.json"]),
      zipped("in-folder", ["x"], "*/a.json"),
      zipped("more-keys", ["x", "y"], "a.json"),
      zipped("more-members", ["x"], "a.json", ["b.png"]),
      zipped("elsewhere", ["x", "y"], "b.json"),
    ),
  ).toEqual({
    plain: [],
    "plain-narrow": ["plain"],
    wide: [],
    "in-folder": ["wide"],
    "more-keys": ["wide"],
    "more-members": ["wide"],
    elsewhere: [],
  });
});
