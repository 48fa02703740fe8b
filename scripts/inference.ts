// Measures `infer`: a rule made with one file left out should find that file, and few others.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { builtinRegistry } from "../src/builtin-registry.ts";
import { readDocument } from "../src/runtime/document.ts";
import { sharedFiles } from "../tests/support/shared-data.ts";
import { type Labelled, leaveOneOut, summarise } from "./inference/leave-one-out.ts";

const wild = readLabelled("wild");
const lookAlikes = readLabelled("schemastore/test");

// Any file from another folder counts as unrelated, even a JSON-LD dialect claimed as JSON-LD.
const unrelatedTo = (type: string) => [...wild.filter((file) => file.type !== type), ...lookAlikes];
const results = leaveOneOut(wild, unrelatedTo, builtinRegistry);
for (const { type, found, trials, claimed, pairs } of results) {
  const share = ((100 * claimed) / pairs).toFixed(2);
  console.log(`${type.padEnd(26)} found ${found} of ${trials}, claimed ${share}%`);
}
const { lines, hold } = summarise(results);
console.log(`\n${lines.join("\n")}`);
if (!hold) process.exitCode = 1;

/** A file's type is the name of its folder. */
function readLabelled(folder: string): Labelled[] {
  return sharedFiles(folder).flatMap((name) => {
    const bytes = readFileSync(name);
    const document = readDocument(bytes);
    return document.syntax ? [{ name, bytes, document, type: basename(dirname(name)) }] : [];
  });
}
