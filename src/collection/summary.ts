import { printable } from "../language/printable.ts";
import { type FormatOptions, type Formatter, joined } from "./formats.ts";
import type { FileRecord } from "./record.ts";
import { csvRow, jsonRow } from "./rows.ts";

interface Tally {
  files: number;
  bytes: number;
  readonly id: string;
  readonly puid: string;
  /** For unidentified files, their media type. */
  readonly name: string;
}

const COLUMNS = ["files", "bytes", "id", "puid", "name"] as const;

/** Counts each file once: one with two results is counted under the pair. */
export function createSummary({ format }: FormatOptions): Formatter {
  const tallies = new Map<string, Tally>();
  return {
    row(record) {
      const key = joined(record.matches, ({ id }) => id) || (record.mime ?? "");
      const tally = tallies.get(key) ?? emptyTally(record);
      tallies.set(key, tally);
      tally.files++;
      tally.bytes += record.size ?? 0;
      return "";
    },
    footer() {
      const rows = [...tallies.values()].sort((a, b) => b.files - a.files || b.bytes - a.bytes);
      if (format === "text") return table(rows);
      if (format === "csv") return [COLUMNS, ...rows.map(cellsOf)].map(csvRow).join("");
      return rows
        .map((row) => jsonRow({ ...row, id: row.id || null, puid: row.puid || null }))
        .join("");
    },
  };
}

function emptyTally({ matches, mime = "unreadable" }: FileRecord): Tally {
  const id = joined(matches, (match) => match.id);
  const puid = joined(matches, (match) => match.puid);
  return { files: 0, bytes: 0, id, puid, name: joined(matches, ({ name }) => name) || mime };
}

function cellsOf(tally: Tally): (string | number)[] {
  return COLUMNS.map((column) => tally[column]);
}

function table(tallies: readonly Tally[]): string {
  const sum = (column: "files" | "bytes") => tallies.reduce((total, row) => total + row[column], 0);
  const total = { files: sum("files"), bytes: sum("bytes"), id: "", puid: "", name: "total" };
  const rows = [COLUMNS, ...[...tallies, total].map(cellsOf)].map((row) => row.map(String));
  const widths = COLUMNS.map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  const align = (cell: string, column: number) =>
    column < 2 ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return rows.map((row) => `${printable(row.map(align).join("  ").trimEnd())}\n`).join("");
}
