import { type Compilation, compile } from "../../compiler/compile.ts";
import type { Registry } from "../../language/entry.ts";
import type { OutputOptions } from "./options.ts";

/** Runs the compiler as the command line asks. */
export function compileRegistry(registry: Registry, options: OutputOptions): Compilation {
  return compile(registry, { encodings: options.encoding, strictLayout: options.strictLayout });
}
