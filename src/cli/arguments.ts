import { existsSync, readFileSync } from "node:fs";
import { textOf } from "../encodings/stray-bytes.ts";
import { ifPossible } from "./failure.ts";
import { IS_WINDOWS } from "./windows.ts";

/**
 * The command's arguments. Node gives U+FFFD for a byte that is not UTF-8, which loses the file that
 * it names. Linux, where such names are found, still has the bytes, and they are kept as strays.
 */
export function commandArguments(): string[] {
  const given = process.argv.slice(2);
  if (IS_WINDOWS) return given.map(withLastBackslash);
  if (!given.some((argument) => argument.includes("\ufffd"))) return given;
  const line = ifPossible(() => readFileSync("/proc/self/cmdline"));
  const exact =
    line &&
    textOf(line)
      .split("\0")
      .slice(-given.length - 1, -1);
  return exact?.length === given.length ? exact : given;
}

/** Windows reads `"D:\My files\"`, as its own completion writes it, with a quote for the last `\`. */
function withLastBackslash(argument: string): string {
  const folder = argument.replace(/(?<=.)"$/, "\\");
  return folder !== argument && existsSync(folder) ? folder : argument;
}
