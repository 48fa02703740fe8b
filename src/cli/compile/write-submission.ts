import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateSamples } from "../../authoring/samples/generate-samples.ts";
import { slug } from "../../authoring/wording.ts";
import { compactFile } from "../../compiler/compact/compact-file.ts";
import { compactForm } from "../../compiler/compact/compact-form.ts";
import { planEntries } from "../../compiler/plan-entries.ts";
import { changedRecords } from "../../compiler/targets/pronom/changed-records.ts";
import { type PronomRecord, puidOf } from "../../compiler/targets/pronom/record.ts";
import type { UtfEncoding } from "../../encodings/utf.ts";
import type { Registry } from "../../language/entry.ts";
import { createScanner } from "../../runtime/scan/scanner.ts";
import { attempt } from "../failure.ts";
import { log } from "../report.ts";
import { refuseToOverwrite, writeOutput } from "../write-output.ts";

/** Lays out `folder` like the `submissions` folder of PRONOM's repository, which it may be. */
export function writeSubmission(
  folder: string,
  registry: Registry,
  text: string,
  encodings: readonly UtfEncoding[] | undefined,
  inputs: readonly (string | undefined)[],
): void {
  const planned = planEntries(registry).find(({ plan }) => plan.variants.length > 0);
  if (!planned) return;
  const stem = slug(planned.entry.name) || "format";
  const scanner = createScanner(compactFile(compactForm(planned, encodings)));
  const samples = generateSamples(planned.entry).match;
  const found = samples.filter(({ bytes }) => scanner.scan(bytes).length > 0);

  const submission: PronomRecord = JSON.parse(text);
  const repository = readRepository(join(folder, "..", "signatures"));
  const changes = changedRecords(submission, repository);
  const records = new Map<string, string>();
  // The repository's script would give a format that it already has a second PUID.
  if (!changes.has(puidOf(submission) ?? "")) records.set(join(folder, `${stem}.json`), text);
  for (const [puid, record] of changes) {
    const path = join(folder, repository ? "changed" : "additions", `${puid}.json`);
    records.set(path, `${JSON.stringify(record, null, 2)}\n`);
  }
  const files = new Map<string, string | Uint8Array>(records);
  for (const { name, bytes } of found) files.set(join(folder, "files", `${stem}-${name}`), bytes);
  for (const path of files.keys()) refuseToOverwrite(path, inputs);
  for (const [path, content] of files) writeOutput(path, content);

  const missed = samples.filter((sample) => !found.includes(sample)).map(({ name }) => name);
  if (missed.length > 0) {
    log(`note: left out the samples that the compact form misses: ${missed.join(", ")}`);
  }
  for (const path of records.keys()) log(`wrote ${path}`);
  log(`wrote ${found.length} samples in ${join(folder, "files")}`);
  log("the samples are generated: PRONOM's reviewers will want real files too");
  log(
    repository
      ? `next, move the records in ${join(folder, "changed")} over those in the repository's signatures folder`
      : 'the additions go into PRONOM\'s own records; with "-o CLONE/submissions" those are written whole',
  );
}

/** Nothing comes back unless `folder` is that of PRONOM's records. */
function readRepository(folder: string): PronomRecord[] | undefined {
  const groups = ["fmt", "x-fmt"].map((name) => join(folder, name));
  if (!groups.every((group) => existsSync(group))) return undefined;
  const paths = groups.flatMap((group) => readdirSync(group).map((name) => join(group, name)));
  return paths
    .filter((path) => path.endsWith(".json"))
    .map((path) =>
      attempt(`read PRONOM's record ${path}`, () =>
        JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")),
      ),
    );
}
