// Measures `infer` on files that it was not given: another repository's, or a schema's test documents.
// It also tries each rule from samples on the sibling formats. `--verbose` lists each rule that misses a file or claims many.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { builtinRegistry as registry } from "../src/builtin-registry.ts";
import { describeMarker } from "../src/language/describe-marker.ts";
import { buildRegistry } from "../src/language/registry.ts";
import { readDocument } from "../src/runtime/document.ts";
import { childOf } from "../src/runtime/value.ts";
import { sharedFiles, sharedPath } from "../tests/support/shared-data.ts";
import { readLabels } from "./accuracy/labels.ts";
import { type Floors, summarise } from "./inference/figures.ts";
import { trySiblings } from "./inference/siblings.ts";
import {
  type Labelled,
  leaveEachSourceOut,
  ruleFrom,
  type Trial,
  tryRule,
} from "./inference/trials.ts";

const FROM_SAMPLES: Floors = { leastRules: 34, leastFound: 72, mostClaimed: 0.2 };
const FROM_XML: Floors = { leastRules: 20, leastFound: 70, mostClaimed: 0.2 };
const FROM_SCHEMAS: Floors = { leastRules: 125, leastFound: 95, mostClaimed: 0.2 };

const repositories = new Map(["wild", "xml"].flatMap(readRepositories));
const wild = readLabelled("wild");
const tests = readLabelled("schemastore/test");
const [wildIds, testIds] = [readLabels("wild").folders, readLabels("schemastore").folders];

// Any file of another folder is unrelated, even a JSON Schema that is filed under its subject, unless
// the labels say that a folder of SchemaStore's holds the very same format.
function unrelatedTo(type: string): Labelled[] {
  const id = wildIds[type]?.[0] ?? "";
  const lookAlikes = tests.filter((file) => !testIds[`test/${file.type}`]?.includes(id));
  return [...wild.filter((file) => file.type !== type), ...lookAlikes];
}

const bySource = leaveEachSourceOut(wild, unrelatedTo, registry);
report("From samples, each repository left out in turn", bySource, FROM_SAMPLES);

const xml = readLabelled("xml");
const otherXml = (type: string) => xml.filter((file) => file.type !== type);
const byXmlSource = leaveEachSourceOut(xml, otherXml, registry);
report("From XML samples, each repository left out in turn", byXmlSource, FROM_XML);

console.log(
  "From all the samples of a format, tried on the other formats that those can tell from it",
);
for (const [title, known] of [
  ["With the registry", registry],
  ["With no registry", buildRegistry([])],
] as const) {
  const { rules, pairs, claims } = trySiblings(wild.map(byFormat), known);
  console.log(`  ${title}: ${rules} rules claim ${claims.length} of ${pairs} files (none allowed)`);
  for (const claim of claims) console.log(`    ${claim}`);
  if (claims.length > 0) process.exitCode = 1;
}

const schemas = sharedFiles("schemastore/schemas/json");
const bySchema = schemas.flatMap((name) => {
  const rule = ruleFrom([], { registry, schema: { name, bytes: readFileSync(name) } });
  const type = basename(name, ".json");
  const own = tests.filter((file) => file.type === type);
  const others = [...wild, ...tests.filter((file) => file.type !== type)];
  return rule ? tryRule(type, rule, own, others) : [];
});
report(`From ${schemas.length} schemas, with no samples`, bySchema, FROM_SCHEMAS);

/** Some folders hold a JSON Schema, and are named for what that describes. */
function byFormat(file: Labelled): Labelled {
  const address = childOf(file.document.value, "$schema");
  return /json-schema\.org/.test(String(address)) && file.type.endsWith("-schema")
    ? { ...file, type: "json-schema" }
    : file;
}

function report(title: string, trials: readonly Trial[], floors: Floors): void {
  console.log(title);
  for (const { type, rule, wanted, missed, claimed } of trials) {
    if (!process.argv.includes("--verbose") || (missed.length === 0 && claimed.length < 5))
      continue;
    const folders = [...new Set(claimed.map((name) => basename(dirname(name))))].slice(0, 3);
    console.log(
      `  ${type}: missed ${missed.length} of ${wanted}, claimed ${claimed.length} ${folders}`,
    );
    console.log(`    ${rule?.markers.map(describeMarker).join("; ") ?? "no rule"}`);
  }
  const { lines, hold } = summarise(trials, floors);
  console.log(lines.map((line) => `  ${line}`).join("\n"));
  if (!hold) process.exitCode = 1;
}

/** By the absolute path of each file. */
function readRepositories(folder: string): [string, string | undefined][] {
  const lines = readFileSync(sharedPath(`${folder}.tsv`), "utf8")
    .trim()
    .split(/\r?\n/);
  const [head = [], ...rows] = lines.map((line) => line.split("\t"));
  const [file, repository] = [head.indexOf("file"), head.indexOf("repo")];
  return rows.map((row) => [sharedPath(folder, row[file] ?? ""), row[repository]]);
}

/** A file's type is the name of its folder. */
function readLabelled(folder: string): Labelled[] {
  return sharedFiles(folder).flatMap((name) => {
    const bytes = readFileSync(name);
    const document = readDocument(bytes);
    const [type, source = folder] = [basename(dirname(name)), repositories.get(name)];
    return document.syntax ? [{ name, bytes, document, type, source }] : [];
  });
}
