import { printable } from "../../language/printable.ts";
import { VERSION } from "../../version.ts";
import type { FileReport, ReportedMatch } from "./inspect.ts";
import { type Cell, csvRow, jsonRow } from "./rows.ts";

export interface FormatOptions {
  readonly format: "text" | "json" | "csv";
  readonly agentout?: boolean;
  readonly binary?: boolean;
  readonly obfuscate?: boolean;
}

/** Turns reports into text for stdout. */
export interface Formatter {
  readonly header?: string;
  row(report: FileReport): string;
  footer?(): string;
}

/** `pathWidth` is what the text format pads paths to. */
export function createFormatter(options: FormatOptions, pathWidth: number): Formatter {
  if (options.format === "json") return { row: options.obfuscate ? sharedJson : fullJson };
  if (options.format === "csv") return csvFormatter(options.obfuscate ? SHARED_COLUMNS : COLUMNS);
  return {
    row(report) {
      if (!report.mime || !(report.syntax || options.binary)) return "";
      const results = resultsOf(report, options);
      if (options.agentout) return agentObject(report.path, results);
      return `${paddedPath(report.path, pathWidth)}\t[${results.length}]\t${results.join(" | ")}\n`;
    },
  };
}

function resultsOf(report: FileReport, { obfuscate }: FormatOptions): string[] {
  const { mime, size, matches } = report;
  const charset = report.charset ?? (mime === "text/plain" ? "unknown" : "binary");
  const type = obfuscate ? `${mime}; size=${size}` : `${mime}; charset=${charset}`;
  if (matches.length === 0) return [type];
  return matches.map(({ id, name }) => `${type}; doctype=${JSON.stringify(name)}; ref=${id}`);
}

/** `./` leaves a path as good as it was, and stops a spreadsheet from reading it as a formula. */
function paddedPath(path: string, width: number): string {
  const text = printable(/^"?\s*(=|[+@-].*[(|!])/s.test(path) ? `./${path}` : path);
  return text.length >= 2 * width ? text : text + " ".repeat(Math.max(0, width - lengthOf(text)));
}

/** In code points, as Python counts. */
export function lengthOf(text: string): number {
  return /[\ud800-\udbff]/.test(text) ? [...text].length : text.length;
}

function agentObject(path: string, results: readonly string[]): string {
  const agent = `jsonid/${VERSION} (json2pronom)`;
  return jsonRow({ path, results, count: results.length, agent }, 2);
}

function warningOf({ warnings, remark }: FileReport): string | undefined {
  return (remark ? [...warnings, remark] : warnings).join("; ") || undefined;
}

function fullJson(report: FileReport): string {
  const {
    path,
    size = null,
    syntax = null,
    charset = null,
    compression = null,
    mime = null,
  } = report;
  const matches = report.matches.map(({ id, name, version = null, puid = null, basis }) => ({
    id,
    name,
    version,
    puid,
    basis,
  }));
  const warning = warningOf(report) ?? null;
  return jsonRow({ path, size, syntax, charset, compression, mime, matches, warning });
}

function sharedJson({ path, size, mime, matches }: FileReport): string {
  const formats = matches.map(({ id, name, puid = null }) => ({ id, name, puid }));
  return jsonRow({ path, size: size ?? null, mime: mime ?? null, matches: formats });
}

type Columns = Readonly<Record<string, (report: FileReport) => Cell>>;

/** One cell for all of a file's matches, so that a file is always one row. */
export function joined(
  matches: readonly ReportedMatch[],
  field: (match: ReportedMatch) => string | undefined,
): string {
  return matches.some(field) ? matches.map(field).join(" | ") : "";
}

const COLUMNS = {
  path: ({ path }) => path,
  size: ({ size }) => size,
  syntax: ({ syntax }) => syntax,
  charset: ({ charset }) => charset,
  compression: ({ compression }) => compression,
  mime: ({ mime }) => mime,
  id: ({ matches }) => joined(matches, ({ id }) => id),
  name: ({ matches }) => joined(matches, ({ name }) => name),
  version: ({ matches }) => joined(matches, ({ version }) => version),
  puid: ({ matches }) => joined(matches, ({ puid }) => puid),
  basis: ({ matches }) => joined(matches, ({ basis }) => basis.join("; ")),
  warning: warningOf,
} satisfies Columns;

const SHARED_COLUMNS: Columns = Object.fromEntries(
  (["path", "size", "mime", "id", "name", "puid"] as const).map((name) => [name, COLUMNS[name]]),
);

function csvFormatter(columns: Columns): Formatter {
  const cells = Object.values(columns);
  return {
    header: csvRow(Object.keys(columns)),
    row: (report) => csvRow(cells.map((cell) => cell(report))),
  };
}
