import { compile } from "../../src/compiler/compile.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { entryOf } from "./patterns.ts";

/** The core entries that bring the baselines with them. */
export const BASELINES = [
  { id: "jrid:JSON", markers: [], syntaxes: ["json"], extensions: ["json"] },
  { id: "jrid:JSONL", markers: [], syntaxes: ["jsonl"], extensions: ["jsonl"] },
];

export function compilePatterns(patterns, options = {}) {
  return compile(buildRegistry(patterns.map(entryOf)), options);
}

/** The signatures as they are shaped for an engine, each under its pattern's own id. */
export function xmlFor(patterns, target) {
  return writeSignatureXml(compilePatterns(patterns, { target }).file);
}

/** A function from text or bytes to the PUIDs that the patterns' signatures give it. */
export function scannerFor(patterns, options = {}) {
  const scanner = createScanner(compilePatterns(patterns, options).file);
  return (content) => scanner.scan(Buffer.from(content)).map(({ puid }) => puid);
}
