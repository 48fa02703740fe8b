import { printable } from "../../language/printable.ts";
import { writeStdout } from "../stdio.ts";

/** The account of an install is its output, so it goes to stdout. */
export function say(...lines: readonly string[]): void {
  writeStdout(lines.map((line) => `${printable(line)}\n`).join(""));
}
