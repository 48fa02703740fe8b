import { type FormatDetails, withDefaults } from "../../compiler/pattern-defaults.ts";
import { hasByteSignature } from "../../compiler/plan-entries.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { buildRegistry } from "../../language/registry.ts";
import { Failure } from "../failure.ts";
import { findPattern, isRegistryId } from "../find-pattern.ts";
import { printDiagnostics } from "../report.ts";
import { refuseToOverwrite } from "../write-output.ts";
import { compileRegistry } from "./compile-registry.ts";
import { deliver } from "./deliver.ts";
import type { OutputOptions } from "./options.ts";
import { reportUnsigned } from "./report-unsigned.ts";

export interface PatternOptions extends OutputOptions, FormatDetails {}

/** `json2pronom PATTERN`. */
export async function compilePattern(pattern: string, options: PatternOptions): Promise<void> {
  refuseToOverwrite(options.output, [pattern, options.merge]);
  const entries = await findPattern(pattern);
  if (entries.length > 1 && (options.name ?? options.puid) !== undefined) {
    throw new Failure(`--name and --puid are for one format, and ${pattern} has ${entries.length}`);
  }
  if (!entries.some(hasByteSignature)) {
    throw new Failure(`${pattern} allows neither JSON nor JSON Lines, so it has no byte signature`);
  }
  const registry = buildRegistry(entries.map((entry) => withDefaults(entry, options)));
  const compilation = compileRegistry(registry, options);
  // What a built-in entry supersedes is the registry's concern, and not the user's to mend.
  const isUsers = ({ code }: Diagnostic) => code !== "unknown-superseded" || !isRegistryId(pattern);
  printDiagnostics(compilation.warnings.filter(isUsers));
  reportUnsigned(registry);
  await deliver(registry, compilation, options, [pattern]);
}
