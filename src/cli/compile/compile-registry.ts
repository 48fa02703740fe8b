import { type Compilation, compile } from "../../compiler/compile.ts";
import type { Registry } from "../../language/entry.ts";
import { useSignatureText } from "../scan/read-signature-file.ts";
import type { OutputOptions } from "./options.ts";

/** Runs the compiler as the command line asks. */
export function compileRegistry(registry: Registry, options: OutputOptions): Compilation {
  const { target, encoding: encodings, strictLayout, merge: path } = options;
  const run = (merge?: string) => compile(registry, { target, encodings, strictLayout, merge });
  return path === undefined ? run() : useSignatureText(path, run);
}
