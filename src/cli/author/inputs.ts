import { readFileSync, statSync } from "node:fs";
import type { NamedBytes } from "../../authoring/infer/infer.ts";
import { isClutter, MOST_MIB } from "../../authoring/input-files.ts";
import type { Entry } from "../../language/entry.ts";
import { MIB } from "../../runtime/limits.ts";
import { attempt, Failure } from "../failure.ts";
import { findPattern } from "../find-pattern.ts";
import { log } from "../report.ts";
import { type FoundFile, walk } from "../walk.ts";

export async function findOneEntry(pattern: string): Promise<Entry> {
  const [entry, ...more] = await findPattern(pattern);
  if (entry && more.length === 0) return entry;
  throw new Failure(`${pattern} has ${more.length + 1} entries: give a file with one`);
}

/** @throws Failure for a path that does not exist or holds no file, as that would pass any test. */
export function findFiles(paths: readonly string[]): FoundFile[] {
  const files = paths.flatMap((path) => {
    const found = [...walk([path])].filter((file) => file.path === path || !isClutter(file.path));
    if (found.length === 0) throw new Failure(`${path} holds no files`);
    return found;
  });
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** @throws Failure */
export function readWhole(
  { path, location, problem }: FoundFile,
  mostMib: number = MOST_MIB.sample,
): NamedBytes {
  if (problem) throw new Failure(`${path}: ${problem}`);
  return attempt(`read ${path}`, () => {
    if (statSync(location).size > mostMib * MIB) throw new Error(`it is over ${mostMib} MiB`);
    return { name: path, bytes: readFileSync(location) };
  });
}

/** One at a time. A real collection has films and locked files, which only get a warning. */
export function* readEach(files: readonly FoundFile[], mostMib?: number): Generator<NamedBytes> {
  for (const file of files) {
    try {
      yield readWhole(file, mostMib);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      log(`warning: ${error.message}; it is left out`);
    }
  }
}
