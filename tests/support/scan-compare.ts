import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scanFile } from "../../src/cli/scan/scan-paths.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { folderWith } from "./cli.ts";

/** Our scanner's answers, in the shape that `runDroid` gives. */
export function scanWith(xmlPath, files) {
  const scanner = createScanner(readSignatureXml(readFileSync(xmlPath, "utf8")));
  return new Map(files.map((file) => [file, scanFile(scanner, file).map(({ puid }) => puid)]));
}

/** A line for each file of `expected` that got another answer. */
export function disagreements(actual, expected) {
  return [...expected]
    .filter(([file, puids]) => String(actual.get(file)) !== String(puids))
    .map(([file, puids]) => `${file}: [${actual.get(file)}], not [${puids}]`);
}

/** Paths of files with these contents, which last as long as the running test. */
export function writeFiles(contents) {
  const folder = folderWith({ ...contents });
  return contents.map((_, index) => join(folder, String(index)));
}
