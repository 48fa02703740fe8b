import { type Command, CommanderError } from "commander";
import { PatternError } from "../language/diagnostic.ts";
import { printable } from "../language/printable.ts";
import { Failure } from "./failure.ts";
import { log, printDiagnostics } from "./report.ts";
import { writeStderr, writeStdout } from "./stdio.ts";

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

/** Runs a program, and turns whatever it throws into a message and an exit code. */
export async function run(
  program: Command,
  args: readonly string[] = process.argv.slice(2),
): Promise<void> {
  for (const command of [program, ...program.commands]) {
    command
      .exitOverride()
      .configureOutput({ writeOut: writeStdout, writeErr: writeStderr, outputError });
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = explain(error);
  }
}

/** A usage error quotes what was typed. */
function outputError(text: string): void {
  writeStderr(
    text
      .split("\n")
      .map((line) => printable(line))
      .join("\n"),
  );
}

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
  if (error instanceof PatternError) printDiagnostics(error.diagnostics);
  else if (error instanceof Failure) log(`error: ${error.message}`);
  else throw error;
  return EXIT_FAILURE;
}
