import { counted } from "../../authoring/wording.ts";
import { hasByteSignature } from "../../compiler/plan-entries.ts";
import type { Registry } from "../../language/entry.ts";
import { compileRegistry } from "../compile/compile-registry.ts";
import { log, printDiagnostics, sourcesRead } from "../report.ts";
import { say } from "./say.ts";
import type { SignatureSource } from "./signature-sources.ts";
import type { ToolName } from "./tool.ts";

/** The XML for a tool, built on a signature file in its home. */
export function compileOn(base: SignatureSource, registry: Registry, target: ToolName): string {
  const { text, notes, warnings } = compileRegistry(registry, { target, merge: base.path });
  // What is said of built-in entries is not the user's to mend.
  const own = sourcesRead();
  printDiagnostics(warnings.filter(({ file }) => file !== undefined && own.includes(file)));
  for (const note of notes) log(`note: ${note}`);
  const formats = counted(registry.entries.filter(hasByteSignature).length, "format");
  say(`Adding signatures for ${formats} to those of ${base.name}`);
  return text;
}
