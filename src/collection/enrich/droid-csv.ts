// DROID exports a file of several formats as one long row, or as a row for each format.

import { FORMAT_COLUMNS, formatCells } from "../peers/droid.ts";
import type { PeerFormat } from "../peers/peer-format.ts";
import { type FileRecord, mismatchOf } from "../record.ts";
import { type DroidEntry, DroidFiles, methodAfter } from "./droid-files.ts";
import type { Enrichment } from "./report.ts";
import {
  columnNames,
  type Group,
  isBlank,
  type Row,
  rewritten,
  type Table,
  unchanged,
} from "./table.ts";

export function isDroidHeader(header: Row): boolean {
  const names = columnNames(header);
  return names.includes("PUID") && (names.includes("URI") || names.includes("FILE_PATH"));
}

type Columns = ReturnType<typeof columnsOf>;

function columnsOf(header: Row) {
  const names = columnNames(header);
  const at = (name: string) => names.indexOf(name);
  const first = FORMAT_COLUMNS.map(at);
  const start = at("PUID");
  // Further formats lie past the first, under no heading or under `PUID1` and so on.
  const hasRoom =
    first.every((column, offset) => column === start + offset) &&
    names
      .slice(start + first.length)
      .every((name) => /^$|^(PUID|MIME_|FORMAT_|UNNAMED)/.test(name));
  return {
    id: at("ID"),
    parentId: at("PARENT_ID"),
    uri: at("URI"),
    path: at("FILE_PATH"),
    method: at("METHOD"),
    size: at("SIZE"),
    type: at("TYPE"),
    mismatch: at("EXTENSION_MISMATCH"),
    hash: names.findIndex((name) => name.endsWith("HASH")),
    count: at("FORMAT_COUNT"),
    puid: start,
    hasRoom,
    format: (index: number) =>
      index === 0 ? first : first.map((column) => column + index * first.length),
  };
}

export function* enrichDroidCsv(
  rows: Iterable<string>,
  table: Table,
  header: Row,
  enrichment: Enrichment,
): Generator<string> {
  const columns = columnsOf(header);
  const { id, uri, path, puid } = columns;
  const identity = [id, uri, path];
  const files = new DroidFiles(enrichment);
  const continues = (group: readonly Row[], row: Row) =>
    identity.every((column) => row.get(column) === group[0]?.get(column)) &&
    group.every((other) => other.get(puid) !== row.get(puid));
  let isTall = columns.hasRoom ? undefined : true;

  /** Only a file of several formats shows the layout. Without one, it is DROID's default. */
  function looksTall(): boolean {
    for (const group of table.groupsOf(enrichment.reread(), continues)) {
      const found = showsTall(group, columns);
      if (found !== undefined) return found;
    }
    return false;
  }

  for (const group of table.groupsOf(rows, continues)) {
    isTall ??= showsTall(group, columns);
    const [first] = group;
    const answer = isBlank(first)
      ? undefined
      : files.improve(entryOf(group, columns), first.original);
    if (answer && answer.formats.length > 1) isTall ??= looksTall();
    yield answer
      ? rewritten(filled(group, answer.record, answer.formats, columns, isTall), group, header)
      : unchanged(group);
  }
  files.finish();
}

function showsTall(group: Group, columns: Columns): boolean | undefined {
  if (!(Number(group[0].get(columns.count)) > 1)) return undefined;
  return formatsIn(group[0], columns).length <= 1;
}

/** The columns of each format in a row. */
function formatsIn(row: Row, { format, hasRoom }: Columns): number[][] {
  const found: number[][] = [];
  for (let next = format(0); row.get(next[0] as number).trim(); next = format(found.length)) {
    found.push(next);
    if (!hasRoom) break;
  }
  return found;
}

function entryOf(group: Group, columns: Columns): DroidEntry {
  const [row] = group;
  const formats: DroidEntry["formats"][number][] = [];
  for (const each of group) {
    for (const [puid = -1, mime = -1, name = -1, version = -1] of formatsIn(each, columns)) {
      formats.push({
        id: each.get(puid).trim(),
        mime: each.get(mime),
        name: each.get(name),
        version: each.get(version),
      });
    }
  }
  return {
    id: row.get(columns.id),
    parentId: row.get(columns.parentId),
    uri: row.get(columns.uri),
    path: row.get(columns.path),
    method: row.get(columns.method),
    size: row.get(columns.size),
    type: row.get(columns.type),
    hash: row.get(columns.hash),
    count: row.get(columns.count),
    formats,
  };
}

function filled(
  group: Group,
  record: FileRecord,
  formats: readonly PeerFormat[],
  columns: Columns,
  isTall = false,
): Row[] {
  const [first] = group;
  const formerCount = formatsIn(first, columns).length;
  const rows = isTall ? formats.map((_, at) => group[at] ?? first.copy()) : [first];
  for (const [index, format] of formats.entries()) {
    const row = rows[isTall ? index : 0] as Row;
    const cells = formatCells(format);
    for (const [at, column] of columns.format(isTall ? 0 : index).entries()) {
      row.set(column, cells[at] as string);
    }
  }
  for (let index = isTall ? 1 : formats.length; index < formerCount; index++) {
    for (const column of columns.format(index)) first.set(column, "");
  }
  for (const row of rows) {
    row.set(columns.method, methodAfter(row.get(columns.method), record));
    row.set(columns.count, String(formats.length));
    row.set(columns.mismatch, spelledLike(row.get(columns.mismatch), Boolean(mismatchOf(record))));
  }
  return rows;
}

/** Spreadsheets write `FALSE`. One in another language is left as it is. */
function spelledLike(cell: string, value: boolean): string {
  const spellings = [
    ["false", "true"],
    ["FALSE", "TRUE"],
    ["False", "True"],
  ].find((pair) => pair.includes(cell));
  return spellings?.[Number(value)] ?? cell;
}
