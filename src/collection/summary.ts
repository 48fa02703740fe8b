import { counted } from "../authoring/wording.ts";
import { printable } from "../language/printable.ts";
import { type Condition, conditionOf } from "./condition.ts";
import { countFiles, type IdentityOf } from "./count-files.ts";
import { type FormatOptions, type Formatter, joined, peerIdsOf } from "./formats.ts";
import type { FileRecord } from "./record.ts";
import { csvRow, jsonRow } from "./rows.ts";

interface Tally {
  files: number;
  bytes: number;
  readonly id: string;
  readonly puid: string;
  readonly peerId: string;
  /** For a scan's unidentified files, their media type. */
  readonly name: string;
  readonly dialect: FileRecord["dialect"];
  readonly wellFormed: FileRecord["wellFormed"];
  readonly condition: Condition;
  readonly namedBy?: string;
}

const UNREAD = "unreadable";
const COLUMNS = ["files", "bytes", "id", "puid", "name"] as const;
const ODDITIES = ["dialect", "wellFormed", "condition"] as const;

export interface SummaryOptions extends FormatOptions {
  /** Given if the records are made from another tool's report. */
  readonly enrich?: string;
}

/**
 * Counts each file once: one with two results is counted under the pair. Each dialect of a format
 * has its own row, and so has each condition, and each tool that named it.
 */
export function createSummary(
  { format, enrich }: SummaryOptions,
  identityOf?: IdentityOf,
): Formatter {
  const tallies = new Map<string, Tally>();
  const isEnriched = enrich !== undefined;
  const columns = [...COLUMNS, ...ODDITIES, ...(isEnriched ? (["namedBy"] as const) : [])];
  const sorted = () => [...tallies.values()].sort((a, b) => b.files - a.files || b.bytes - a.bytes);

  function tally(record: FileRecord, files: 1 | -1): void {
    const { matches, mime, dialect, wellFormed, reported } = record;
    const ids = joined(matches, ({ id }) => id) || (reported ? "" : mime);
    const key = `${ids} ${dialect} ${wellFormed} ${conditionOf(record)} ${reported?.namedBy}`;
    const row = tallies.get(key) ?? emptyTally(record);
    row.files += files;
    row.bytes += files * (record.size ?? 0);
    if (row.files > 0) tallies.set(key, row);
    else tallies.delete(key);
  }

  const count = countFiles<void>(
    {
      add: (record) => tally(record, 1),
      amend(_, before, after) {
        tally(before, -1);
        tally(after, 1);
      },
    },
    identityOf,
  );
  return {
    row(record) {
      count(record, record.path);
      return "";
    },
    footer() {
      const rows = sorted();
      if (format === "text") return isEnriched ? enrichedTable(rows) : scanTable(rows);
      if (format === "csv") {
        const cellOf = (value: Tally[keyof Tally]) =>
          typeof value === "boolean" ? `${value}` : value;
        const cells = rows.map((row) => columns.map((column) => cellOf(row[column])));
        return [columns, ...cells].map(csvRow).join("");
      }
      const fieldsOf = (row: Tally) =>
        columns.map((column) => [column, row[column] === "" ? null : (row[column] ?? null)]);
      return rows.map((row) => jsonRow(Object.fromEntries(fieldsOf(row)))).join("");
    },
    advice() {
      const others = sum(sorted().filter(isOther), "files");
      if (format !== "text" || isEnriched || others === 0) return undefined;
      return `not structured text: ${counted(others, "file")}; to name those too, give a report of DROID's or sf's to jsonid --enrich REPORT --summary`;
    },
  };
}

function emptyTally(record: FileRecord): Tally {
  const { matches, mime = UNREAD, dialect, wellFormed, reported } = record;
  return {
    files: 0,
    bytes: 0,
    id: joined(matches, ({ id }) => id),
    puid: joined(matches, ({ puid }) => puid),
    peerId: peerIdsOf(record),
    name: joined(matches, ({ name }) => name) || (reported ? "Not identified" : mime),
    dialect,
    wellFormed,
    condition: conditionOf(record),
    namedBy: reported?.namedBy,
  };
}

function isOther({ id, condition }: Tally): boolean {
  return id === "" && condition === "unchecked";
}

function sum(tallies: readonly Tally[], column: "files" | "bytes"): number {
  return tallies.reduce((total, row) => total + row[column], 0);
}

function labelOf({ name, dialect, condition }: Tally): string {
  const isPlain = ["sound", "unchecked"].includes(condition);
  const isInName = name === UNREAD || name === "inode/x-empty";
  const oddities = [dialect, !isPlain && !isInName && condition].filter(Boolean);
  return oddities.length > 0 ? `${name} [${oddities.join(", ")}]` : name;
}

function scanTable(tallies: readonly Tally[]): string {
  const rows = tallies.map((row) => [row.files, row.bytes, row.id, row.puid, labelOf(row)]);
  return table([COLUMNS, ...rows, [sum(tallies, "files"), sum(tallies, "bytes"), "", "", "total"]]);
}

function enrichedTable(tallies: readonly Tally[]): string {
  const rows = tallies.map((row) => [
    row.files,
    row.bytes,
    row.peerId,
    row.namedBy ?? "",
    labelOf(row),
  ]);
  const total = [sum(tallies, "files"), sum(tallies, "bytes"), "", "", "total"];
  const ours = tallies.filter(({ namedBy }) => namedBy === "jsonid");
  const gain = `jsonid made ${counted(sum(ours, "files"), "answer")} more exact.\n`;
  return table([["files", "bytes", "id", "named by", "name"], ...rows, total]) + gain;
}

/** DROID may guess a dozen ids for one file. Such a cell juts out, and leaves the rest narrow. */
const WIDEST = 32;

function table(cells: readonly (readonly (string | number)[])[]): string {
  const rows = cells.map((row) => row.map(String));
  const widths = COLUMNS.map((_, column) =>
    rows
      .map((row) => row[column]?.length ?? 0)
      .reduce((width, length) => (length > WIDEST ? width : Math.max(width, length)), 0),
  );
  const align = (cell: string, column: number) =>
    column < 2 ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return rows.map((row) => `${printable(row.map(align).join("  ").trimEnd())}\n`).join("");
}
