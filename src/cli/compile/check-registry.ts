import { checkSignatures } from "../../authoring/check/check-signatures.ts";
import { compile } from "../../compiler/compile.ts";
import type { Registry } from "../../language/entry.ts";
import { reportUnknownSuperseded } from "../../language/registry.ts";
import { readSignatureXml } from "../../signature/read-xml.ts";
import { Failure } from "../failure.ts";
import { log, printDiagnostics } from "../report.ts";

/** `jsonid --check`. The matcher reads the emitted XML, so that a fault in writing it shows too. */
export async function checkRegistry(registry: Registry): Promise<void> {
  printDiagnostics(reportUnknownSuperseded(registry));
  const { problems, documents, explained } = checkSignatures(
    registry,
    readSignatureXml(compile(registry).text),
  );
  printDiagnostics(problems);
  if (problems.length > 0) throw new Failure(`the check found ${problems.length} problems`);
  log(`checked ${registry.entries.length} entries on ${documents} documents`);
  log(`${explained} documents got a further name from bytes that only approximate a marker`);
  log("ok");
}
