import type { Command } from "commander";
import { examples } from "./help-examples.ts";
import type { InferCommandOptions } from "./infer.ts";

export function addInfer(program: Command): void {
  program
    .command("infer")
    .description("write a pattern from sample files, or from a JSON Schema")
    .argument("[samples...]", "files of the format: files, folders or globs")
    .option("--schema <file>", "draft it from this JSON Schema; samples then check it")
    .option("--not <paths...>", "files that the pattern must not match")
    .option("--name <name>", "the format's name")
    .option("--id <id>", "the id to report it under (default: local/1)")
    .option("-o, --output <file>", "write to this file, not to stdout; as JSON if it ends in .json")
    .option("--force", "replace that file even if it has been edited")
    .addHelpText(
      "after",
      examples(
        "infer samples",
        'infer samples --not others --name "Kiln Log" -o kiln.yaml',
        "infer --schema kiln.schema.json -o kiln.json",
      ),
    )
    .action(async (samples: string[], options: InferCommandOptions, command: Command) => {
      if (samples.length === 0 && options.schema === undefined) {
        command.error("error: name some sample files or a folder of them, or give --schema FILE");
      }
      (await import("./infer.ts")).inferPattern(samples, options);
    });
}
