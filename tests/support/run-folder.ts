// Vitest's global setup: a folder that all the workers of one run share.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function setup(): () => void {
  const folder = mkdtempSync(join(tmpdir(), "json2pronom-run-"));
  process.env.TEST_RUN_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}

/** A script that runs outside vitest gets a folder of its own, until it exits. */
export function runFolder(): string {
  if (!process.env.TEST_RUN_FOLDER) process.on("exit", setup());
  return process.env.TEST_RUN_FOLDER as string;
}
