import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "./collections.ts";

/** A program and its arguments. */
export type Command = readonly [string, ...string[]];

const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
const PEAK_MEMORY = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

/** Contenders that have used this much time sit out the remaining rounds. */
const BUDGET_MS = 10_000;

export function ours(name: "jsonid" | "json2pronom", ...args: string[]): Command {
  return [process.execPath, join(DIST, `${name}.js`), ...args];
}

/** Runs a whole process, with its results going to a file. Throws unless it exits 0. */
export function run([program, ...args]: Command): string {
  const results = openSync(scratch("results"), "w");
  try {
    const { error, status, stderr } = spawnSync(program, args, {
      stdio: ["ignore", results, "pipe"],
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    if (status !== 0)
      throw new Error(`${program} failed: ${error?.message ?? stderr.slice(-4000)}`);
    return stderr;
  } finally {
    closeSync(results);
  }
}

/**
 * Each contender's fastest wall time, in milliseconds. They take turns, so that a busy moment
 * falls on all alike.
 */
export function race<Name extends string>(
  rounds: number,
  contenders: Readonly<Record<Name, Command | (() => unknown)>>,
): Record<Name, number> {
  const names = Object.keys(contenders) as Name[];
  const times = new Map(names.map((name): [Name, number[]] => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, taken] of times) {
      if (taken.reduce((sum, ms) => sum + ms, 0) > BUDGET_MS) continue;
      const contender: Command | (() => unknown) = contenders[name];
      const start = performance.now();
      if (typeof contender === "function") contender();
      else run(contender);
      taken.push(performance.now() - start);
    }
  }
  const fastest = [...times].map(([name, taken]) => [name, Math.min(...taken)]);
  return Object.fromEntries(fastest);
}

/** The peak resident memory of a Node process, in MB. */
export function peakMemory([node, ...args]: Command): number {
  return (
    Number(
      run([node, "--require", PEAK_MEMORY, ...args])
        .split("\n")
        .at(-1),
    ) / 1e6
  );
}
