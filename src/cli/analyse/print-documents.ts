import type { ByteSource } from "../../encodings/chunks.ts";
import { indentedText } from "../../runtime/analysis/json-text.ts";
import type { ReadOptions } from "../../runtime/content.ts";
import type { ParsedDocument } from "../../runtime/document.ts";
import type { Value } from "../../runtime/value.ts";
import { causeOf } from "../failure.ts";
import { listFiles } from "../identify/list-files.ts";
import { readFile, readStdin } from "../identify/read-file.ts";
import { log } from "../report.ts";
import { writeStdout } from "../stdio.ts";
import type { FoundFile } from "../walk.ts";
import { type Loaded, loadDocument, maxSizeOf } from "./load-document.ts";

/** Prints one JSON value for each document at the paths. Other files print nothing. */
export async function printDocuments(
  paths: readonly string[],
  options: ReadOptions,
  view: (document: ParsedDocument) => Value,
): Promise<void> {
  const files = listFiles(paths, {}, ({ message }) => {
    log(`error: ${message}`);
    process.exitCode = 1;
  });
  for (const file of files) {
    const { document, warnings } = load(file, options);
    for (const warning of warnings) log(`warning: ${file.path}: ${warning}`);
    if (document) printJson(view(document));
  }
}

function load({ location, problem }: FoundFile, options: ReadOptions): Loaded {
  if (problem) return { warnings: [problem] };
  const use = (source: ByteSource) => loadDocument(source, options);
  try {
    return (location ? readFile(location, use) : readStdin(maxSizeOf(options), use)).result;
  } catch (error) {
    return { warnings: [`cannot read: ${causeOf(error)}`] };
  }
}

function printJson(value: Value): void {
  for (const piece of indentedText(value)) writeStdout(piece);
  writeStdout("\n");
}
