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
  readonly dialect: FileRecord["dialect"];
  readonly wellFormed: FileRecord["wellFormed"];
}

const COLUMNS = ["files", "bytes", "id", "puid", "name"] as const;

/**
 * Counts each file once: one with two results is counted under the pair. Each dialect of a format
 * has its own row, and so have its damaged files.
 */
export function createSummary({ format }: FormatOptions): Formatter {
  const tallies = new Map<string, Tally>();
  return {
    row(record) {
      const ids = joined(record.matches, ({ id }) => id) || record.mime;
      const key = `${ids} ${record.dialect} ${record.wellFormed}`;
      const tally = tallies.get(key) ?? emptyTally(record);
      tallies.set(key, tally);
      tally.files++;
      tally.bytes += record.size ?? 0;
      return "";
    },
    footer() {
      const rows = [...tallies.values()].sort((a, b) => b.files - a.files || b.bytes - a.bytes);
      if (format === "text") return table(rows.map(withOddities));
      if (format === "csv") {
        const cells = rows.map((row) => [...cellsOf(row), row.dialect, row.wellFormed?.toString()]);
        return [[...COLUMNS, "dialect", "wellFormed"], ...cells].map(csvRow).join("");
      }
      return rows
        .map((row) =>
          jsonRow({
            ...row,
            id: row.id || null,
            puid: row.puid || null,
            dialect: row.dialect ?? null,
            wellFormed: row.wellFormed ?? null,
          }),
        )
        .join("");
    },
  };
}

function emptyTally({ matches, mime = "unreadable", dialect, wellFormed }: FileRecord): Tally {
  const id = joined(matches, (match) => match.id);
  const puid = joined(matches, (match) => match.puid);
  return {
    files: 0,
    bytes: 0,
    id,
    puid,
    name: joined(matches, ({ name }) => name) || mime,
    dialect,
    wellFormed,
  };
}

function withOddities(tally: Tally): Tally {
  const oddities = [tally.dialect, tally.wellFormed === false && "damaged"].filter(Boolean);
  return oddities.length > 0 ? { ...tally, name: `${tally.name} [${oddities.join(", ")}]` } : tally;
}

function cellsOf(tally: Pick<Tally, (typeof COLUMNS)[number]>): (string | number)[] {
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
