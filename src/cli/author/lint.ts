import { existsSync } from "node:fs";
import { countSignatures, lint, revisedBy } from "../../authoring/lint/lint.ts";
import { tryOnUnrelated } from "../../authoring/lint/lint-unrelated.ts";
import { counted } from "../../authoring/wording.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { isCoreId } from "../../language/entry.ts";
import { printable } from "../../language/printable.ts";
import { positionOf, renderDiagnostic } from "../../language/render-diagnostic.ts";
import { findPattern, isRegistryId } from "../find-pattern.ts";
import { NODE } from "../platform.ts";
import { type Pattern, patternFilesAt, readPattern } from "../read-patterns.ts";
import { sourceTextOf } from "../report.ts";
import { findFiles, readEach } from "./inputs.ts";
import { colours, printJson, printLines } from "./terminal.ts";

export interface LintOptions {
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly against?: readonly string[];
}

const SEVERITIES = ["error", "warning", "note"] as const;
const PAINTS = { error: colours.red, warning: colours.yellow, note: colours.cyan } as const;

export async function lintPatterns(paths: readonly string[], options: LintOptions): Promise<void> {
  const unrelated = options.against && findFiles(options.against);
  const patterns: Pattern[] = [];
  for (const path of paths) patterns.push(...(await patternsAt(path)));

  const own = patterns.flatMap(({ entries }) => entries);
  const registry = revisedBy(own, builtinRegistry);
  const linted = new Map(own.map((entry) => [entry, lint(entry, registry)]));
  const sound = own.filter(
    (entry) =>
      !isCoreId(entry.id) && !linted.get(entry)?.some(({ severity }) => severity === "error"),
  );
  const trial = unrelated && tryOnUnrelated(sound, readEach(unrelated), NODE);
  const findings = [
    ...patterns.flatMap(({ entries, diagnostics }) => [
      ...diagnostics,
      ...entries.flatMap((entry) => linted.get(entry) ?? []),
    ]),
    ...(trial?.findings ?? []),
  ];
  const costs = sound.map((entry) => ({ id: entry.id, signatures: countSignatures(entry) }));
  const count = (wanted: Diagnostic["severity"]) =>
    findings.filter(({ severity }) => severity === wanted).length;
  const passed = count("error") + (options.strict ? count("warning") : 0) === 0;
  if (options.json) {
    printJson({
      passed,
      findings: findings.map(toJson),
      entries: costs,
      unrelatedFiles: trial?.tried,
    });
  } else {
    const counts = SEVERITIES.map((each) => counted(count(each), each)).join(", ");
    printLines([
      ...findings.map((finding) => `${render(finding)}\n`),
      ...describeCosts(costs),
      ...(trial ? [`Tried on ${counted(trial.tried, "unrelated file")}.`] : []),
      `${counted(patterns.length, "pattern")}: ${findings.length > 0 ? counts : "nothing to report"}.`,
    ]);
  }
  if (!passed) process.exitCode = 1;
}

async function patternsAt(path: string): Promise<Pattern[]> {
  if (isRegistryId(path)) return [{ entries: await findPattern(path), diagnostics: [] }];
  const isGlob = path.includes("*") && !existsSync(path);
  const files = isGlob ? findFiles([path]).map((file) => file.path) : patternFilesAt(path);
  return files.map(readPattern);
}

function describeCosts(costs: readonly { id: string; signatures: number }[]): string[] {
  const [most] = costs.toSorted((a, b) => b.signatures - a.signatures);
  if (!most) return [];
  const id = printable(most.id);
  const total = counted(
    costs.reduce((sum, { signatures }) => sum + signatures, 0),
    "signature",
  );
  if (costs.length === 1) return [`${id} makes ${total} for DROID.`];
  return [`The entries make ${total} for DROID; ${id} makes the most, ${most.signatures}.`];
}

function render(diagnostic: Diagnostic): string {
  return renderDiagnostic(diagnostic, sourceTextOf(diagnostic)).replace(/^[^:]*/, (label) =>
    colours.bold(PAINTS[diagnostic.severity](label)),
  );
}

function toJson(diagnostic: Diagnostic): object {
  const { severity, code, message, hint, file, span } = diagnostic;
  const text = sourceTextOf(diagnostic);
  const position = span && text !== undefined ? positionOf(text, span.start) : {};
  return { severity, code, message, hint, file, ...position };
}
