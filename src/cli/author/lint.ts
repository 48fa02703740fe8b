import { existsSync, readFileSync } from "node:fs";
import { lint } from "../../authoring/lint/lint.ts";
import { counted } from "../../authoring/wording.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import { decodeUtf } from "../../encodings/utf.ts";
import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { parsePattern } from "../../language/parse-pattern.ts";
import { positionOf, renderDiagnostic } from "../../language/render-diagnostic.ts";
import { findPattern } from "../find-pattern.ts";
import { patternFilesAt } from "../read-patterns.ts";
import { findFiles, readWhole } from "./inputs.ts";
import { colours, printJson, printLines } from "./terminal.ts";

export interface LintOptions {
  readonly strict?: boolean;
  readonly json?: boolean;
}

interface Pattern {
  readonly text?: string;
  readonly entries: readonly Entry[];
  readonly diagnostics: readonly Diagnostic[];
}

const MOST_MIB = 16;
const PAINTS = { error: colours.red, warning: colours.yellow, note: colours.cyan } as const;

export async function lintPatterns(paths: readonly string[], options: LintOptions): Promise<void> {
  const patterns: Pattern[] = [];
  for (const path of paths) {
    if (/^jrid:/i.test(path) && !existsSync(path)) {
      patterns.push({ entries: await findPattern(path), diagnostics: [] });
    } else {
      const isGlob = path.includes("*") && !existsSync(path);
      const files = isGlob ? findFiles([path]).map((file) => file.path) : patternFilesAt(path);
      patterns.push(...files.map(readPattern));
    }
  }
  // The patterns are checked against each other too, and replace the entries that they revise.
  const own = patterns.flatMap(({ entries }) => entries);
  const builtin = builtinRegistry.entries.filter(({ id }) => !own.some((each) => each.id === id));
  const registry = { ...builtinRegistry, entries: [...builtin, ...own] };
  const findings = patterns.flatMap(({ text, entries, diagnostics }) =>
    [...diagnostics, ...entries.flatMap((entry) => lint(entry, registry))].map((diagnostic) => ({
      diagnostic,
      text,
    })),
  );
  const count = (severity: Diagnostic["severity"]) =>
    findings.filter(({ diagnostic }) => diagnostic.severity === severity).length;
  const passed = count("error") + (options.strict ? count("warning") : 0) === 0;
  if (options.json) {
    printJson({ passed, findings: findings.map((each) => toJson(each.diagnostic, each.text)) });
  } else {
    const counts = (["error", "warning", "note"] as const).map((each) =>
      counted(count(each), each),
    );
    printLines([
      ...findings.map(({ diagnostic, text }) => `${render(diagnostic, text)}\n`),
      `${counted(patterns.length, "pattern")}: ${findings.length > 0 ? counts.join(", ") : "nothing to report"}.`,
    ]);
  }
  if (!passed) process.exitCode = 1;
}

/** Here a fault in a pattern is a result, and must not stop the others from being read. */
function readPattern(path: string): Pattern {
  const file = path === "-" ? "<stdin>" : path;
  const bytes =
    path === "-" ? readFileSync(0) : readWhole({ path, location: path }, MOST_MIB).bytes;
  const text = decodeUtf(bytes);
  if (text === undefined) {
    const message = "this file is not in UTF-8, UTF-16 or UTF-32";
    const hint = "save it as UTF-8";
    return {
      entries: [],
      diagnostics: [{ severity: "error", code: "encoding", message, hint, file }],
    };
  }
  try {
    const { entries, warnings } = parsePattern({ file, text });
    return { text, entries, diagnostics: warnings };
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return { text, entries: [], diagnostics: error.diagnostics };
  }
}

function render(diagnostic: Diagnostic, text?: string): string {
  return renderDiagnostic(diagnostic, text).replace(/^[^:]*/, (label) =>
    colours.bold(PAINTS[diagnostic.severity](label)),
  );
}

function toJson({ severity, code, message, hint, file, span }: Diagnostic, text?: string): object {
  const position = span && text !== undefined ? positionOf(text, span.start) : {};
  return { severity, code, message, hint, file, ...position };
}
