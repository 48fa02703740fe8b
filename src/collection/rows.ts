import { escapeUnit, printable } from "../language/printable.ts";

export type Cell = string | number | undefined;

/** A line of CSV. No cell can break the line, or become a formula in a spreadsheet. */
export function csvRow(cells: readonly Cell[]): string {
  return `${cells.map(csvCell).join(",")}\n`;
}

/** The same with every cell in quotes, as DROID writes. */
export function quotedCsvRow(cells: readonly string[]): string {
  return `${cells.map((cell) => quoted(disarmed(cell))).join(",")}\n`;
}

function csvCell(cell: Cell = ""): string {
  if (typeof cell === "number") return String(cell);
  const text = disarmed(cell);
  return /[",;]/.test(text) ? quoted(text) : text;
}

export function disarmed(cell: string): string {
  return withoutFormula(printable(cell));
}

/** The report page holds this function's text and that of `quoted`, so they stand alone. */
export function withoutFormula(cell: string): string {
  return cell.replace(/^(?=\s*[=+@-].)/, "'");
}

export function quoted(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

/** JSON in ASCII alone, so that no character of a name reaches a terminal as a control. */
export function jsonRow(value: object, indent?: number): string {
  return `${JSON.stringify(value, undefined, indent).replace(/[\u007f-\uffff]/g, escapeUnit)}\n`;
}
