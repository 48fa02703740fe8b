import { builtinRegistry } from "../builtin-registry.ts";
import type { Entry, Registry } from "../language/entry.ts";

export interface RegistryOptions {
  /** Files or folders of local entries. */
  readonly registry?: readonly string[];
  /** When false, only the core entries are built in, and a local core entry replaces its like. */
  readonly builtin?: boolean;
}

/** @throws PatternError for a faulty entry or a repeated id, or Failure for an unreadable file. */
export async function loadRegistry(options: RegistryOptions = {}): Promise<Registry> {
  const { registry: paths = [], builtin = true } = options;
  if (builtin && paths.length === 0) return builtinRegistry;
  const { readPatterns } = await import("./read-patterns.ts");
  const { extendRegistry } = await import("../language/registry.ts");
  return extendRegistry(builtinRegistry, await readPatterns(paths), builtin);
}

/** The user's own. Only of those is a warning of use to them. */
export function localEntries({ entries }: Registry): Entry[] {
  return entries.filter((entry) => !builtinRegistry.entries.includes(entry));
}
