// A careless signature can make roy take all of a machine's memory.
import { spawnSync } from "node:child_process";

export const MOST_GIB = 4;

export interface Launch {
  readonly program: string;
  readonly args: readonly string[];
  /** The variables to add. */
  readonly env: Readonly<Record<string, string>>;
}

/** How to start a Go program so that it stays within `MOST_GIB`. */
export function withGoMemoryCap(program: string, args: readonly string[]): Launch {
  // This only makes Go collect garbage sooner, so a hard limit is added where the system has one.
  const env = { GOMEMLIMIT: process.env.GOMEMLIMIT || `${MOST_GIB - 1}GiB` };
  const limit = `--data=${MOST_GIB * 2 ** 30}`;
  // This also fails under a limit that is lower already.
  const canLimit = spawnSync("prlimit", [limit, "true"]).status === 0;
  if (!canLimit) return { program, args, env };
  return { program: "prlimit", args: [limit, "--", program, ...args], env };
}
