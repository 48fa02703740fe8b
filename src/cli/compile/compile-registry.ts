import { type Compilation, compile } from "../../compiler/compile.ts";
import type { Registry } from "../../language/entry.ts";
import { useSignatureText } from "../scan/read-signature-file.ts";
import type { OutputOptions } from "./options.ts";

/** Runs the compiler as the command line asks. */
export function compileRegistry(registry: Registry, options: OutputOptions): Compilation {
  const { target, encoding: encodings, strictLayout, wholeFile, merge: path } = options;
  const run = (merge?: string) =>
    compile(registry, { target, encodings, strictLayout, wholeFile, merge });
  return path === undefined ? run() : useSignatureText(path, run);
}
