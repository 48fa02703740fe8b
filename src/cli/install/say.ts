import { printable } from "../../language/printable.ts";
import { outliveReader, writeStdout } from "../stdio.ts";

/** The account of an install is its output, so it goes to stdout. */
export function say(...lines: readonly string[]): void {
  outliveReader();
  writeStdout(lines.map((line) => `${printable(line)}\n`).join(""));
}
