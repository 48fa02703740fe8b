import { expect, test } from "vitest";
import { buildRegistry } from "../../src/language/registry.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { entryOf } from "../support/patterns.ts";

const filler = '{"x":1},'.repeat(5000);
const markers = [{ GOTO: ["runs", null], KEY: "cone", IS: 6 }];

test.each([
  [[null, "v"], '{"a":{},"b":{"v":"1.2"},"c":{"v":"3"},"runs":[{"cone":6}]}', "1.2"],
  [["runs", null, "v"], `{"runs":[${filler}{"v":2},${filler}{"cone":6,"v":3},${filler}0]}`, "2"],
  [["runs", null, "v"], '{"runs":{"a":{"v":{}},"b":{"v":2.0},"c":{"cone":6}}}', "2.0"],
  [["tools", null], '{"tools":{"a":true,"b":"7"},"runs":[{"cone":6}]}', "7"],
  [["runs", null, "v"], "runs:\n  - cone: 6\n  - v: '4'\n", "4"],
  [["runs", null, "v"], '{"runs":[{"cone":6}]}', undefined],
])("versionAt %j gives the first version stated (case %#)", (versionAt, text, version) => {
  const registry = buildRegistry([{ ...entryOf(markers), versionAt }]);
  const { matches } = createIdentifier(registry).identify(Buffer.from(text));
  expect(matches.map((match) => match.version)).toEqual([version]);
});
