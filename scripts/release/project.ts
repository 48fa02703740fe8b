// The checkout that a release is made from.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { attempt, Failure } from "../../src/cli/failure.ts";

export interface Download {
  readonly name: string;
  readonly content: Uint8Array;
}

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function projectFile(path: string): Buffer {
  return attempt(`read ${path}`, () => readFileSync(join(ROOT, path)));
}

/** The file itself, or the files under a folder but for hidden ones, with `/` between folders. */
export function projectFilesAt(path: string): string[] {
  if (!attempt(`read ${path}`, () => statSync(join(ROOT, path))).isDirectory()) return [path];
  const names = readdirSync(join(ROOT, path)).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => projectFilesAt(`${path}/${name}`));
}

/** One of the files in `texts`, with each `{{name}}` filled in. */
export function filledText(name: string, values: Readonly<Record<string, string>>): string {
  const text = projectFile(`scripts/release/texts/${name}`).toString();
  return text.replace(/\{\{(\w+)\}\}/g, (_, key: string) => {
    const value = values[key];
    if (value === undefined) throw new Error(`${name} has no value for ${key}`);
    return value;
  });
}

export function withWindowsLines(text: string): string {
  return text.replaceAll("\n", "\r\n");
}

/** Runs a command from dist/, and gives what it printed. */
export function runBuilt(command: string, ...args: string[]): Buffer {
  const script = join(ROOT, "dist", `${command}.js`);
  const run = spawnSync(process.execPath, [script, ...args], { maxBuffer: 2 ** 30 });
  if (run.status === 0) return run.stdout;
  throw new Failure(`${command} failed: ${run.error?.message ?? run.stderr.toString().trim()}`);
}
