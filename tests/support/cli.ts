import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a built command, as a user would. */
export function cli(command, args, options = {}) {
  const script = join(ROOT, "dist", `${command}.js`);
  return spawnSync(process.execPath, [script, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    ...options,
  });
}

/** A folder with these files, which lasts as long as the running test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "json2pronom-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
