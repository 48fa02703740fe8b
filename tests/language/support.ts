import { PatternError } from "../../src/language/diagnostic.ts";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { buildRegistry, reportUnknownSuperseded } from "../../src/language/registry.ts";

/** Every diagnostic that a pattern file gives, whether or not it can be used. */
export function diagnosticsOf(text, file = "pattern") {
  try {
    const { entries, warnings } = parsePattern({ file, text });
    return [...warnings, ...reportUnknownSuperseded(buildRegistry(entries))];
  } catch (error) {
    if (error instanceof PatternError) return error.diagnostics;
    throw error;
  }
}

export function codesOf(text, file = "pattern") {
  return diagnosticsOf(text, file).map(({ code }) => code);
}
