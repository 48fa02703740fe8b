import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { hasByteSignature } from "../../src/compiler/plan-entries.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { cli, folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { compileWithDroid } from "../support/engines/droid-compiler.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { KILN } from "../support/patterns.ts";
import { sharedPath } from "../support/shared-data.ts";

const submissions = builtinRegistry.entries
  .filter((entry) => !isCoreId(entry.id) && hasByteSignature(entry))
  .map((entry) => ({
    entry,
    record: JSON.parse(compile(buildRegistry([entry]), { target: "pronom" }).text),
  }));

test("every entry's submission fits PRONOM's schema once it has ids", () => {
  const schema = JSON.parse(readFileSync(sharedPath("pronom", "signature-schema.json"), "utf8"));
  const validate = new Ajv({ strict: false }).compile(schema);
  for (const { entry, record } of submissions) {
    validate({
      ...record,
      fileFormatID: 1,
      identifiers: [...record.identifiers, { identifierType: "PUID", identifierText: "fmt/9999" }],
      internalSignatures: record.internalSignatures.map((each, at) => ({
        ...each,
        signatureID: at,
      })),
    });
    expect(validate.errors, entry.id).toBeNull();
  }
});

test("DROID compiles every entry's sequences, and they find its examples", () => {
  const signatures = submissions.flatMap(({ entry, record }) =>
    record.internalSignatures.map((signature) => ({ ...signature, entry })),
  );
  const examples = submissions.flatMap(({ entry }) =>
    entry.examples
      .map((text, at) => ({ entry, text, name: `${entry.id.replace(":", "-")}-${at + 1}` }))
      .filter(({ text }) => readDocument(Buffer.from(text)).syntax?.startsWith("json")),
  );
  const folder = folderWith({
    "all.xml": compileWithDroid(signatures),
    ...Object.fromEntries(examples.map(({ name, text }) => [name, text])),
  });
  const found = runDroid(
    join(folder, "all.xml"),
    examples.map(({ name }) => join(folder, name)),
  );
  const entryOf = (puid) => signatures[Number(puid.slice("t/".length)) - 1].entry;
  const missed = examples.filter(
    ({ entry, name }) => !found.get(join(folder, name)).map(entryOf).includes(entry),
  );
  expect(missed.map(({ name }) => name)).toEqual([]);
});

test.each([
  ["Kiln", KILN],
  ["a root list", [{ INDEX: 0, KEY: "kiln", IS: ["a", 6] }]],
  ["text beyond ASCII", [{ KEY: "四", STARTSWITH: "https://é.example/a" }]],
  ["many markers", [...KILN, { KEY: "a", ISTYPE: "map" }, { KEY: "v", IS: 2, NEAR: "end" }]],
])("the samples beside a submission for %s are found, and look-alikes are not", (_, pattern) => {
  const others = {
    "page.html": '<p>Use "kiln": 1 and "cone": 6</p>',
    "list.json": '[{"kiln":1,"cone":6}]',
    "map.json": '{"kiln":["a",6]}',
  };
  const folder = folderWith({ "pattern.json": JSON.stringify(pattern), ...others });
  const args = ["pattern.json", "--name", "Kiln", "--target", "pronom", "-o", "out"];
  expect(cli("json2pronom", args, { cwd: folder }).status).toBe(0);
  const record = JSON.parse(readFileSync(join(folder, "out", "kiln.json"), "utf8"));
  const xml = join(folderWith({ "s.xml": compileWithDroid(record.internalSignatures) }), "s.xml");
  const samples = readdirSync(join(folder, "out", "files")).map((name) =>
    join(folder, "out", "files", name),
  );
  expect(samples.length).toBeGreaterThan(10);
  const files = [...samples, ...Object.keys(others).map((name) => join(folder, name))];
  for (const engine of [runDroid, runSiegfried]) {
    const found = engine(xml, files);
    expect(files.filter((file) => found.get(file).length > 0)).toEqual(samples);
  }
});
