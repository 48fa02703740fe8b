import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";

function workshop() {
  const cwd = folderWith({
    "a.kiln": '{"kiln": "gas", "cone": 6}',
    "schema.json": '{"required": ["kilnVersion"]}',
    "empty.yaml": "",
  });
  return { cwd, run: (line) => cli("json2pronom", ["infer", ...line.split(" ")], { cwd }) };
}

test.each(["out.yaml", "out.json"])("-o replaces %s only while it is unedited", (name) => {
  const { cwd, run } = workshop();
  const read = () => readFileSync(join(cwd, name), "utf8");
  expect(run(`a.kiln -o ${name}`).status).toBe(0);
  writeFileSync(join(cwd, name), `\ufeff${read().replaceAll("\n", "\r\n")}`);
  expect(run(`a.kiln --name Kiln -o ${name}`).status).toBe(0);
  const edited = read().replace("Kiln", "Oven");
  writeFileSync(join(cwd, name), edited);
  const { status, stderr } = run(`a.kiln -o ${name}`);
  expect([status, stderr, read()]).toEqual([1, expect.stringContaining("--force"), edited]);
  expect(run(`a.kiln --force -o ${name}`).status).toBe(0);
  expect(read()).not.toContain("Oven");
});

test("--schema needs no sample, and a name in .json gets JSON", () => {
  const { cwd, run } = workshop();
  expect(run("--schema schema.json -o out.JSON").status).toBe(0);
  const { markers } = JSON.parse(readFileSync(join(cwd, "out.JSON"), "utf8"));
  expect(markers).toEqual([{ KEY: "kilnVersion", EXISTS: null }]);
});

test.each([
  ["a.kiln -o empty.yaml", 0, "one-sample"],
  ["--name Kiln", 2, "or give --schema"],
  ["--schema a.kiln", 1, "not a JSON Schema"],
  ["--schema schema.json --force -o schema.json", 1, "would overwrite the input"],
])("infer %s exits %i", (line, code, message) => {
  const { status, stderr } = workshop().run(line);
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});
