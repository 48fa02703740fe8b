import { expect, test } from "vitest";
import { createIdentifier } from "../../src/index.ts";

function idsOf(text, value) {
  const patterns = [
    JSON.stringify({ id: "dev/1", name: "Kiln", markers: [{ KEY: "kiln", IS: value }] }),
  ];
  return createIdentifier({ patterns, builtin: false })(Buffer.from(text)).formats.map(
    ({ id }) => id,
  );
}

test.each([
  ['kiln: "a\nb\n\nc"\ncone: 6\n', "a b\nc"],
  ["kiln: 'a\r\nb'\r\ncone: 6\r\n", "a b"],
  ['kiln:\n  - - note: "a\n  b\n\tc"\n      cone: 6\n', [[{ note: "a b c", cone: 6 }]]],
  ["kiln: [\n1,\n2\n]\ncone: 6\n", [1, 2]],
])("lines without their indent are read as PyYAML reads them: %j", (text, value) => {
  expect(idsOf(text, value)).toEqual(["dev/1"]);
});

test.each([
  ["a string that never ends", 'kiln: "a\ncone: 6\n'],
  ["a list that never ends", "kiln: [\ncone: 6\n"],
  ["too many such lines", `kiln: "${"a\n".repeat(100_000)}"`],
])("%s is not YAML", (_, text) => expect(idsOf(text, "a")).toEqual([]));
