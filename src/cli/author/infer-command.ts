import type { Command } from "commander";
import { examples } from "./help-examples.ts";
import type { InferCommandOptions } from "./infer.ts";

export function addInfer(program: Command): void {
  program
    .command("infer")
    .description("write a pattern from sample files")
    .argument("<samples...>", "files of the format: files, folders or globs")
    .option("--not <paths...>", "files that the pattern must not match")
    .option("--name <name>", "the format's name")
    .option("--id <id>", "the id to report it under (default: local/1)")
    .option("-o, --output <file>", "write to this file, not to stdout")
    .addHelpText(
      "after",
      examples("infer samples", 'infer samples --not others --name "Kiln Log" -o kiln.yaml'),
    )
    .action(async (samples: string[], options: InferCommandOptions) => {
      (await import("./infer.ts")).inferPattern(samples, options);
    });
}
