// A careless signature can make an engine take all of a machine's memory. So each has a cap.
import { basename } from "node:path";
import { withGoMemoryCap } from "../../../src/cli/install/siegfried/memory-cap.ts";

const JAVA_HEAP = "-Xmx2g";

/** How to start `program` under its cap, with the variables to add. Other programs are unchanged. */
export function withMemoryCap(program: string, args: readonly string[]) {
  const name = basename(program, ".exe");
  if (name === "roy" || name === "sf") return withGoMemoryCap(program, args);
  return { program, args: name === "java" ? [JAVA_HEAP, ...args] : args, env: {} };
}
