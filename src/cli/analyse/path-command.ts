import { Command } from "commander";
import { VERSION } from "../../version.ts";

/** A command that takes files, folders and globs, after `--path` or on their own. */
export function pathCommand(name: string, action: (paths: string[]) => Promise<void>): Command {
  const command = new Command(name);
  const collect = (path: string, earlier: string[] = []) => [...earlier, path];
  return command
    .version(VERSION)
    .argument("[paths...]", "files, folders or globs")
    .option("-p, --path <path>", "the same as giving the path alone; repeatable", collect)
    .option("--debug", "accepted for scripts written for jsonid")
    .action(async (positional: string[], options: { path?: string[] }) => {
      const paths = [...(options.path ?? []), ...positional];
      if (paths.length > 0) await action(paths);
      else command.outputHelp({ error: true });
    });
}
