// A scan can take hours, so where its results will go is checked before it starts.
import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { Failure } from "../failure.ts";
import { makeFolder, refuseIfReadOnly, refuseIfReserved, writing } from "../write-output.ts";

/** `jsonid --report a.json b.json` must not cost its user `a.json`. */
export function checkReportPath(path: string, inputs: readonly string[]): void {
  if (path === "" || path === "-") throw new Failure("--report takes a file, such as report.html");
  refuseIfReserved(path);
  const existing = writing(path, () => statSync(path, { throwIfNoEntry: false }));
  if (existing?.isDirectory() || /[\\/]$/.test(path))
    throw new Failure(`--report takes a file, such as report.html, and ${path} is a folder`);
  const isInput = inputs.some((input) => isSamePath(input, path));
  if (existing?.isFile() && existing.size > 0 && (isInput || !/\.html?$/i.test(path)))
    throw new Failure(`--report would overwrite ${path}: give it a new name, such as report.html`);
  refuseIfReadOnly(path);
  if (existing) return;
  let folder = dirname(resolve(path));
  // On Windows even the root may be missing, as when a drive is not connected.
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  writing(path, () => accessSync(folder, constants.W_OK));
}

export function prepareDraftFolder(folder: string, inputs: readonly string[]): void {
  if (folder === "" || folder === "-")
    throw new Failure("--discover takes a folder, such as drafts");
  const input = inputs.find((path) => path !== "-" && isWithin(realOf(folder), realOf(path)));
  if (input) {
    throw new Failure(
      `--discover needs a folder of its own for drafts, and ${folder} holds ${input}`,
    );
  }
  writing(folder, () => {
    makeFolder(folder);
    accessSync(folder, constants.W_OK);
  });
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** On Windows, in any letter case. */
export function isSamePath(a: string, b: string): boolean {
  return relative(realOf(a), realOf(b)) === "";
}

function realOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}
