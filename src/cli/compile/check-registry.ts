import { checkSignatures } from "../../authoring/check/check-signatures.ts";
import { counted } from "../../authoring/wording.ts";
import { compile } from "../../compiler/compile.ts";
import { isContainerEntry, memberEntry } from "../../language/container.ts";
import { type Entry, formatsIn, isCoreId, type Registry } from "../../language/entry.ts";
import { reportUnknownSuperseded } from "../../language/registry.ts";
import { readSignatureXml } from "../../signature/read-xml.ts";
import { Failure } from "../failure.ts";
import { localEntries } from "../load-registry.ts";
import { log, printDiagnostics, showProgress } from "../report.ts";

/** `jsonid --check`. The matcher reads the emitted XML, so that a fault in writing it shows too. */
export async function checkRegistry(registry: Registry): Promise<void> {
  printDiagnostics(reportUnknownSuperseded(registry));
  const formats = counted(formatsIn(registry).length, "format");
  let started = 0;
  const onEntry = ({ id }: Entry) => {
    if (!isCoreId(id)) showProgress(`checking ${++started} of ${formats}`);
  };
  showProgress(`compiling ${formats}`);
  const reports = [filesOf(registry), membersOf(registry)].map((part) =>
    checkSignatures(part, readSignatureXml(compile(part).text), { onEntry }),
  );
  const problems = reports.flatMap((report) => report.problems);
  const total = (count: "documents" | "explained") =>
    reports.reduce((sum, report) => sum + report[count], 0);
  const [documents, explained] = [total("documents"), total("explained")];
  printDiagnostics(problems);
  if (problems.length > 0)
    throw new Failure(`the check found ${counted(problems.length, "problem")}`);
  log(`checked ${formats} on ${counted(documents, "document")}, by parser and by signature`);
  if (explained > 0 && localEntries(registry).length > 0) {
    log(
      `${counted(explained, "document")} got a further name from bytes that only approximate a marker`,
    );
  }
  log('the signatures are ready for "jsonid --pronom" to write');
  log("ok");
}

function filesOf(registry: Registry): Registry {
  return { ...registry, entries: registry.entries.filter((entry) => !entry.container) };
}

/** The examples of a container are the text of its member. */
function membersOf(registry: Registry): Registry {
  const entries = registry.entries.filter(isContainerEntry).map(memberEntry);
  return { entries, priorities: new Map(entries.map(({ id }) => [id, new Set()])) };
}
