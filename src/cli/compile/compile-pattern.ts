import { patternRegistry } from "../../compiler/compile.ts";
import type { FormatDetails } from "../../compiler/pattern-details.ts";
import { refuseUnsignable } from "../../compiler/plan-entries.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { Failure } from "../failure.ts";
import { findPattern, isRegistryId } from "../find-pattern.ts";
import { printDiagnostics } from "../report.ts";
import { refuseToOverwrite } from "../write-output.ts";
import { reportUnsigned } from "./choose-formats.ts";
import { compileRegistry } from "./compile-registry.ts";
import { deliver } from "./deliver.ts";
import type { OutputOptions } from "./options.ts";

export interface PatternOptions extends OutputOptions, FormatDetails {}

/** `json2pronom PATTERN`. */
export async function compilePattern(pattern: string, options: PatternOptions): Promise<void> {
  const entries = await findPattern(pattern);
  const inputs = [...entries.map(({ file }) => file), options.merge];
  refuseToOverwrite(options.output, inputs);
  if (entries.length > 1 && (options.name ?? options.puid) !== undefined) {
    throw new Failure(`--name and --puid are for one format, and ${pattern} has ${entries.length}`);
  }
  refuseUnsignable(entries);
  const registry = patternRegistry(entries, options);
  const compilation = compileRegistry(registry, options);
  // What a built-in entry supersedes is the registry's concern, and not the user's to mend.
  const isUsers = ({ code }: Diagnostic) => code !== "unknown-superseded" || !isRegistryId(pattern);
  printDiagnostics(compilation.warnings.filter(isUsers));
  reportUnsigned(registry.entries);
  await deliver(registry, compilation, options, inputs);
}
