import { existsSync } from "node:fs";
import { type Entry, isCoreId } from "../language/entry.ts";
import { Failure } from "./failure.ts";

export function isRegistryId(pattern: string): boolean {
  return /^jrid:/i.test(pattern) && !existsSync(pattern);
}

/** The entries that a PATTERN argument names: a file, a folder, `-`, or an id in the registry. */
export async function findPattern(pattern: string): Promise<Entry[]> {
  if (!isRegistryId(pattern)) {
    const { readPatterns } = await import("./read-patterns.ts");
    return readPatterns([pattern]);
  }
  const { builtinRegistry } = await import("../builtin-registry.ts");
  const entry = builtinRegistry.entries.find(
    ({ id }) => id.toLowerCase() === pattern.toLowerCase(),
  );
  if (!entry) throw new Failure(`the registry has no entry ${pattern}: try "jsonid lookup NAME"`);
  if (isCoreId(entry.id)) throw new Failure(`${entry.id} names a syntax, and has no markers`);
  return [entry];
}
