import picocolors from "picocolors";
import { printable } from "../../language/printable.ts";
import { writeStdout } from "../stdio.ts";

type Environment = Readonly<Record<string, string | undefined>>;

export function wantsColour(isTerminal: boolean | undefined, environment: Environment): boolean {
  return isTerminal === true && !environment.NO_COLOR && environment.TERM !== "dumb";
}

export const colours: ReturnType<typeof picocolors.createColors> = picocolors.createColors(
  wantsColour(process.stdout.isTTY, process.env),
);

/** Users' text in these lines must have been through `printable`. */
export function printLines(lines: readonly string[]): void {
  writeStdout(`${lines.join("\n")}\n`);
}

/** One line, so that `--watch` gives JSON Lines. */
export function printJson(value: unknown): void {
  printLines([printable(JSON.stringify(value))]);
}

const MOST_COLUMNS = 100;
const LEAST_COLUMNS = 40;

/** Puts the text after `lead`, `indent` columns wide, breaking it where `breaks` matches. */
export function wrapped(lead: string, indent: number, text: string, breaks = /(?<= )/): string[] {
  const columns = Math.min(process.stdout.columns || MOST_COLUMNS, MOST_COLUMNS);
  const room = Math.max(LEAST_COLUMNS, columns - indent);
  const lines = [""];
  for (const piece of text.split(breaks)) {
    const last = lines.at(-1) ?? "";
    if (last !== "" && (last + piece).trimEnd().length > room) lines.push(piece);
    else lines[lines.length - 1] = last + piece;
  }
  return lines.map((line, index) => (index === 0 ? lead : " ".repeat(indent)) + line.trimEnd());
}
