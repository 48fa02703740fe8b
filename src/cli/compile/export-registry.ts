import { checkSignatures } from "../../authoring/check/check-signatures.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Registry } from "../../language/entry.ts";
import { Failure } from "../failure.ts";
import { log, printDiagnostics } from "../report.ts";
import { refuseToOverwrite, writeOutput } from "../write-output.ts";
import { compileRegistry } from "./compile-registry.ts";
import type { OutputOptions } from "./options.ts";
import { reportUnsigned } from "./report-unsigned.ts";

const DEFAULT_OUTPUT = "jsonid_pronom.xml";

/** `jsonid --pronom`. */
export async function exportRegistry(registry: Registry, options: OutputOptions): Promise<void> {
  const output = options.output ?? DEFAULT_OUTPUT;
  const local = registry.entries.filter((entry) => !builtinRegistry.entries.includes(entry));
  const localFiles = local.map(({ file }) => file);
  refuseToOverwrite(output, [...localFiles, options.merge]);
  const { text, file, warnings } = compileRegistry(registry, options);
  const { problems } = checkSignatures(registry, file, {
    isQuick: true,
    encodings: options.encoding,
  });
  if (problems.length > 0) {
    printDiagnostics(problems);
    throw new Failure(`the signatures fail their check, so ${output} was not written`);
  }
  const isLocal = ({ file }: Diagnostic) => file !== undefined && localFiles.includes(file);
  printDiagnostics(warnings.filter(isLocal));
  if (!warnings.every(isLocal)) {
    log('note: bytes only approximate some built-in markers; "json2pronom explain ID" says which');
  }
  reportUnsigned(registry);
  writeOutput(output, text);
  if (output !== "-") log(`wrote ${output}`);
}
