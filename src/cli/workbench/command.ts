import { type Command, InvalidArgumentError, Option } from "commander";
import type { WorkbenchOptions } from "./workbench.ts";

const HELP = `
The page does all its work in the browser, and sends nothing anywhere. As a file, it needs
neither Node nor a network.

Examples:
  json2pronom workbench
  json2pronom workbench -o workbench.html`;

export function addWorkbenchCommand(program: Command): void {
  program
    .command("workbench")
    .description("write and test a pattern in a browser")
    .option("-o, --output <file>", "write the page as one HTML file instead of serving it")
    .addOption(
      new Option("--port <number>", "serve on this port of 127.0.0.1 (default: a free one)")
        .argParser(parsePort)
        .conflicts("output"),
    )
    .addHelpText("after", HELP)
    .action(async (options: WorkbenchOptions) => {
      const { workbench } = await import("./workbench.ts");
      await workbench(options);
    });
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a whole number up to 65535.");
}
