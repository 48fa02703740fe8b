import { readFileSync } from "node:fs";
import { textOf } from "../collection/enrich/stray-bytes.ts";
import { ifPossible } from "./failure.ts";

/**
 * The command's arguments. Node gives U+FFFD for a byte that is not UTF-8, which loses the file that
 * it names. Linux, where such names are found, still has the bytes, and they are kept as strays.
 */
export function commandArguments(): string[] {
  const given = process.argv.slice(2);
  if (!given.some((argument) => argument.includes("\ufffd"))) return given;
  const line = ifPossible(() => readFileSync("/proc/self/cmdline"));
  const exact =
    line &&
    textOf(line)
      .split("\0")
      .slice(-given.length - 1, -1);
  return exact?.length === given.length ? exact : given;
}
