import {
  chmodSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { causeOf, Failure } from "./failure.ts";
import { writeStdout } from "./stdio.ts";

/** Writes to `path`, or to stdout when it is absent or `-`. */
export function writeOutput(path: string | undefined, content: string | Uint8Array): void {
  if (path === undefined || path === "-") writeStdout(content);
  else writeAtomically(path, content);
}

/** Leaves either the whole new file or the old one untouched. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A rename would replace a device or a pipe instead of writing to it.
    if (existing && !existing.isFile()) writeFileSync(path, content);
    else replaceFile(existing ? realpathSync(path) : path, content, existing?.mode);
  } catch (error) {
    throw new Failure(`cannot write ${path}: ${causeOf(error)}`);
  }
}

function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path).slice(0, 64)}.${process.pid}.tmp`);
  try {
    writeFileSync(draft, content, { flush: true });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Stops before an output would replace one of the inputs, under whatever name. */
export function refuseToOverwrite(
  output: string | undefined,
  inputs: readonly (string | undefined)[],
): void {
  const target = identityOf(output);
  const input = target && inputs.find((path) => identityOf(path) === target);
  if (input) throw new Failure(`the output would overwrite the input ${input}: choose another -o`);
}

function identityOf(path: string | undefined): string | undefined {
  if (path === undefined || path === "-") return undefined;
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}
