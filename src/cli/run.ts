import { type Command, CommanderError } from "commander";
import { commandArguments } from "./arguments.ts";
import { log, printError } from "./report.ts";
import { writeStderr, writeStdout } from "./stdio.ts";

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

/** Runs a program, and turns whatever it throws into a message and an exit code. */
export async function run(
  program: Command,
  args: readonly string[] = commandArguments(),
): Promise<void> {
  let stopped: Command | undefined;
  for (const command of [program, ...program.commands]) {
    command
      .exitOverride((error) => {
        stopped = command;
        throw error;
      })
      // A usage error is printed below, with its cure.
      .configureOutput({ writeOut: writeStdout, writeErr: writeStderr, outputError: () => {} });
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      printError(error);
      process.exitCode = EXIT_FAILURE;
      return;
    }
    if (stopped && !/^commander\.(help|version)/.test(error.code)) {
      const { describeUsageError } = await import("./usage-errors.ts");
      for (const line of describeUsageError(stopped, error)) log(line);
    }
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  }
}
