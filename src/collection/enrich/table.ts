// CSV whose cells keep their spelling. Parsers from libraries give values, and so lose the quoting.
import { disarmed, quoted } from "../rows.ts";
import { type Cut, cutBy, piecesOf } from "./report.ts";

export const SEPARATORS = [",", ";", "\t", "|"] as const;

export class Row {
  /** As written, with any quotes. */
  readonly cells: string[];
  readonly separator: string;
  ending: string;
  /** The whole row as it was read. */
  readonly original: string;

  constructor(cells: string[], separator: string, ending: string, original: string) {
    this.original = original;
    this.cells = cells;
    this.separator = separator;
    this.ending = ending;
  }

  /** Empty for a column that the row or the report lacks. */
  get(column: number): string {
    // Reading outside a list is slow.
    if (column < 0 || column >= this.cells.length) return "";
    const cell = this.cells[column] as string;
    const isPlainlyQuoted = cell[0] === '"' && cell[cell.length - 1] === '"';
    if (!isPlainlyQuoted && !isQuoted(cell)) return cell;
    const value = (isPlainlyQuoted ? cell : cell.trim()).slice(1, -1);
    return value.includes('"') ? value.replaceAll('""', '"') : value;
  }

  /** Quotes the value as its neighbours are. A column of -1 is one that the report lacks. */
  set(column: number, value: string): void {
    if (column < 0 || (column < this.cells.length && this.get(column) === value)) return;
    const isAllQuoted = this.cells.every(isQuoted);
    while (this.cells.length < column) this.cells.push(isAllQuoted ? '""' : "");
    const text = disarmed(value);
    const needsQuotes = text.includes('"') || text.includes(this.separator);
    const hadQuotes = isQuoted(this.cells[column] ?? "") && text !== "";
    this.cells[column] = isAllQuoted || hadQuotes || needsQuotes ? quoted(text) : text;
  }

  copy(): Row {
    return new Row([...this.cells], this.separator, this.ending, this.original);
  }

  toString(): string {
    return this.cells.join(this.separator) + this.ending;
  }
}

function isQuoted(cell: string): boolean {
  return cell.trimStart().startsWith('"');
}

export class Table {
  private readonly separator: string;
  private readonly cell: RegExp;
  private readonly cut: Cut;

  constructor(separator: string) {
    const rest = `[^${separator}\\r\\n]*`;
    const cell = `(?: *"[^"]*(?:""[^"]*)*"(?!")|(?! *"))${rest}`;
    this.separator = separator;
    this.cell = new RegExp(cell, "y");
    this.cut = cutBy(new RegExp(`${cell}(?:[${separator}]${cell})*(?:\\r\\n?|\\n|$)`, "y"));
  }

  rowOf(text: string): Row {
    const cells: string[] = [];
    for (let at = 0; ; at++) {
      this.cell.lastIndex = at;
      const end = this.cell.test(text) ? this.cell.lastIndex : at;
      cells.push(text.slice(at, end));
      at = end;
      if (text[at] !== this.separator) return new Row(cells, this.separator, text.slice(at), text);
    }
  }

  /** Runs of rows that belong together, such as those of one file. */
  *groupsOf(
    chunks: Iterable<string>,
    continues: (group: readonly Row[], row: Row) => boolean,
  ): Generator<Group> {
    let group: Row[] = [];
    for (const piece of piecesOf(chunks, this.cut)) {
      const row = this.rowOf(piece);
      if (group.length > 0 && !continues(group, row)) {
        yield group as Group;
        group = [];
      }
      group.push(row);
    }
    if (group.length > 0) yield group as Group;
  }
}

export type Group = [Row, ...Row[]];

export function unchanged(group: Group): string {
  return group.reduce((text, row) => text + row.original, "");
}

export function isBlank(row: Row): boolean {
  return row.cells.every((_, at) => row.get(at).trim() === "");
}

/** The text of rows that replace a group. Only the report's last row may lack its line ending. */
export function rewritten(rows: readonly Row[], group: Group, header: Row): string {
  const { ending } = group.at(-1) as Row;
  for (const row of rows) row.ending = row === rows.at(-1) ? ending : row.ending || header.ending;
  return rows.join("");
}

/** In upper case, and with `_` for a space, however a person has retyped them. */
export function columnNames(header: Row): string[] {
  return header.cells.map((_, at) => header.get(at).trim().toUpperCase().replace(/\s+/g, "_"));
}
