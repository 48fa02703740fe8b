import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { parse as parseJsonc } from "jsonc-parser";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { ROOT } from "../support/cli.ts";
import { KILN } from "../support/patterns.ts";

const read = (...parts) => readFileSync(join(ROOT, ...parts), "utf8");
const validate = new Ajv2020({ strict: false }).compile(
  JSON.parse(read("dist", "pattern.schema.json")),
);

test.each(["patterns", "registry"])("the schema accepts every file in %s", (folder) => {
  const names = readdirSync(join(ROOT, folder));
  const parse = (name) => (name.endsWith(".yaml") ? parseYaml : parseJsonc)(read(folder, name));
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !validate(parse(name)))).toEqual([]);
});

test.each([
  [[]],
  [[{ KEY: "kiln", STARTWITH: "a" }]],
  [[{ KEY: 1, EXISTS: null }]],
  [[{ KEY: "kiln", ISTYPE: "text" }]],
  [[{ KEY: "kiln", EXISTS: null, NEAR: "start" }]],
  [[{ ANY: [[{ KEY: "kiln", HAS: { EXISTS: null } }]] }]],
  [{ name: "Kiln" }],
  [{ markers: KILN, layout: "tight" }],
  [{ markers: KILN, id: "two words" }],
  [{ markers: KILN, syntaxes: ["csv"] }],
])("the schema rejects %j", (pattern) => {
  expect(validate(pattern)).toBe(false);
});
