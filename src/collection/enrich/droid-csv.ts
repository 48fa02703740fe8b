// DROID exports a file of several formats as one long row, or as a row for each format.

import { FORMAT_COLUMNS, formatCells, methodOf } from "../peers/droid.ts";
import { type PeerFormat, peerFormatsOf } from "../peers/peer-format.ts";
import { type FileRecord, mismatchOf } from "../record.ts";
import { checksumOf, type Enrichment, type ReportedFile, sizeOf } from "./report.ts";
import { columnNames, type Group, type Row, rewritten, type Table } from "./table.ts";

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
    format: (index: number) => first.map((column) => column + index * first.length),
  };
}

export function* enrichDroidCsv(
  rows: Iterable<string>,
  table: Table,
  header: Row,
  { improve, reread }: Enrichment,
): Generator<string> {
  const columns = columnsOf(header);
  const { id, uri, path, puid } = columns;
  const continues = (group: readonly Row[], row: Row) =>
    [id, uri, path].every((column) => row.get(column) === group[0]?.get(column)) &&
    group.every((other) => other.get(puid) !== row.get(puid));
  let isTall = columns.hasRoom ? undefined : true;

  /** Only a file of several formats shows the layout. Without one, it is DROID's default. */
  function looksTall(): boolean {
    for (const group of table.groupsOf(reread(), continues)) {
      const found = layoutOf(group, columns);
      if (found) return found === "tall";
    }
    return false;
  }

  for (const group of table.groupsOf(rows, continues)) {
    const layout = layoutOf(group, columns);
    if (layout) isTall ??= layout === "tall";
    const file = fileOf(group, columns);
    const record = file && improve(file);
    if (record && record.matches.length > 1) isTall ??= looksTall();
    yield record
      ? rewritten(filled(group, record, columns, isTall), group, header)
      : group.join("");
  }
}

function layoutOf(group: Group, columns: Columns): "tall" | "wide" | undefined {
  if (!(Number(group[0].get(columns.count)) > 1)) return undefined;
  return formatsIn(group[0], columns).length > 1 ? "wide" : "tall";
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

function fileOf(group: Group, columns: Columns): ReportedFile | undefined {
  const [row] = group;
  if (/^\s*folder/i.test(row.get(columns.type))) return undefined;
  const isByContent = !/^\s*(extension|text)/i.test(row.get(columns.method));
  const claims = group.flatMap((each) =>
    formatsIn(each, columns).map(([puid = -1]) => ({ id: each.get(puid).trim(), isByContent })),
  );
  // Sorting has parted this file's rows, and one cannot be changed without the others.
  if (Number(row.get(columns.count)) > claims.length) return undefined;
  // The URI is in ASCII, so it outlives any change of charset.
  const paths = [pathOfUri(row.get(columns.uri).trim()), row.get(columns.path)].filter(Boolean);
  if (paths[0] === undefined) return undefined;
  // DROID lists the content of `a.json.bz2` as if it were a file `a.json` beside it.
  paths.push(paths[0].replace(/^[^#]*/, "$&.bz2#content"));
  const size = sizeOf(row.get(columns.size));
  return { paths, size, checksum: checksumOf(row.get(columns.hash)), claims };
}

/** `zip:file:/C:/a.zip!/b%20c.json` is `C:/a.zip#b c.json`. */
function pathOfUri(uri: string): string {
  const [, schemes, rest] = /^((?:[\w.]+:)*?)file:(\/.*)$/is.exec(uri) ?? [];
  if (rest === undefined) return "";
  const path = rest.replace(/^\/\/(?=\/)/, "").replace(/^\/(?=[a-z]:\/)/i, "");
  try {
    return decodeURIComponent(schemes ? path.replaceAll("!/", "#") : path);
  } catch {
    return "";
  }
}

function filled(group: Group, record: FileRecord, columns: Columns, isTall = false): Row[] {
  const formats = peerFormatsOf(record).map((format) => withTheirVersion(format, group, columns));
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
    if (!/^\s*(signature|container)/i.test(row.get(columns.method))) {
      row.set(columns.method, methodOf(record));
    }
    row.set(columns.count, String(formats.length));
    row.set(columns.mismatch, spelledLike(row.get(columns.mismatch), Boolean(mismatchOf(record))));
  }
  return rows;
}

function withTheirVersion(format: PeerFormat, group: Group, columns: Columns): PeerFormat {
  if (format.version) return format;
  for (const row of group) {
    for (const [puid = -1, , , version = -1] of formatsIn(row, columns)) {
      if (row.get(puid).trim() === format.id) return { ...format, version: row.get(version) };
    }
  }
  return format;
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
