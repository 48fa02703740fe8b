// A careless signature can make an engine take all of a machine's memory. So each has a cap.
import { spawnSync } from "node:child_process";
import { basename } from "node:path";

const JAVA_HEAP_MIB = 2048;
/** Go only collects harder as it nears this, so a hard limit stands behind it. */
const GO_SOFT_MIB = 3072;
const HARD_MIB = 4096;

let hasPrlimit: boolean | undefined;

/** How to start `program` under its cap, with the variables to add. Other programs are unchanged. */
export function withMemoryCap(program: string, args: readonly string[]) {
  const name = basename(program, ".exe");
  if (name === "java") return { program, args: [`-Xmx${JAVA_HEAP_MIB}m`, ...args], env: {} };
  if (name !== "roy" && name !== "sf") return { program, args, env: {} };
  const env = { GOMEMLIMIT: `${GO_SOFT_MIB}MiB` };
  const limit = `--data=${HARD_MIB * 2 ** 20}`;
  // This also fails under a limit that is lower already.
  hasPrlimit ??= spawnSync("prlimit", [limit, "true"]).status === 0;
  if (!hasPrlimit) return { program, args, env };
  return { program: "prlimit", args: [limit, program, ...args], env };
}
