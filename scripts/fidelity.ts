// Runs the registry's signatures in real DROID and siegfried, and compares them with the runtime.
// It takes the shared data, or the files and folders given as arguments.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { builtinRegistry } from "../src/builtin-registry.ts";
import { walk } from "../src/cli/walk.ts";
import { compile } from "../src/compiler/compile.ts";
import { DROID_WINDOW } from "../src/signature/model.ts";
import { writeSignatureXml } from "../src/signature/write-xml.ts";
import { runDroid } from "../tests/support/engines/droid.ts";
import { runSiegfried } from "../tests/support/engines/siegfried.ts";
import { sharedFiles } from "../tests/support/shared-data.ts";
import { type Comparison, compare, parseAll, type Verdict } from "./fidelity/compare.ts";

const LEAST_AGREEMENT = { small: 99.5, large: 90, xml: 97 };
const VERDICTS: readonly Verdict[] = ["missed", "wrongly named", "several names", "unclaimed"];

const given = process.argv.slice(2);
const paths =
  given.length > 0
    ? [...walk(given)].filter(({ problem }) => !problem).map(({ path }) => path)
    : sharedFiles("jsonid-samples", "wild", "schemastore", "xml");
const parsed = parseAll(builtinRegistry, paths);
const folder = mkdtempSync(join(tmpdir(), "fidelity-"));
try {
  const xml = join(folder, "signatures.xml");
  for (const [name, engine, target] of [
    ["DROID", runDroid, "droid"],
    ["siegfried", runSiegfried, "siegfried"],
  ] as const) {
    writeFileSync(xml, writeSignatureXml(compile(builtinRegistry, { target }).file));
    const answers = engine(xml, paths);
    console.log(`\n${name}`);
    report(parsed.map((file) => compare(file, answers.get(file.path) ?? [])));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}

function report(all: readonly Comparison[]): void {
  const json = all.filter(({ syntax }) => syntax === "json" || syntax === "jsonl");
  const small = json.filter(({ size }) => size <= DROID_WINDOW);
  reportGroup("JSON up to 64 KiB", small, LEAST_AGREEMENT.small);
  reportGroup(
    "larger JSON",
    json.filter(({ size }) => size > DROID_WINDOW),
    LEAST_AGREEMENT.large,
  );
  if (small.some(({ verdict }) => verdict === "missed"))
    fail("a typed file up to 64 KiB was missed");

  // XML of no known format is left to PRONOM's own signature, which is not in this file.
  const xml = all.filter(({ syntax }) => syntax === "xml");
  const namedXml = xml.filter(({ isTyped, found }) => isTyped || found.length > 0);
  reportGroup("XML that either way names", namedXml, LEAST_AGREEMENT.xml);
  if (namedXml.some(({ puids, found }) => found.some((puid) => !puids.includes(puid))))
    fail("an XML file was wrongly named");

  const others = all.filter(({ syntax }) => syntax === "yaml" || syntax === "toml");
  const claimed = others.filter(({ found }) => found.length > 0);
  console.log(`  YAML and TOML: ${claimed.length} of ${others.length} claimed`);
  list(claimed);
  if (claimed.length > 0) fail("a YAML or TOML file was claimed");

  const unparsed = all.filter(({ syntax }) => !syntax);
  const named = unparsed.filter(({ found }) => found.length > 0);
  console.log(`  files that do not parse: ${named.length} of ${unparsed.length} claimed`);
  list(named);
}

function reportGroup(title: string, files: readonly Comparison[], least: number): void {
  if (files.length === 0) return;
  const count = (verdict: Verdict) => files.filter((file) => file.verdict === verdict).length;
  const share = (100 * count("same")) / files.length;
  const typed = files.filter(({ isTyped }) => isTyped).length;
  console.log(
    `  ${title}: the runtime's answer for ${count("same")} of ${files.length} (${share.toFixed(2)}%)`,
  );
  const counts = VERDICTS.map((verdict) => `${count(verdict)} ${verdict}`).join(", ");
  console.log(`    ${typed - count("missed")} of ${typed} typed files found; ${counts}`);
  list(files.filter(({ verdict }) => verdict !== "same"));
  if (share < least) fail(`agreement on ${title} is under ${least}%`);
}

function list(files: readonly Comparison[]): void {
  for (const { path, puids, found } of files) {
    const answers = `parsed ${puids.join(",") || "nothing"}, bytes ${found.join(",") || "nothing"}`;
    console.log(`      ${relative(".", path)}: ${answers}`);
  }
}

function fail(reason: string): void {
  console.log(`  FAILED: ${reason}`);
  process.exitCode = 1;
}
