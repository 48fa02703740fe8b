import type { Entry } from "../../language/entry.ts";
import { type ParsedPattern, parsePattern } from "../../language/parse-pattern.ts";

/** With no extension in the name, JSON is told from YAML by the text. */
export function parseDraft(text: string): ParsedPattern {
  return parsePattern({ file: "the editor", text });
}

/** The entry that samples are tried on. */
export function firstEntry(text: string): Entry {
  return parseDraft(text).entries[0];
}
