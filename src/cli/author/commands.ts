import { type Command, InvalidArgumentError, Option } from "commander";
import { TESTED_TARGETS } from "../../authoring/judge/tested-targets.ts";
import type { UtfEncoding } from "../../encodings/utf.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import { encodingsNamed, WHOLE_FILE } from "../compile/options.ts";
import { collect } from "../identify/options.ts";
import { parseMaxBytes } from "../scan/command.ts";
import type { ExplainOptions } from "./explain.ts";
import type { InferCommandOptions } from "./infer.ts";
import type { LintOptions } from "./lint.ts";
import type { TestOptions } from "./test.ts";

const PATTERN = "a pattern file, a registry id, or - for stdin";
const WINDOW = "how far signatures search from each end of a file; -1 for all of it";
const JSON_OUTPUT = "print JSON, for scripts";

/** The signature developer's loop. */
export function addAuthorCommands(program: Command): void {
  for (const add of [addInfer, addTest, addExplain, addSamples, addLint]) add(program);
}

function addInfer(program: Command): void {
  program
    .command("infer")
    .description("write a pattern from sample files, or from a JSON Schema or an XSD")
    .argument("[samples...]", "files of the format: files, folders or globs")
    .option("--schema <file>", "draft it from this JSON Schema or XSD; samples then check it")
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

function addTest(program: Command): void {
  program
    .command("test")
    .description("try a pattern on files, by parsing and by its signature")
    .argument("<pattern>", PATTERN)
    .option("--match <paths...>", "files that it should match")
    .option("--reject <paths...>", "files that it should not match")
    .option("--against <signatures>", "show what this DROID signature file calls each file")
    .addOption(
      new Option(
        "--target <tool>",
        "test the signatures written for this (default: droid)",
      ).choices(TESTED_TARGETS),
    )
    .option("--max-bytes <count>", `${WINDOW} (default: that of the target)`, parseMaxBytes)
    .option("--failures", "list only the files that are not as expected")
    .option("--watch", "run again whenever the pattern or a file is saved")
    .option("--json", JSON_OUTPUT)
    .option(...WHOLE_FILE)
    .addHelpText(
      "after",
      `\nWith no files, it tries the pattern's own examples and near misses.\n${examples(
        "test kiln.yaml --match samples --reject others",
        "test kiln.yaml --match samples --reject collection --target pronom --failures",
        "test kiln.yaml --match samples --against DROID_SignatureFile_V122.xml --watch",
      )}`,
    )
    .action(async (pattern: string, options: TestOptions, command: Command) => {
      if (options.watch && pattern === "-")
        command.error(
          "error: --watch cannot watch stdin: save the pattern in a file, and give its name",
        );
      if (options.wholeFile && options.target !== "siegfried")
        command.error("error: --whole-file goes with --target siegfried");
      await (await import("./test.ts")).testPattern(pattern, options);
    });
}

function addExplain(program: Command): void {
  program
    .command("explain")
    .description("show a pattern's byte sequences, or why a file does or does not match")
    .argument("<pattern>", PATTERN)
    .argument("[file]", "a file to judge marker by marker")
    .option("--encoding <name>", "without a file: show the bytes for this encoding", parseEncoding)
    .option("--max-bytes <count>", WINDOW, parseMaxBytes, DROID_WINDOW)
    .option("--json", JSON_OUTPUT)
    .addHelpText("after", examples("explain jrid:0034", "explain kiln.yaml firing.json"))
    .action(async (pattern: string, file: string | undefined, options: ExplainOptions) => {
      await (await import("./explain.ts")).explain(pattern, file, options);
    });
}

function addSamples(program: Command): void {
  program
    .command("samples")
    .description("write files that match a pattern, and near misses that do not")
    .argument("<pattern>", PATTERN)
    .requiredOption("-o, --output <folder>", "where to make the folders match and reject")
    .addHelpText("after", examples("samples kiln.yaml -o generated"))
    .action(async (pattern: string, { output }: { output: string }) => {
      await (await import("./samples.ts")).writeSamples(pattern, output);
    });
}

function addLint(program: Command): void {
  program
    .command("lint")
    .description("find markers and rules that are legal but unwise")
    .argument("<patterns...>", "pattern files, folders of them, registry ids, or - for stdin")
    .option("--strict", "exit 1 on a warning, not only on an error")
    .option("--json", JSON_OUTPUT)
    .option("--against <folder>", "try it on these files of other formats; repeatable", collect)
    .addHelpText(
      "after",
      examples("lint kiln.yaml --against collection", "lint patterns --strict --json"),
    )
    .action(async (patterns: string[], options: LintOptions) => {
      await (await import("./lint.ts")).lintPatterns(patterns, options);
    });
}

/** The end of a command's help. */
function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  json2pronom ${line}`).join("\n")}`;
}

function parseEncoding(name: string): UtfEncoding {
  const [encoding, other] = encodingsNamed(name);
  if (encoding && !other) return encoding;
  throw new InvalidArgumentError(`Choose ${encoding} or ${other}.`);
}
