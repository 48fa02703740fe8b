// The signatures for XML in each real engine.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runFido } from "../support/engines/fido.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { runTika } from "../support/engines/tika.ts";
import { compilePatterns, xmlFor } from "../support/signatures.ts";
import { wrongAnswers, XML_PATTERNS, xmlCase } from "../support/xml-cases.ts";

const ALL_CASES = fc.sample(xmlCase, { seed: 1776, numRuns: 600 });
const exported = (target) => compilePatterns(XML_PATTERNS, { target }).text;

test.each([
  ["DROID", runDroid, exported("droid"), (ids) => ids],
  ["siegfried", runSiegfried, xmlFor(XML_PATTERNS, "siegfried"), (ids) => ids],
  ["siegfried with DROID's file", runSiegfried, exported("droid"), (ids) => ids],
  ["fido", runFido, exported("fido"), (rows) => rows.map(({ puid }) => puid)],
  ["Tika", runTika, exported("tika"), ({ type }) => [type.replace(/.*x-xml-(\d).*/, "xml/$1")]],
])("%s names each spelling of a document, and no wrapper", (_, engine, xml, idsOf) => {
  // Tika gives an expression at the start of a file only 8 KiB.
  const cases = ALL_CASES.filter(({ rootOffset }) => engine !== runTika || rootOffset < 8000);
  expect(cases.length).toBeGreaterThan(550);
  const folder = folderWith({ ...cases.map(({ bytes }) => bytes), "a.xml": xml });
  const files = cases.map((_, at) => join(folder, String(at)));
  const found = engine(join(folder, "a.xml"), files);
  const ours = files.map((file) => idsOf(found.get(file)).filter((id) => id.startsWith("xml/")));
  expect(wrongAnswers(cases, ours).slice(0, 8)).toEqual([]);
});
