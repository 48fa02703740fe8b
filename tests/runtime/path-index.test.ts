import { expect, test } from "vitest";
import { PathIndex } from "../../src/runtime/match/path-index.ts";
import { toValue } from "../../src/runtime/value.ts";

const index = new PathIndex<string>();
index.add({ path: ["type"], tests: [{ op: "IS", value: "a" }] }, "is");
index.add({ path: ["type"], tests: [{ op: "STARTSWITH", text: "b" }] }, "starts");
index.add({ path: [null, "id"] }, "wildcard");
index.add({ path: [-1, "id"] }, "last");

test.each([
  [{ type: "a" }, ["is"]],
  [{ type: "bc" }, ["starts"]],
  [{ type: "c", id: 1 }, []],
  [{ x: {}, y: { id: null } }, ["wildcard"]],
  [
    [{}, { id: 1 }],
    ["last", "wildcard"],
  ],
  ["type", []],
])("%j meets only what is filed under its keys and values", (document, items) => {
  expect([...(index.collect(toValue(document)) ?? [])]).toEqual(items);
});
