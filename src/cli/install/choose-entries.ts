import { patternRegistry } from "../../compiler/compile.ts";
import { refuseUnsignable } from "../../compiler/plan-entries.ts";
import type { Entry, Registry } from "../../language/entry.ts";
import { chooseFormats, reportUnsigned } from "../compile/choose-formats.ts";
import { findPattern } from "../find-pattern.ts";
import { loadRegistry } from "../load-registry.ts";
import type { InstallOptions } from "./tool.ts";

/** The registry, or else the patterns alone, so that every other file keeps PRONOM's answer. */
export async function chooseEntries(
  patterns: readonly string[],
  options: InstallOptions,
): Promise<Registry> {
  if (patterns.length === 0) return chooseFormats(await loadRegistry(options), options);
  const entries: Entry[] = [];
  for (const pattern of new Set(patterns)) entries.push(...(await findPattern(pattern)));
  refuseUnsignable(entries);
  const registry = chooseFormats(patternRegistry(entries), options);
  reportUnsigned(registry.entries);
  return registry;
}
