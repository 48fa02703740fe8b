import { join } from "node:path";
import { generateSamples } from "../../authoring/samples/generate-samples.ts";
import { planEntries } from "../../compiler/plan-entries.ts";
import { compactFile } from "../../compiler/targets/compact/compact-file.ts";
import { compactForm } from "../../compiler/targets/compact/compact-form.ts";
import type { UtfEncoding } from "../../encodings/utf.ts";
import type { Registry } from "../../language/entry.ts";
import { createScanner } from "../../runtime/scan/scanner.ts";
import { log } from "../report.ts";
import { refuseToOverwrite, writeOutput } from "../write-output.ts";

/** Lays out `folder` like the `submissions` folder of PRONOM's repository. */
export function writeSubmission(
  folder: string,
  registry: Registry,
  record: string,
  encodings: readonly UtfEncoding[] | undefined,
  inputs: readonly string[],
): void {
  for (const planned of planEntries(registry).filter(({ plan }) => plan.variants.length > 0)) {
    const stem = fileStem(planned.entry.name);
    const scanner = createScanner(compactFile(compactForm(planned, encodings)));
    const samples = generateSamples(planned.entry).match;
    const found = samples.filter(({ bytes }) => scanner.scan(bytes).length > 0);
    const recordPath = join(folder, `${stem}.json`);
    const files = new Map<string, string | Uint8Array>([[recordPath, record]]);
    for (const { name, bytes } of found) files.set(join(folder, "files", `${stem}-${name}`), bytes);
    for (const path of files.keys()) refuseToOverwrite(path, inputs);
    for (const [path, content] of files) writeOutput(path, content);

    const missed = samples.filter((sample) => !found.includes(sample)).map(({ name }) => name);
    if (missed.length > 0) {
      log(`note: left out the samples that the compact form misses: ${missed.join(", ")}`);
    }
    log(`wrote ${recordPath}, and ${found.length} samples in ${join(folder, "files")}`);
    log("the samples are generated: PRONOM's reviewers will want real files too");
  }
}

function fileStem(name: string): string {
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ["format"];
  return words.join("-").slice(0, 60);
}
