import { Command } from "commander";
import { VERSION } from "../../version.ts";
import { addAuthorCommands } from "../author/commands.ts";
import { addCompileAction } from "../compile/command.ts";
import { addInstallCommand } from "../install/command.ts";
import { run } from "../run.ts";
import { addScanCommand } from "../scan/command.ts";
import { addWorkbenchCommand } from "../workbench/command.ts";

const program = new Command("json2pronom")
  .description("Compile a pattern for a JSON or XML format to byte signatures for DROID.")
  .version(VERSION)
  .enablePositionalOptions()
  .hook("preSubcommand", (root, subcommand) => {
    // Otherwise `json2pronom -o FILE infer` would drop the option without a word.
    if (Object.keys(root.opts()).length === 0) return;
    root.error(`error: put options after the command, as in: json2pronom ${subcommand.name()} …`);
  });
addCompileAction(program);
addAuthorCommands(program);
addInstallCommand(program, process.argv.slice(2));
addScanCommand(program);
addWorkbenchCommand(program);
void run(program);
