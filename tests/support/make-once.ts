// Folders that are costly to make, shared among test files that may run at the same time.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { runFolder } from "./run-folder.ts";

type Make = (folder: string) => void;

/** A folder under `parent`, made on first use and again when its recipe changes. */
export function makeOnce(parent: string, name: string, recipe: string, make: Make): string {
  const digest = createHash("sha256").update(recipe).digest("hex").slice(0, 8);
  const folder = join(parent, `${name}-${digest}`);
  unlessMade(folder, `${folder}.lock`, () => {
    // It is renamed into place, so that an interrupted run leaves no half of one.
    const draft = mkdtempSync(`${folder}.draft-`);
    try {
      make(draft);
      renameSync(draft, folder);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  });
  return folder;
}

/** The same for what the code under test makes, which must not outlive the run. Do not change it. */
export function makeOncePerRun(name: string, recipe: string, make: Make): string {
  return makeOnce(runFolder(), name, recipe, make);
}

/** Calls `make` unless `result` exists. While another process is making it, waits for that one. */
export function unlessMade(result: string, lock: string, make: () => void): void {
  while (!existsSync(result)) {
    if (!tryToLock(lock)) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      continue;
    }
    try {
      if (!existsSync(result)) make();
      return;
    } finally {
      rmSync(lock, { force: true });
    }
  }
}

function tryToLock(lock: string): boolean {
  mkdirSync(dirname(lock), { recursive: true });
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    return false;
  }
}

function isAbandoned(lock: string): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(readFileSync(lock, "utf8")) || process.pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
