import { checkSignatures } from "../../authoring/check/check-signatures.ts";
import { counted, grouped } from "../../authoring/wording.ts";
import { hasByteSignature, signableContainers } from "../../compiler/plan-entries.ts";
import { TARGET_TRAITS, type Target } from "../../compiler/targets/target.ts";
import { formatsIn, type Registry } from "../../language/entry.ts";
import type { Selection } from "../../language/select-entries.ts";
import { Failure } from "../failure.ts";
import { localEntries } from "../load-registry.ts";
import { printDiagnostics, showProgress, usageError } from "../report.ts";
import { refuseToOverwrite } from "../write-output.ts";
import { chooseFormats, reportUnsigned } from "./choose-formats.ts";
import { compileRegistry } from "./compile-registry.ts";
import { deliver } from "./deliver.ts";
import type { OutputOptions } from "./options.ts";

/** These files are passed on and downloaded, and so reach people who never saw the command's advice. */
const CAUTION = `<!--
  DO NOT MAKE THIS FILE DROID'S DEFAULT. It holds only the signatures of json2pronom, and DROID
  loads one file of each kind, so it would replace PRONOM's: PDF, TIFF, Word and all other such
  files would lose their names. The command "json2pronom install droid" adds these signatures to
  PRONOM's. docs/installing.md, in json2pronom's manual, has the other ways.
-->
`;

/** `jsonid --pronom`. */
export async function exportRegistry(
  given: Registry,
  options: OutputOptions & Selection,
): Promise<void> {
  const registry = chooseFormats(given, options);
  const {
    target = "droid",
    output = TARGET_TRAITS[target].fileName,
    encoding: encodings,
  } = options;
  if (target === "pronom" && formatsIn(registry).length !== 1) {
    throw usageError(
      'a PRONOM submission is for one format: try "json2pronom jrid:0001 --target pronom"',
    );
  }
  const local = localEntries(given);
  const localFiles = local.map(({ file }) => file);
  refuseToOverwrite(output, [...localFiles, options.merge]);
  showProgress(`compiling ${counted(formatsIn(registry).length, "format")}`);
  const compilation = compileRegistry(registry, options);
  const { text, warnings } = compilation;
  // The built-in entries pass the whole check before each release.
  if (local.length > 0) {
    // The other targets write no such signatures, so there the examples are only parsed.
    const file = target === "droid" || target === "siegfried" ? compilation.file : undefined;
    showProgress("checking the signatures");
    const { problems } = checkSignatures(registry, file, { isQuick: true, encodings });
    printDiagnostics(problems);
    if (problems.length > 0)
      throw new Failure(`the signatures fail their check, so ${output} was not written`);
  }
  printDiagnostics(warnings.filter(({ file }) => file !== undefined && localFiles.includes(file)));
  const chosen = new Set(registry.entries.map(({ id }) => id));
  if (target !== "container") reportUnsigned(local.filter(({ id }) => chosen.has(id)));
  // Of built-in formats, the line on what was written says enough, but for what the compact form loses.
  const notes =
    local.length > 0 || target === "hex" || target === "pronom" ? compilation.notes : [];
  const isAlone = (target === "droid" || target === "container") && options.merge === undefined;
  const contents = contentsOf(registry, target);
  await deliver(
    registry,
    { text: isAlone ? withCaution(text) : text, notes },
    { ...options, output, contents },
    localFiles,
  );
}

/** A comment may not come before the XML declaration. */
function withCaution(xml: string): string {
  return xml.replace("?>\n", `?>\n${CAUTION}`);
}

/** Accounts for every format. */
function contentsOf(registry: Registry, target: Target): string {
  const formats = formatsIn(registry);
  const zipped = signableContainers(registry).length;
  if (target === "container") return `${counted(zipped, "format")} based on ZIP`;
  const signed = formats.filter(hasByteSignature).length;
  const unsigned = formats.length - signed - zipped;
  const cure = TARGET_TRAITS[target].namesContainers ? " (for --target container)" : "";
  const rest = [
    ...(zipped > 0 ? [`${zipped} based on ZIP${cure}`] : []),
    ...(unsigned > 0 ? [`${unsigned} only in YAML or TOML`] : []),
  ];
  const all = counted(formats.length, "format");
  return rest.length === 0 ? all : `${grouped(signed)} of ${all}, leaving ${rest.join(" and ")}`;
}
