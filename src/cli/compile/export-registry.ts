import { checkSignatures } from "../../authoring/check/check-signatures.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import { TARGET_TRAITS } from "../../compiler/targets/target.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { isCoreId, type Registry } from "../../language/entry.ts";
import type { Selection } from "../../language/select-entries.ts";
import type { SignatureFile } from "../../signature/model.ts";
import { Failure } from "../failure.ts";
import { log, printDiagnostics, usageError } from "../report.ts";
import { refuseToOverwrite } from "../write-output.ts";
import { chooseFormats } from "./choose-formats.ts";
import { compileRegistry } from "./compile-registry.ts";
import { deliver } from "./deliver.ts";
import type { OutputOptions } from "./options.ts";
import { reportUnsigned } from "./report-unsigned.ts";

/** `jsonid --pronom`. */
export async function exportRegistry(
  given: Registry,
  options: OutputOptions & Selection,
): Promise<void> {
  const registry = chooseFormats(given, options);
  const { target = "droid", output = TARGET_TRAITS[target].fileName } = options;
  if (target === "pronom") refuseSeveral(registry);
  const local = given.entries.filter((entry) => !builtinRegistry.entries.includes(entry));
  const localFiles = local.map(({ file }) => file);
  refuseToOverwrite(output, [...localFiles, options.merge]);
  const compilation = compileRegistry(registry, options);
  const { warnings } = compilation;
  // The built-in entries pass the whole check before each release.
  if (local.length > 0) {
    // The other targets write no such signatures, so there the examples are only parsed.
    const file = target === "droid" || target === "siegfried" ? compilation.file : undefined;
    refuseIfFaulty(registry, file, options.encoding, output);
  }
  const isLocal = ({ file }: Diagnostic) => file !== undefined && localFiles.includes(file);
  printDiagnostics(warnings.filter(isLocal));
  if (!warnings.every(isLocal)) {
    log('note: bytes only approximate some built-in markers; "json2pronom explain ID" says which');
  }
  if (target !== "container") reportUnsigned(registry);
  await deliver(registry, compilation, { ...options, output, announce: true }, localFiles);
}

function refuseIfFaulty(
  registry: Registry,
  file: SignatureFile | undefined,
  encodings: OutputOptions["encoding"],
  output: string,
): void {
  const { problems } = checkSignatures(registry, file, { isQuick: true, encodings });
  if (problems.length === 0) return;
  printDiagnostics(problems);
  throw new Failure(`the signatures fail their check, so ${output} was not written`);
}

function refuseSeveral({ entries }: Registry): void {
  if (entries.filter(({ id }) => !isCoreId(id)).length === 1) return;
  throw usageError(
    'a PRONOM submission is for one format: try "json2pronom jrid:0001 --target pronom"',
  );
}
