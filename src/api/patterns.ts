import { builtinRegistry } from "../builtin-registry.ts";
import type { Diagnostic } from "../language/diagnostic.ts";
import type { Entry, Registry } from "../language/entry.ts";
import { parsePattern } from "../language/parse-pattern.ts";
import { extendRegistry } from "../language/registry.ts";

/** The text of a pattern file, alone or with the name that diagnostics should give it. */
export type Pattern = string | { readonly file: string; readonly text: string };

export interface RegistryOptions {
  /** Local entries, as `--registry` adds them. */
  readonly patterns?: readonly Pattern[];
  /** False leaves out the built-in formats, as `--no-builtin` does. */
  readonly builtin?: boolean;
}

export function readPattern(pattern: Pattern): {
  entries: readonly Entry[];
  warnings: readonly Diagnostic[];
} {
  const { file, text } = typeof pattern === "string" ? { file: "pattern", text: pattern } : pattern;
  if (typeof text !== "string") throw new TypeError("a pattern is the text of a pattern file");
  // Node's readFileSync keeps a byte order mark.
  return parsePattern({ file, text: text.replace(/^\ufeff/, "") });
}

export function registryFor({ patterns = [], builtin = true }: RegistryOptions): Registry {
  const local = patterns.flatMap((pattern) => readPattern(pattern).entries);
  return extendRegistry(builtinRegistry, local, builtin);
}
