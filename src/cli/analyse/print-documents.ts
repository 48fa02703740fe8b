import { once } from "node:events";
import { readFileSync } from "node:fs";
import { indentedText } from "../../runtime/analysis/json-text.ts";
import type { ReadOptions } from "../../runtime/content.ts";
import { type ParsedDocument, readDocument } from "../../runtime/document.ts";
import type { Value } from "../../runtime/value.ts";
import { causeOf, Failure } from "../failure.ts";
import { log } from "../report.ts";
import { walk } from "../walk.ts";

/** Prints one JSON value for each document at the paths. Other files print nothing. */
export async function printDocuments(
  paths: readonly string[],
  options: ReadOptions,
  view: (document: ParsedDocument) => Value,
): Promise<void> {
  let count = 0;
  for (const { path, location, problem } of walk(paths)) {
    count++;
    if (problem) {
      log(`warning: ${path}: ${problem}`);
      continue;
    }
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(location);
    } catch (error) {
      log(`warning: ${path}: cannot read: ${causeOf(error)}`);
      continue;
    }
    const document = readDocument(bytes, options);
    for (const warning of document.warnings) log(`warning: ${path}: ${warning}`);
    if (document.syntax) await printJson(view(document));
  }
  if (count === 0 && !paths.some((path) => path.includes("*"))) {
    throw new Failure(`no files in ${paths.join(", ")}`);
  }
}

async function printJson(value: Value): Promise<void> {
  for (const piece of indentedText(value)) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
  process.stdout.write("\n");
}
