import type { Formatter } from "../formats.ts";
import { type FileRecord, mismatchOf, type Scan, timestampOf } from "../record.ts";
import { quotedCsvRow } from "../rows.ts";
import { type PeerFormat, peerFormatsOf } from "./peer-format.ts";

/** The columns that DROID repeats for each format of a file. */
export const FORMAT_COLUMNS = ["PUID", "MIME_TYPE", "FORMAT_NAME", "FORMAT_VERSION"] as const;

export function formatCells({ id, mime, name, version }: PeerFormat): string[] {
  return [id, mime, name, version];
}

/** Of a file that has a format. Only a container format is named without a syntax. */
export function methodOf({ syntax }: FileRecord): string {
  return syntax ? "Signature" : "Container";
}

/** Where a file or folder is, on any system. */
export interface Place {
  readonly path: string;
  readonly uri: string;
  readonly name: string;
}

/** The scanned folders that hold a path, outermost first, and then the path itself. */
export type Lineage = (path: string) => readonly Place[];

interface Row extends Place {
  readonly id: number;
}

/** DROID's export with one row for each file: further formats go on in further cells. */
export function createDroidFormatter(scan: Scan, lineageOf: Lineage): Formatter {
  const { hash } = scan;
  const hashColumn = hash ? `${hash.toUpperCase()}_HASH` : "HASH";
  const columns = `ID PARENT_ID URI FILE_PATH NAME METHOD STATUS SIZE TYPE EXT LAST_MODIFIED EXTENSION_MISMATCH ${hashColumn} FORMAT_COUNT`;
  const folders: Row[] = [];
  const archives: (Row & { readonly record: FileRecord })[] = [];
  let lastId = 0;

  function line(row: Row, parent: Row | undefined, cells: readonly string[]): string {
    const ids = [String(row.id), String(parent?.id ?? "")];
    return quotedCsvRow([...ids, row.uri, row.path, row.name, ...cells]);
  }

  /** Rows for the folders that the scan has just entered. */
  function enter(places: readonly Place[]): string {
    const firstNew = places.findIndex(({ path }, depth) => path !== folders[depth]?.path);
    folders.length = firstNew < 0 ? places.length : firstNew;
    let text = "";
    for (const place of places.slice(folders.length)) {
      const folder = { ...place, uri: place.uri.replace(/\/?$/, "/"), id: ++lastId };
      text += line(folder, folders.at(-1), FOLDER_CELLS);
      folders.push(folder);
    }
    return text;
  }

  function file(record: FileRecord, place: Place, parent: Row | undefined): string {
    const row = { ...place, id: ++lastId };
    if (record.archive) archives.push({ ...row, record });
    return line(row, parent, fileCells(record, place.name, scan));
  }

  return {
    header: quotedCsvRow([...columns.split(" "), ...FORMAT_COLUMNS]),
    row(record) {
      archives.length = archives.findLastIndex((each) => each.record.path === record.parent) + 1;
      const archive = archives.at(-1);
      if (archive) return file(record, memberPlace(record, archive), archive);
      const lineage = lineageOf(record.path);
      return enter(lineage.slice(0, -1)) + file(record, lineage.at(-1) as Place, folders.at(-1));
    },
  };
}

const FOLDER_CELLS = ["", "Done", "", "Folder", "", "", "false", "", "", "", "", "", ""];

/** As `zip:file:///a.zip!/maps/site.json`, with no path. */
function memberPlace({ path }: FileRecord, archive: Place & { record: FileRecord }): Place {
  const steps = path.slice(archive.record.path.length + 1).split("/");
  // Half a surrogate pair has no escape.
  const escaped = steps.map((step) => encodeURIComponent(step.replace(/\p{Cs}/gu, "\ufffd")));
  const inner = escaped.join("/").replaceAll("!", "%21");
  return {
    path: "",
    uri: `${archive.record.archive}:${archive.uri}!/${inner}`,
    name: steps.at(-1) ?? "",
  };
}

function fileCells(record: FileRecord, name: string, scan: Scan): string[] {
  const formats = peerFormatsOf(record, scan);
  const dot = name.lastIndexOf(".");
  return [
    formats.length > 0 ? methodOf(record) : "",
    record.mime ? "Done" : "Error",
    String(record.size ?? ""),
    record.archive ? "Container" : "File",
    dot > 0 ? name.slice(dot + 1).toLowerCase() : "",
    timestampOf(record.modified)?.slice(0, -1) ?? "",
    String(Boolean(mismatchOf(record))),
    record.hash ?? "",
    String(formats.length),
    ...(formats.length > 0 ? formats.flatMap(formatCells) : FORMAT_COLUMNS.map(() => "")),
  ];
}
