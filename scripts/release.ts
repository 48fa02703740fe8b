// Writes what a release offers, from dist/. See docs/downloads.md.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { attempt, Failure } from "../src/cli/failure.ts";
import { log } from "../src/cli/report.ts";
import { run } from "../src/cli/run.ts";
import { statsOf } from "../src/cli/walk.ts";
import { writeAtomically } from "../src/cli/write-output.ts";
import { archiveFor } from "./release/archive.ts";
import { CHECKSUMS, checksumsWith } from "./release/checksums.ts";
import { mergedSignatures } from "./release/merged-signatures.ts";
import { readNode } from "./release/node-binary.ts";
import { type Download, projectFile, runBuilt } from "./release/project.ts";

interface Options {
  readonly out: string;
  readonly node?: string;
  readonly pronom?: string;
}

/** npm runs a script in the project's folder, wherever it was typed. */
const asTyped = (path: string) => resolve(process.env.INIT_CWD ?? ".", path);

await run(
  new Command("npm run release --")
    .description("Write the downloads of a release, with their checksums.")
    .requiredOption("--out <folder>", "where to write them", asTyped)
    .option("--node <program>", "the Node to pack, of any platform (default: this one)", asTyped)
    .option("--pronom <folder>", "also merge our signatures with the release there", asTyped)
    .action(release),
);

async function release({ out, node = process.execPath, pronom }: Options): Promise<void> {
  if (statsOf(out)?.isDirectory() === false) throw new Failure(`--out ${out} is not a folder`);
  const binary = readNode(node);
  // All is made before any is written, so a failure leaves the folder as it was.
  const downloads = [
    ...pages(),
    ...(pronom === undefined ? [] : mergedSignatures(pronom)),
    await archiveFor(binary),
  ];
  const list = join(out, CHECKSUMS);
  const earlier = existsSync(list) ? attempt(`read ${list}`, () => readFileSync(list, "utf8")) : "";
  const checksums = checksumsWith(downloads, earlier, (name) => existsSync(join(out, name)));
  for (const { name, content } of [...downloads, checksums]) {
    writeAtomically(join(out, name), content);
    log(`wrote ${join(out, name)}`);
  }
}

function pages(): Download[] {
  return [
    ...["survey.html", "workbench.html"].map((name) => ({
      name,
      content: projectFile(`dist/${name}`),
    })),
    { name: "registry.html", content: runBuilt("jsonid", "--html") },
  ];
}
