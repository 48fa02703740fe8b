import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { generateSamples } from "../../authoring/samples/generate-samples.ts";
import { counted } from "../../authoring/wording.ts";
import { printable } from "../../language/printable.ts";
import { log, printDiagnostics } from "../report.ts";
import { refuseToOverwrite, writeAtomically } from "../write-output.ts";
import { findOneEntry } from "./inputs.ts";
import { colours, printLines } from "./terminal.ts";

export async function writeSamples(pattern: string, output: string): Promise<void> {
  const { warnings, ...groups } = generateSamples(await findOneEntry(pattern));
  printDiagnostics(warnings);
  for (const [group, samples] of Object.entries(groups)) {
    const folder = join(output, group);
    const width = Math.max(...samples.map(({ name }) => name.length));
    for (const { name, bytes } of samples) {
      refuseToOverwrite(join(folder, name), [pattern]);
      writeAtomically(join(folder, name), bytes);
    }
    printLines([
      colours.bold(`${printable(folder)}: ${counted(samples.length, "file")}`),
      ...samples.map(
        ({ name, description }) =>
          `  ${name.padEnd(width)}  ${colours.dim(printable(description))}`,
      ),
    ]);
    // They may be the user's own, or left from an earlier form of the rule.
    const others = existsSync(folder) ? readdirSync(folder).length - samples.length : 0;
    if (others > 0) log(`note: ${folder} also holds ${counted(others, "other file")}`);
  }
}
