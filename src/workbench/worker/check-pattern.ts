import { depthNote, explainRule, type RuleExplanation } from "../../authoring/explain-rule.ts";
import { lint, revisedBy } from "../../authoring/lint/lint.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import type { UtfEncoding } from "../../encodings/utf.ts";
import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { firstEntry, parseDraft } from "./entries.ts";

export interface Check {
  /** The first entry. It is absent when the pattern does not parse. */
  readonly entry?: Entry;
  readonly diagnostics: readonly Diagnostic[];
}

/** What `json2pronom lint` would say. */
export function checkPattern(text: string): Check {
  try {
    const { entries, warnings } = parseDraft(text);
    const registry = revisedBy(entries, builtinRegistry);
    const findings = entries.flatMap((entry) => lint(entry, registry));
    return {
      entry: entries[0],
      diagnostics: [...warnings, ...findings, ...reportSeveral(entries)],
    };
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return { diagnostics: error.diagnostics };
  }
}

function reportSeveral(entries: readonly Entry[]): Diagnostic[] {
  if (entries.length === 1) return [];
  const message = `samples and byte sequences are shown for the first of ${entries.length} entries`;
  return [{ severity: "note", code: "several-entries", message, hint: "downloads hold them all" }];
}

export interface PatternExplanation extends RuleExplanation {
  readonly depthNote: string;
}

export function explainPattern(text: string, encoding: UtfEncoding): PatternExplanation {
  const entry = firstEntry(text);
  return { ...explainRule(entry, encoding), depthNote: depthNote(entry) };
}
