import { printable } from "../language/printable.ts";
import {
  AGENT,
  type CompleteMatch,
  FIELDS,
  type Field,
  type FieldValue,
  type FileRecord,
  type Scan,
} from "./record.ts";
import { type Cell, csvRow, jsonRow } from "./rows.ts";

/** The shapes of other tools' reports. */
export const PEER_FORMATS = ["droid", "siegfried", "siegfried-yaml"] as const;
export type PeerFormatName = (typeof PEER_FORMATS)[number];

export function isPeerFormat(format: string): format is PeerFormatName {
  return (PEER_FORMATS as readonly string[]).includes(format);
}

export interface FormatOptions {
  readonly format: "text" | "json" | "csv" | "premis" | PeerFormatName;
  readonly ids?: Scan["ids"];
  readonly agentout?: boolean;
  readonly binary?: boolean;
  readonly obfuscate?: boolean;
}

/** Turns records into text for stdout. */
export interface Formatter {
  readonly header?: string;
  row(record: FileRecord): string;
  /** One that may not fit in memory comes in parts. */
  footer?(): string | Generator<string>;
  /** For stderr, after the footer. */
  advice?(): string | undefined;
}

export function footerParts(formatter: Formatter): Iterable<string> {
  const footer = formatter.footer?.() ?? "";
  return typeof footer === "string" ? [footer] : footer;
}

/** `pathWidth` is what the text format pads paths to. */
export function createFormatter(options: FormatOptions, scan: Scan, pathWidth: number): Formatter {
  const fields = FIELDS.filter(({ isShared }) => isShared || !options.obfuscate);
  if (options.format === "json")
    return { row: (record) => jsonRow(objectOf(record, fields, scan)) };
  if (options.format === "csv") {
    const header = csvRow(fields.map(({ name }) => name));
    return { header, row: (record) => csvRow(fields.map((field) => cellOf(record, field, scan))) };
  }
  return {
    row(record) {
      const hash = options.obfuscate ? undefined : record.hash;
      const isListed = record.syntax || record.matches.length > 0 || options.binary || hash;
      if (!record.mime || !isListed) return "";
      const results = resultsOf(record, options);
      const { path } = record;
      if (options.agentout)
        return jsonRow({ path, results, count: results.length, agent: AGENT, hash }, 2);
      const columns = [paddedPath(path, pathWidth), `[${results.length}]`, results.join(" | ")];
      return `${columns.join("\t")}${hash ? `\t${scan.hash}=${hash}` : ""}\n`;
    },
  };
}

function resultsOf(record: FileRecord, { obfuscate }: FormatOptions): string[] {
  const { mime, size, matches } = record;
  const charset = record.charset ?? (mime === "text/plain" ? "unknown" : "binary");
  const type = obfuscate ? `${mime}; size=${size}` : `${mime}; charset=${charset}`;
  if (matches.length === 0) return [type];
  return matches.map(
    ({ id, name }) => `${type}; doctype=${printable(JSON.stringify(name))}; ref=${id}`,
  );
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

function objectOf(record: FileRecord, fields: readonly Field[], scan: Scan): object {
  const object: Record<string, unknown> = {};
  const matches = record.matches.map((match) => {
    const values: Record<string, unknown> = {};
    for (const field of fields)
      if ("ofMatch" in field) values[field.name] = field.ofMatch(match) ?? null;
    return values;
  });
  for (const field of fields) {
    if ("ofFile" in field) object[field.name] = field.ofFile(record, scan) ?? null;
    else object.matches = matches;
  }
  return object;
}

function cellOf(record: FileRecord, field: Field, scan: Scan): Cell {
  if ("ofMatch" in field) return joined(record.matches, field.ofMatch);
  const value = field.ofFile(record, scan);
  return typeof value === "number" ? value : textOf(value);
}

/** One cell for all of a file's matches, so that a file is always one row. */
export function joined(
  matches: readonly CompleteMatch[],
  field: (match: CompleteMatch) => FieldValue,
): string {
  const texts = matches.map((match) => textOf(field(match)));
  return texts.some(Boolean) ? texts.join(" | ") : "";
}

/** As DROID and siegfried would give them: PRONOM's id of each match, or else ours. */
export function peerIdsOf({ matches }: FileRecord): string {
  return joined(matches, ({ puid, id }) => puid ?? id);
}

function textOf(value: FieldValue = ""): string {
  return typeof value === "object" ? value.join("; ") : String(value);
}
