import { compile } from "../compiler/compile.ts";
import { withDefaults } from "../compiler/pattern-defaults.ts";
import { UTF_ENCODINGS, type UtfEncoding } from "../encodings/utf.ts";
import type { Diagnostic } from "../language/diagnostic.ts";
import type { Registry } from "../language/entry.ts";
import { buildRegistry } from "../language/registry.ts";
import { type Pattern, type RegistryOptions, readPattern, registryFor } from "./patterns.ts";

export interface CompileOptions {
  /** The default is `droid`. */
  readonly target?: "droid" | "siegfried" | "fido" | "tika" | "pronom" | "hex";
  /** The default is all five. */
  readonly encodings?: readonly UtfEncoding[];
  readonly strictLayout?: boolean;
  /** The text of PRONOM's signature file. */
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
  const compiled = run(buildRegistry(entries.map((entry) => withDefaults(entry))), options);
  return { ...compiled, warnings: [...warnings, ...compiled.warnings] };
}

/**
 * What `jsonid --pronom` writes.
 * @throws PatternError, or SignatureFileError for a file that cannot be merged with.
 */
export function compileRegistry(options: CompileOptions & RegistryOptions = {}): Compiled {
  return run(registryFor(options), options);
}

function run(registry: Registry, options: CompileOptions): Compiled {
  const { encodings = UTF_ENCODINGS } = options;
  if (encodings.length === 0 || encodings.some((name) => !UTF_ENCODINGS.includes(name))) {
    throw new TypeError(`encodings must be some of ${UTF_ENCODINGS.join(", ")}`);
  }
  const { text, warnings, notes } = compile(registry, options);
  return { text, warnings, notes };
}
