import { type Command, InvalidArgumentError } from "commander";
import { DROID_WINDOW } from "../../signature/model.ts";
import type { ScanCommandOptions } from "./scan-paths.ts";

const HELP = `
Prints a line for each file: its path, a tab, and its PUIDs, sorted and joined by commas.

Examples:
  json2pronom scan DROID_SignatureFile_V122.xml collection
  json2pronom scan kiln.xml firing.json --basis --max-bytes -1`;

export function addScanCommand(program: Command): void {
  program
    .command("scan")
    .description("identify files by their bytes, as DROID would")
    .argument("<signatures>", "a DROID binary signature file")
    .argument("<paths...>", "files, folders or globs")
    .option(
      "--max-bytes <count>",
      "how far to search from each end of a file; -1 for all of it",
      parseMaxBytes,
      DROID_WINDOW,
    )
    .option("--basis", "add a column with the signatures and offsets that matched")
    .addHelpText("after", HELP)
    .action(async (signatures: string, paths: string[], options: ScanCommandOptions) => {
      const { scanPaths } = await import("./scan-paths.ts");
      await scanPaths(signatures, paths, options);
    });
}

export function parseMaxBytes(text: string): number {
  if (/^(-1|0*[1-9]\d{0,14})$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0, or -1 for the whole file.");
}
