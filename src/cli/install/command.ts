import { existsSync } from "node:fs";
import { Argument, Command, Option } from "commander";
import { addSelectionOptions, WHOLE_FILE } from "../compile/options.ts";
import { collect } from "../identify/options.ts";
import { type InstallOptions, TOOL_NAMES, type ToolName } from "./tool.ts";

const HELP = `
With no pattern it installs the registry. Each install replaces the one before it.

Examples:
  json2pronom install droid
  json2pronom install siegfried kiln.yaml --dry-run
  json2pronom install droid --only heritage,geospatial
  json2pronom install droid --undo`;

export function addInstallCommand(program: Command, args: readonly string[]): void {
  const command = new Command("install")
    .description("add the signatures to DROID or siegfried, beside PRONOM's")
    .addArgument(new Argument("<tool>", "where to install").choices(TOOL_NAMES))
    .argument("[patterns...]", "pattern files, folders of them, or registry ids")
    .option("--home <folder>", "the tool's home (default: the one that the tool uses)")
    .option("--roy <program>", "siegfried's roy (default: the one on PATH)")
    .option(
      "--registry <path>",
      "install the registry with these entries of your own; may be repeated",
      collect,
    );
  addSelectionOptions(command)
    .option(...WHOLE_FILE)
    .option("--dry-run", "show the steps, and change nothing")
    .addOption(
      new Option("--undo", "restore what was there before the first install").conflicts([
        "registry",
        "only",
        "except",
      ]),
    )
    .addHelpText("after", HELP)
    .action(async (tool: ToolName, patterns: string[], options: InstallOptions) => {
      const misuse = misuseOf(tool, patterns, options);
      if (misuse) command.error(`error: ${misuse}`);
      const { install, undo } = await import("./install.ts");
      await (options.undo ? undo(tool, options) : install(tool, patterns, options));
    });
  if (!namesPatternFile(args, command)) program.addCommand(command);
}

function misuseOf(tool: ToolName, patterns: string[], options: InstallOptions): string | undefined {
  if (options.home === "") return "--home needs a folder";
  if (options.roy !== undefined && tool !== "siegfried") return "--roy goes with siegfried";
  if (options.wholeFile && tool !== "siegfried") return "--whole-file goes with siegfried";
  if (patterns.length === 0) return undefined;
  if (options.undo) return "--undo takes no patterns: it removes all that was installed";
  return options.registry && "give patterns to install alone, or --registry, but not both";
}

/** `install` is a path if there is one of that name, unless the next word belongs to the command. */
function namesPatternFile(args: readonly string[], { options }: Command): boolean {
  const at = args.indexOf("install");
  if (at < 0 || args[0] === "help" || !existsSync("install")) return false;
  const words = [...TOOL_NAMES, "-h", "--help", ...options.map(({ long }) => long)];
  return !words.includes(args[at + 1]?.split("=")[0] ?? "");
}
