import { parsePattern } from "../../src/language/parse-pattern.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { describeFinding } from "../../src/runtime/findings.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { KILN } from "../support/patterns.ts";

/** A value as `JSON.parse` would give it. */
export function toPlain(value) {
  if (typeof value === "bigint") return Number(value);
  if (Array.isArray(value)) return value.map(toPlain);
  if (!(value instanceof Map)) return value;
  return Object.fromEntries([...value].map(([key, member]) => [key, toPlain(member)]));
}

export function registryOf(entries) {
  return buildRegistry(parsePattern({ file: "rules.json", text: JSON.stringify(entries) }).entries);
}

export const KILN_ENTRY = { id: "local/kiln", name: "Kiln", markers: KILN };

/** With its findings in English too. */
export function withWarnings(result) {
  return { ...result, warnings: result.findings.map(describeFinding) };
}

/** What text or bytes are, under the one rule Kiln. */
export function identify(content, options = {}, name = undefined) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const result = createIdentifier(registryOf([KILN_ENTRY]), options).identify(bytes, name);
  return { ...withWarnings(result), ids: result.matches.map(({ entry }) => entry.id) };
}

/** A source that gives chunks of one size, all in the same memory, as a file does. */
export function inChunks(bytes, size) {
  return function* () {
    const buffer = new Uint8Array(size);
    for (let at = 0; at < bytes.length; at += size) {
      const chunk = bytes.subarray(at, at + size);
      buffer.set(chunk);
      yield buffer.subarray(0, chunk.length);
    }
  };
}
