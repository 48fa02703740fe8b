import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";

const MODELS = ["language", "encodings", "signature"];
const CORE = [...MODELS, "compiler", "runtime", "authoring", "collection", "version.ts"];
const ALL_BUT_CLI = [...CORE, "builtin-registry.ts", "api", "index.ts", "workbench", "html"];

/** What each part of src/ may import, beside itself and packages. `node` is Node's own modules. */
const MAY_IMPORT = {
  "version.ts": [],
  language: [],
  encodings: [],
  signature: [],
  html: [],
  // The two never meet: their agreement is evidence only while they are independent.
  compiler: MODELS,
  runtime: [...MODELS, "version.ts"],
  authoring: CORE.filter((part) => part !== "collection"),
  collection: [...CORE, "html"],
  "builtin-registry.ts": ["language", "node"],
  api: ALL_BUT_CLI,
  "index.ts": ALL_BUT_CLI,
  workbench: ALL_BUT_CLI,
  cli: [...ALL_BUT_CLI, "node"],
};

const SOURCE = join(ROOT, "src");
const FILES = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));

const partOf = (file) => file.split("/")[0];

function wrongImports(file, text) {
  const allowed = [partOf(file), ...MAY_IMPORT[partOf(file)]];
  const names = [...text.matchAll(/\b(?:from |import |import\(\s*|require\()"([^"\s]+)"/g)].map(
    ([, name]) => name,
  );
  return names.filter((name) => {
    if (isBuiltin(name)) return !allowed.includes("node");
    if (!name.startsWith(".") || name.endsWith("/package.json")) return false;
    return !allowed.includes(partOf(posix.join(posix.dirname(file), name)));
  });
}

test("every part of src has its rule", () => {
  expect(new Set(FILES.map(partOf))).toEqual(new Set(Object.keys(MAY_IMPORT)));
});

test("no file imports what its part may not", () => {
  const wrong = FILES.flatMap((file) =>
    wrongImports(file, readFileSync(join(SOURCE, file), "utf8")).map((name) => `${file}: ${name}`),
  );
  expect(wrong).toEqual([]);
});

test.each([
  ['import type { Plan } from "../../compiler/ir.ts";', "../../compiler/ir.ts"],
  ['export { run } from "../../cli/run.ts";', "../../cli/run.ts"],
  ['await import("node:fs");', "node:fs"],
  ['import "fs";', "fs"],
])("the runtime may not have %s", (text, name) => {
  expect(wrongImports("runtime/json/a.ts", text)).toEqual([name]);
});
