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
  browser: CORE,
  workbench: [...ALL_BUT_CLI, "browser"],
  survey: [...CORE, "builtin-registry.ts", "browser", "html"],
  cli: [...ALL_BUT_CLI, "node"],
};

const SOURCE = join(ROOT, "src");
const FILES = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));

const partOf = (file) => file.split("/")[0];

const textOf = (file) => readFileSync(join(SOURCE, file), "utf8");
const resolve = (file, name) => posix.join(posix.dirname(file), name);

/** Imports of types, re-exports and dynamic imports count too. */
function importsIn(text) {
  const found = text.matchAll(/\b(?:from |import |import\(\s*|require\()"([^"\s]+)"/g);
  return [...found].map(([, name]) => name);
}

/** For each file, the files of src/ that it imports. */
function graphOf(texts) {
  const own = (file) => importsIn(texts[file]).filter((name) => name.startsWith("."));
  return new Map(
    Object.keys(texts).map((file) => [file, own(file).map((name) => resolve(file, name))]),
  );
}

const GRAPH = graphOf(Object.fromEntries(FILES.map((file) => [file, textOf(file)])));

function circlesIn(graph) {
  const [circles, done] = [[], new Set()];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" > "));
    else if (!done.has(file)) {
      for (const next of new Set(graph.get(file))) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

const isOwnedBySyntax = (file) => /^\w+\/syntax\/\w+\//.test(file);
const TABLES = [
  "runtime/syntax/readers.ts",
  "compiler/syntax/compilers.ts",
  "authoring/syntax/syntaxes.ts",
];
/** It keeps outlines of documents as JSON text, whatever syntax they were read from. */
const EXEMPT = "collection/groups/outline.ts";

function importsPastTables(graph) {
  return [...graph]
    .filter(([file]) => ![...TABLES, EXEMPT].includes(file))
    .filter(([file]) => !isOwnedBySyntax(file))
    .flatMap(([file, imported]) =>
      imported.filter(isOwnedBySyntax).map((own) => `${file}: ${own}`),
    );
}

function wrongImports(file, text) {
  const allowed = [partOf(file), ...MAY_IMPORT[partOf(file)]];
  return importsIn(text).filter((name) => {
    if (isBuiltin(name)) return !allowed.includes("node");
    if (!name.startsWith(".") || name.endsWith("/package.json")) return false;
    return !allowed.includes(partOf(resolve(file, name)));
  });
}

test("every part of src has its rule", () => {
  expect(new Set(FILES.map(partOf))).toEqual(new Set(Object.keys(MAY_IMPORT)));
});

test("no file imports what its part may not", () => {
  const wrong = FILES.flatMap((file) =>
    wrongImports(file, textOf(file)).map((name) => `${file}: ${name}`),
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

test("no file imports itself, directly or through others", () => {
  expect(circlesIn(GRAPH)).toEqual([]);
});

test.each([
  'import type { A } from "../a.ts";',
  'export { a } from "../a.ts";',
  'await import("../a.ts");',
  'type A = import("../a.ts").A;',
])("a circle can be closed by %s", (text) => {
  const graph = graphOf({
    "a.ts": 'import "./b.ts";',
    "b.ts": 'import "./c/c.ts";',
    "c/c.ts": text,
  });
  expect(circlesIn(graph)).toEqual(["a.ts > b.ts > c/c.ts > a.ts"]);
});

test("a syntax's own files are imported only by syntaxes and by their table", () => {
  expect(importsPastTables(GRAPH)).toEqual([]);
});

test("an import that goes round a table of syntaxes is found", () => {
  const graph = graphOf({
    "runtime/a.ts": 'import "./syntax/json/read.ts";',
    "runtime/syntax/readers.ts": 'import "./json/read.ts";',
  });
  expect(importsPastTables(graph)).toEqual(["runtime/a.ts: runtime/syntax/json/read.ts"]);
});
