import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withMemoryCap } from "./memory.ts";

const ENGINES = fileURLToPath(new URL("../../../.engines", import.meta.url));

/**
 * The folder of an engine, built on first use and again when its recipe changes. It is built aside
 * and renamed into place, so parallel test files never see half of one, and need no lock.
 */
export function installOnce(name: string, recipe: string, build: (folder: string) => void): string {
  const digest = createHash("sha256").update(recipe).digest("hex").slice(0, 8);
  const folder = join(ENGINES, `${name}-${digest}`);
  if (existsSync(folder)) return folder;
  mkdirSync(ENGINES, { recursive: true });
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    build(draft);
    renameSync(draft, folder);
  } catch (error) {
    const anotherFinishedFirst = existsSync(folder);
    if (!anotherFinishedFirst) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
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
