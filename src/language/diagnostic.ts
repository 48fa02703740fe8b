import type { Span } from "./rule.ts";

/** A problem with a pattern. Line and column are worked out when it is printed. */
export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  /** Stable, in kebab case. */
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly file?: string;
  readonly span?: Span;
}

/** The text of a pattern file, and the name to report it under. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

/** Thrown when patterns cannot be used. It holds every problem that was found. */
export class PatternError extends Error {
  override readonly name = "PatternError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join("\n"));
    this.diagnostics = diagnostics;
  }
}

export function throwOnErrors(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(({ severity }) => severity === "error")) throw new PatternError(diagnostics);
}
