import { basename } from "node:path";
import { readFile } from "../../collection/inspect/read-file.ts";
import type { ByteSource } from "../../encodings/chunks.ts";
import { analyse } from "../../runtime/analysis/analyse.ts";
import { indentedText } from "../../runtime/analysis/json-text.ts";
import { maxSizeOf, type ParsedDocument, readDocument } from "../../runtime/document.ts";
import { describeFinding, type Finding } from "../../runtime/findings.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import type { Value } from "../../runtime/value.ts";
import { causeOf } from "../failure.ts";
import { listFiles } from "../identify/list-files.ts";
import { inputFile } from "../input-file.ts";
import { NODE } from "../platform.ts";
import { log } from "../report.ts";
import { writeStdout } from "../stdio.ts";
import type { FoundFile } from "../walk.ts";

/** Prints the analysis, or another view, of each document at the paths. Other files print nothing. */
export async function printDocuments(
  paths: readonly string[],
  options: ReadOptions,
  view: (document: ParsedDocument) => readonly Value[] = (document) => [analyse(document)],
): Promise<void> {
  const files = listFiles(paths, {}, ({ message }) => {
    log(`error: ${message}`);
    process.exitCode = 1;
  });
  for (const file of files) {
    const document = load(file, options);
    for (const warning of document.findings.map(describeFinding))
      log(`warning: ${file.path}: ${warning}`);
    if (document.syntax) view(document).forEach(printJson);
  }
}

function load(
  file: FoundFile,
  options: ReadOptions,
): ParsedDocument | { syntax?: undefined; findings: readonly Finding[] } {
  if (file.problem) return { findings: [{ code: "not-opened", cause: file.problem }] };
  const use = (source: ByteSource) =>
    readDocument(source, { ...options, platform: NODE }, basename(file.path));
  try {
    return readFile(inputFile(file), maxSizeOf(options), use).result;
  } catch (error) {
    return { findings: [{ code: "read-error", cause: causeOf(error) }] };
  }
}

function printJson(value: Value): void {
  for (const piece of indentedText(value)) writeStdout(piece);
  writeStdout("\n");
}
