// Processor time and peak memory of other people's programs, which Node cannot ask for. Not on Windows.
import { withMemoryCap } from "../../tests/support/engines/memory.ts";
import { type Command, run } from "./measure.ts";
import { PYTHON } from "./peers.ts";

export interface Usage {
  /** User and system time, on all threads. */
  readonly ms: number;
  readonly peakBytes: number;
}

const WAIT_FOR = `
import json, os, resource, subprocess, sys
status = subprocess.call(sys.argv[2:], env={**os.environ, **json.loads(sys.argv[1])})
used = resource.getrusage(resource.RUSAGE_CHILDREN)
unit = 1 if sys.platform == "darwin" else 1024
print(f"\\n{1000 * (used.ru_utime + used.ru_stime)} {used.ru_maxrss * unit}", end="", file=sys.stderr)
sys.exit(status)`;

/** The commands run one after another. */
export function usageOf(...commands: readonly Command[]): Usage {
  const each = commands.map(([name, ...rest]) => {
    const { program, args, env } = withMemoryCap(name, rest);
    const stderr = run([PYTHON, "-I", "-c", WAIT_FOR, JSON.stringify(env), program, ...args]);
    const [ms = 0, peakBytes = 0] = (stderr.split("\n").at(-1) ?? "").split(" ").map(Number);
    return { ms, peakBytes };
  });
  return {
    ms: each.reduce((sum, { ms }) => sum + ms, 0),
    peakBytes: Math.max(...each.map(({ peakBytes }) => peakBytes)),
  };
}

/** With our signatures, and with PRONOM's alone. */
export type Side = "ours" | "official";

/** The two sides take turns, and each figure is the least of a side's rounds. */
export function inTurns<Key extends string>(
  rounds: number,
  measure: (side: Side) => Readonly<Record<Key, number>>,
): (key: Key) => [ours: number, official: number] {
  const pairs = Array.from({ length: rounds }, () => ({
    ours: measure("ours"),
    official: measure("official"),
  }));
  const least = (side: Side, key: Key) => Math.min(...pairs.map((pair) => pair[side][key]));
  return (key) => [least("ours", key), least("official", key)];
}
