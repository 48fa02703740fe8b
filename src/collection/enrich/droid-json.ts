// DROID's JSON export is a list of flat objects, with the CSV's columns as their keys. A file of
// several formats has the keys `PUID1` and so on, or an object for each format.
import { FORMAT_COLUMNS, formatCells } from "../peers/droid.ts";
import { mismatchOf } from "../record.ts";
import { type DroidAnswer, type DroidEntry, DroidFiles, methodAfter } from "./droid-files.ts";
import {
  cutGap,
  cutObject,
  fieldsOf,
  jsonString,
  parsedObject,
  withValues,
} from "./json-objects.ts";
import { type Enrichment, piecesOf, ReportError } from "./report.ts";

interface Item {
  /** What stands before it. */
  readonly gap: string;
  readonly text: string;
  readonly values: Readonly<Record<string, unknown>>;
}

/** The objects of one file. */
type Group = readonly [Item, ...Item[]];

export function isDroidJson(start: string): boolean {
  const at = /^\s*\[\s*(?=\{)/.exec(start)?.[0].length;
  const first = at !== undefined && parsedObject(start.slice(at, cutObject(start, at)));
  return Boolean(first && "PUID" in first && ("URI" in first || "FILE_PATH" in first));
}

export function* enrichDroidJson(
  chunks: Iterable<string>,
  enrichment: Enrichment,
): Generator<string> {
  const files = new DroidFiles(enrichment);
  let isTall: boolean | undefined;

  function looksTall(): boolean {
    for (const group of groupsOf(enrichment.reread())) {
      const found = typeof group === "string" ? undefined : showsTall(group);
      if (found !== undefined) return found;
    }
    return false;
  }

  for (const group of groupsOf(chunks)) {
    if (typeof group === "string") {
      yield group;
      continue;
    }
    isTall ??= showsTall(group);
    const answer = files.improve(entryOf(group), group[0].text);
    if (answer && answer.formats.length > 1) isTall ??= looksTall();
    yield answer
      ? filled(group, answer, isTall)
      : group.map(({ gap, text }) => gap + text).join("");
  }
  files.finish();
}

/** Last comes the text that closes the list. */
function* groupsOf(chunks: Iterable<string>): Generator<Group | string> {
  let group: Group | undefined;
  let gap = "";
  for (const text of piecesOf(chunks, (all, at) => cutGap(all, at) ?? cutObject(all, at))) {
    if (!text.startsWith("{")) {
      gap += text;
      continue;
    }
    const item = { gap, text, values: parsedObject(text) ?? {} };
    gap = "";
    if (group && continues(group, item)) group = [...group, item];
    else {
      if (group) yield group;
      group = [item];
    }
  }
  if (group) yield group;
  if (!gap.includes("]")) throw new ReportError("its list of files has no end: it is cut short");
  yield gap;
}

function continues(group: Group, { values }: Item): boolean {
  return (
    ["ID", "URI", "FILE_PATH"].every((key) => values[key] === group[0].values[key]) &&
    group.every((other) => other.values.PUID !== values.PUID)
  );
}

function showsTall([{ values }]: Group): boolean | undefined {
  if ("PUID1" in values) return false;
  return Number(values.FORMAT_COUNT) > 1 ? true : undefined;
}

function keysOfFormat(index: number): string[] {
  return FORMAT_COLUMNS.map((column) => column + (index || ""));
}

function placesIn({ values }: Item): number {
  let count = 1;
  while (`PUID${count}` in values) count++;
  return count;
}

function entryOf(group: Group): DroidEntry {
  const field = fieldsOf(group[0].values);
  const formats = group.flatMap((item) =>
    Array.from({ length: placesIn(item) }, (_, index) => {
      const [id = "", mime = "", name = "", version = ""] = keysOfFormat(index).map(
        fieldsOf(item.values),
      );
      return { id, mime, name, version };
    }),
  );
  return {
    id: field("ID"),
    parentId: field("PARENT_ID"),
    uri: field("URI"),
    path: field("FILE_PATH"),
    method: field("METHOD"),
    size: field("SIZE"),
    type: field("TYPE"),
    hash: field(Object.keys(group[0].values).find((key) => key.endsWith("HASH")) ?? ""),
    count: field("FORMAT_COUNT"),
    formats: formats.filter(({ id }) => id !== ""),
  };
}

function filled([first]: Group, { record, formats }: DroidAnswer, isTall = false): string {
  const { gap, text, values } = first;
  const shared = {
    METHOD: methodAfter(fieldsOf(values)("METHOD"), record),
    FORMAT_COUNT: String(formats.length),
    EXTENSION_MISMATCH: String(Boolean(mismatchOf(record))),
  };
  const objectOf = (cells: readonly string[][]) => {
    const length = Math.max(cells.length, placesIn(first));
    const pairs = Array.from({ length }, (_, index) =>
      keysOfFormat(index).flatMap((key, at): [string, string][] =>
        (FORMAT_COLUMNS[at] as string) in values ? [[key, cells[index]?.[at] ?? ""]] : [],
      ),
    ).flat();
    const added = pairs
      .filter(([key]) => !(key in values))
      .map(([key, value]) => `,"${key}":${jsonString(value)}`);
    const changed = withValues(text, { ...shared, ...Object.fromEntries(pairs) });
    return changed.replace(/\s*\}$/, (end) => added.join("") + end);
  };
  const cells = formats.map(formatCells);
  const objects = isTall ? cells.map((each) => objectOf([each])) : [objectOf(cells)];
  return gap + objects.join(gap.replace(/^\s*\[/, ","));
}
