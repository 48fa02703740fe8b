import { compile, patternRegistry } from "../compiler/compile.ts";
import type { UtfEncoding } from "../encodings/utf.ts";
import type { Diagnostic } from "../language/diagnostic.ts";
import { type Pattern, type RegistryOptions, readPattern, registryFor } from "./patterns.ts";

export interface CompileOptions {
  /** The default is `droid`. */
  readonly target?: "droid" | "siegfried" | "fido" | "tika" | "pronom" | "hex" | "container";
  /** The default is all five. */
  readonly encodings?: readonly UtfEncoding[];
  readonly strictLayout?: boolean;
  /** For siegfried: look for markers past the first 64 KiB too. */
  readonly wholeFile?: boolean;
  /** The text of PRONOM's signature file; for the target `container`, of its container file. */
  readonly merge?: string;
}

export interface Compiled {
  /** The content of the file for the target. */
  readonly text: string;
  readonly warnings: readonly Diagnostic[];
  /** What to know of this output, such as what a compact form gives up. */
  readonly notes: readonly string[];
}

/**
 * What `json2pronom PATTERN` prints.
 * @throws PatternError, or SignatureFileError for a file that cannot be merged with.
 */
export function compilePattern(pattern: Pattern, options: CompileOptions = {}): Compiled {
  const { entries, warnings } = readPattern(pattern);
  const { text, notes, warnings: later } = compile(patternRegistry(entries), options);
  return { text, warnings: [...warnings, ...later], notes };
}

/**
 * What `jsonid --pronom` writes.
 * @throws PatternError, or SignatureFileError for a file that cannot be merged with.
 */
export function compileRegistry(options: CompileOptions & RegistryOptions = {}): Compiled {
  const { text, warnings, notes } = compile(registryFor(options), options);
  return { text, warnings, notes };
}
