// What a browser page does: scan, enrich and report with no file system.
import { deflateSync, inflateSync } from "node:zlib";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { enrichReport } from "../../src/collection/enrich/enrich.ts";
import { Tally } from "../../src/collection/enrich/tally.ts";
import { createInspector } from "../../src/collection/inspect/inspector.ts";
import { Study } from "../../src/collection/study.ts";
import { bytesOf, hasStrayBytes, textOf } from "../../src/encodings/stray-bytes.ts";
import { registryOf } from "../runtime/support.ts";
import { finderOf, host, inMemory } from "../support/in-memory.ts";
import { zipOf } from "../support/reports.ts";

const KILN = '{"kiln":"2"}';
const registry = registryOf([{ id: "local/k", name: "Kiln", markers: [{ KEY: "kiln", IS: "2" }] }]);
const FILES = { "k.json": Buffer.from(KILN), "a.zip": zipOf({ "in/k.json": KILN }) };

test("files and members are inspected, and counted for a page", () => {
  const packing = {
    pack: (text) => deflateSync(text).toString("base64"),
    unpack: (packed) => inflateSync(Buffer.from(packed, "base64")).toString(),
  };
  const study = new Study({ packing });
  const inspect = createInspector(registry, { archives: true, ...study.needs }, host);
  const records = Object.entries(FILES)
    .map(([path, bytes]) => inMemory(path, bytes))
    .flatMap((file) => [...inspect.withMembers(file, inspect(file))]);
  for (const record of records) study.add(record, record.path);
  expect(records.map(({ path, matches, hash }) => [path, matches[0]?.id, hash])).toEqual([
    ["k.json", "local/k", bytesToHex(sha256(KILN))],
    ["a.zip", undefined, bytesToHex(sha256(FILES["a.zip"]))],
    ["a.zip#in/k.json", "local/k", bytesToHex(sha256(KILN))],
  ]);
  expect(study.census.files.count).toBe(3);
});

test("a report is enriched from a folder that is known only by its names", () => {
  const paths = ["C:\\old\\k.json", "C:\\old\\a.zip#in/k.json", "C:\\old\\gone.json"];
  const report = `FILE_PATH,PUID\n${paths.map((path) => `${path},\n`).join("")}`;
  const warnings = [];
  const tally = new Tally((warning) => warnings.push(warning));
  const parts = enrichReport(inMemory("report.csv", Buffer.from(report)).open(), {
    registry,
    host,
    tally,
    scan: { registryDigest: "sha256:0" },
    options: {},
    finder: finderOf(FILES),
  });
  expect(Buffer.concat([...parts]).toString()).toBe(
    `FILE_PATH,PUID\n${paths[0]},local/k\n${paths[1]},local/k\n${paths[2]},\n`,
  );
  expect(warnings).toEqual([`${paths[2]}: not found`]);
});

test("any bytes of a report come back from its text, and only UTF-8 reads as characters", () => {
  const edges = [
    0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...edges), { maxLength: 8 }), (list) => {
      const bytes = Uint8Array.from(list);
      const text = textOf(bytes);
      expect(bytesOf(text)).toEqual(bytes);
      expect(hasStrayBytes(text)).toBe(!Buffer.from(Buffer.from(bytes).toString()).equals(bytes));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
