import { type Command, InvalidArgumentError } from "commander";
import type { PatternOptions } from "./compile-pattern.ts";
import { addItems, addOutputOptions } from "./options.ts";

const EXAMPLE = `
Examples:
  json2pronom kiln.json --name "Kiln Log" --puid dev/1 --extension kiln -o kiln.xml
  json2pronom kiln.json --name "Kiln Log" --target pronom -o submission/`;

/** Compiling is what the program itself does, when no subcommand is named. */
export function addCompileAction(program: Command): void {
  program
    .argument("[pattern]", "a pattern file in JSON or YAML, a registry id, or - for stdin")
    .option("-p, --path <pattern>", "the same, as jsonid's json2pronom takes it")
    .option(
      "--name <name>",
      "the format's name",
      matching(/^\P{Cc}*\S\P{Cc}*$/u, "one line of text"),
    )
    .option(
      "--puid <puid>",
      "the id to report it under",
      matching(/^[^\s\p{Cc},]+$/u, "an id such as dev/1"),
    )
    .option("--mime <types>", "its media types", addItems)
    .option("--extension <extensions>", "its extensions (default: json, or xml for XML)", addItems);
  addOutputOptions(program)
    .option("--debug", "accepted for jsonid's sake, and ignored")
    .addHelpText("after", EXAMPLE)
    .action(async (argument: string | undefined, options: PatternOptions & { path?: string }) => {
      const pattern = argument ?? options.path;
      if (argument !== undefined && options.path !== undefined) {
        program.error("error: give the pattern once, with or without --path");
      }
      if (pattern === undefined) {
        if (Object.keys(options).length > 0)
          program.error(
            "error: no pattern was given: name its file, as in json2pronom kiln.yaml -o kiln.xml",
          );
        return program.outputHelp({ error: true });
      }
      const { compilePattern } = await import("./compile-pattern.ts");
      await compilePattern(pattern, options);
    });
}

function matching(form: RegExp, wanted: string): (value: string) => string {
  return (value) => {
    if (!form.test(value)) throw new InvalidArgumentError(`Give ${wanted}.`);
    return value;
  };
}
