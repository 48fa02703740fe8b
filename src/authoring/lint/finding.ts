import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import type { Span } from "../../language/rule.ts";

/** Every code that `lint` gives a pattern that parses. Scripts read them, so none may change. */
export const LINT_CODES = {
  contradiction: "error",
  "example-fails": "error",
  "near-miss-matches": "error",
  "redundant-marker": "warning",
  "dead-branch": "warning",
  "too-generic": "warning",
  "weak-rule": "warning",
  "fitted-marker": "warning",
  "exact-version": "warning",
  "no-root": "warning",
  "goto-root": "warning",
  "odd-namespace": "warning",
  "claims-unrelated": "warning",
  "signature-claims-unrelated": "warning",
  "same-rule": "warning",
  overlap: "warning",
  indistinct: "warning",
  "costly-signature": "warning",
  "slow-signature": "warning",
  "left-out": "warning",
  "unknown-superseded": "warning",
  approximate: "note",
  "names-host": "note",
  "names-json-lines": "note",
  "narrower-rule": "note",
  "no-signature": "note",
} as const satisfies Record<string, Diagnostic["severity"]>;

/** Without a span of its own, a finding points at the entry's id or its first marker. */
export function finding(
  code: keyof typeof LINT_CODES,
  { file, span: idSpan, markers }: Entry,
  message: string,
  hint: string,
  span: Span | undefined = idSpan ?? markers[0]?.span,
): Diagnostic {
  return { severity: LINT_CODES[code], code, message, hint, file, span };
}
