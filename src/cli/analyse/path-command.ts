import { Command } from "commander";
import { VERSION } from "../../version.ts";
import { collect } from "../identify/options.ts";

/** A command that takes files, folders and globs, after `--path` or on their own. */
export function pathCommand(name: string, action: (paths: string[]) => Promise<void>): Command {
  const command = new Command(name);
  return command
    .version(VERSION)
    .argument("[paths...]", "files, folders, globs, or - for stdin")
    .option("-p, --path <path>", "the same as giving the path alone; repeatable", collect)
    .option("--debug", "accepted for scripts written for jsonid")
    .action(async (positional: string[], options: { path?: string[] }) => {
      const paths = [...(options.path ?? []), ...positional];
      if (paths.length > 0) await action(paths);
      else command.outputHelp({ error: true });
    });
}
