import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { makeOnce } from "../make-once.ts";
import { withMemoryCap } from "./memory.ts";

export const ENGINES = fileURLToPath(new URL("../../../.engines", import.meta.url));

/** Flags for a run that is too short for Java's optimising compiler to pay. */
export const SHORT_JAVA_RUN = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** The folder of an engine, built on first use and again when its recipe changes. */
export function installOnce(name: string, recipe: string, build: (folder: string) => void): string {
  return makeOnce(ENGINES, name, recipe, build);
}

/** Runs a program to its end, under its memory cap, and throws with its output unless it exits 0. */
export function execute(
  program: string,
  args: readonly string[],
  options: SpawnSyncOptions = {},
): { stdout: string; stderr: string } {
  const capped = withMemoryCap(program, args);
  const { error, status, stdout, stderr } = spawnSync(capped.program, capped.args, {
    maxBuffer: 2 ** 30,
    ...options,
    env: { ...(options.env ?? process.env), ...capped.env },
    encoding: "utf8",
  });
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) {
    throw new Error(`${program} exited ${status}:\n${stderr.slice(0, 4000)}${stdout.slice(-4000)}`);
  }
  return { stdout, stderr };
}

/** Puts the jars that `pom.xml` in the folder `cwd` needs into `lib` beside it. */
export function fetchJars(cwd: string): void {
  const goal = ["dependency:copy-dependencies", "-DoutputDirectory=lib", "-DincludeScope=runtime"];
  // On Windows mvn is a batch file, which only a shell can start.
  execute("mvn", ["-B", "-q", ...goal], { cwd, shell: process.platform === "win32" });
}
