import { counted } from "../../authoring/wording.ts";
import { type Compilation, compile } from "../../compiler/compile.ts";
import { readContainerRelease } from "../../compiler/official/release.ts";
import { hasByteSignature, signableContainers } from "../../compiler/plan-entries.ts";
import type { Job, Output } from "../../compiler/targets/target.ts";
import type { Registry } from "../../language/entry.ts";
import { CONTAINERS, selectEntries } from "../../language/select-entries.ts";
import { log, printDiagnostics, sourcesRead } from "../report.ts";
import { useSignatureText } from "../scan/read-signature-file.ts";
import { say } from "./say.ts";
import type { SignatureSource } from "./signature-sources.ts";
import type { ToolName } from "./tool.ts";

/** The XML for a tool. There is no container file when no format needs one. */
export interface Compiled {
  readonly binary: string;
  readonly containers?: string;
}

interface Shape {
  readonly target: ToolName;
  readonly wholeFile?: boolean;
  /** Writes the binary file, in place of the target's own writer. */
  readonly write?: (job: Job) => Output;
}

/** Builds on the two signature files in the tool's home. */
export function compileOn(
  base: SignatureSource,
  containerBase: SignatureSource | undefined,
  given: Registry,
  { target, wholeFile, write }: Shape,
): Compiled {
  const zipped = signableContainers(given).length;
  if (zipped > 0 && !containerBase) {
    log(
      `warning: with no container-signature-….xml to add to, the formats that are ZIP files are left out`,
    );
  }
  const onto = zipped > 0 ? containerBase : undefined;
  const registry = onto ? given : selectEntries(given, { except: [CONTAINERS] });
  const officialContainers = onto && useSignatureText(onto.path, readContainerRelease);
  const binary = useSignatureText(base.path, (merge) =>
    compile(registry, { target, wholeFile, merge, officialContainers }, write),
  );
  // What is said of built-in entries is not the user's to mend.
  const own = sourcesRead();
  printDiagnostics(binary.warnings.filter(({ file }) => file !== undefined && own.includes(file)));
  const plain = registry.entries.filter(hasByteSignature).length;
  if (!onto) return { binary: announced(binary, counted(plain, "format"), base) };

  const containers = useSignatureText(onto.path, (text) =>
    compile(registry, {
      target: "container",
      wholeFile,
      merge: target === "droid" ? text : undefined,
    }),
  );
  const compiled = {
    binary: announced(binary, counted(plain + zipped, "format"), base),
    containers: announced(containers, counted(zipped, "ZIP format"), onto),
  };
  log(
    `note: a ZIP file that gets one of these names no longer has its members listed; "--except ${CONTAINERS}" avoids that`,
  );
  return compiled;
}

function announced({ text, notes }: Compilation, formats: string, base: SignatureSource): string {
  for (const note of notes) log(`note: ${note}`);
  say(`Adding signatures for ${formats} to those of ${base.name}`);
  return text;
}
