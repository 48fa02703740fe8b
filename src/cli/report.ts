import { CommanderError } from "commander";
import { type Diagnostic, PatternError, type Source } from "../language/diagnostic.ts";
import { printable } from "../language/printable.ts";
import { renderDiagnostic } from "../language/render-diagnostic.ts";
import { Failure } from "./failure.ts";
import { writeStderr } from "./stdio.ts";

/** The pattern files read so far, so that any later stage can show a line of them. */
const sourceTexts = new Map<string, string>();

export function rememberSource({ file, text }: Source): void {
  sourceTexts.set(file, text);
}

/** The text of the pattern file that a diagnostic is about. */
export function sourceTextOf({ file }: Diagnostic): string | undefined {
  return file === undefined ? undefined : sourceTexts.get(file);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    clearProgress();
    writeStderr(`${renderDiagnostic(diagnostic, sourceTextOf(diagnostic))}\n\n`);
  }
}

/** One line on stderr. */
export function log(message: string): void {
  clearProgress();
  writeStderr(`${printable(message)}\n`);
}

/** @throws the error again, unless it is one that the user can act on. */
export function printError(error: unknown): void {
  if (error instanceof PatternError) printDiagnostics(error.diagnostics);
  else if (error instanceof Failure) log(`error: ${error.message}`);
  else throw error;
}

let isProgressShown = false;

/** On a terminal only: a short line on stderr, which the next message replaces. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  writeStderr(`\r${text}\x1b[K`);
  isProgressShown = true;
}

export function clearProgress(): void {
  if (isProgressShown) writeStderr("\r\x1b[K");
  isProgressShown = false;
}

/** Says what is wrong with a command line that could be parsed. Throwing the result exits 2. */
export function usageError(message: string): CommanderError {
  log(`error: ${message}`);
  return new CommanderError(2, "usage", message);
}

/** The pattern files that this run has read, which no output may replace. */
export function sourcesRead(): string[] {
  return [...sourceTexts.keys()];
}
