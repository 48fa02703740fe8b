// sf gives each identifier its own columns, and a file as many rows as one of them has matches.
import { MATCH_FIELDS, type SiegfriedMatch } from "../peers/siegfried.ts";
import type { Enrichment, Fields } from "./report.ts";
import {
  betterMatches,
  countWithoutMatches,
  fieldNamed,
  noPronomResults,
  PRONOM_FIELD,
} from "./siegfried-entry.ts";
import { columnNames, isBlank, type Row, rewritten, type Table, unchanged } from "./table.ts";

export function isSiegfriedHeader(header: Row): boolean {
  const names = columnNames(header);
  return ["FILENAME", "ID", "FORMAT"].every((name) => names.includes(name));
}

function columnsOf(header: Row) {
  const names = columnNames(header).map((name) => name.toLowerCase());
  const starts = names.flatMap((name, at) => (name === "namespace" ? [at] : []));
  const marker = names.indexOf(PRONOM_FIELD);
  if (marker < 0) throw noPronomResults();
  // With one identifier, its columns may have been put in any order.
  const start = starts.length > 1 ? (starts.findLast((at) => at < marker) ?? 0) : 0;
  const end = starts.length > 1 ? starts.find((at) => at > marker) : undefined;
  const own = names.map((name, at) => (at >= start && at < (end ?? names.length) ? name : ""));
  const isOthers = (at: number) => own[at] === "" && at >= (starts[0] ?? names.length);
  return {
    ofFile: (name: string) => names.indexOf(name),
    ofMatch: (name: string) => own.indexOf(fieldNamed(name, (each) => own.includes(each))),
    /** Those of the other identifiers. */
    others: starts.length > 1 ? names.flatMap((_, at) => (isOthers(at) ? [at] : [])) : [],
  };
}

export function* enrichSiegfriedCsv(
  rows: Iterable<string>,
  table: Table,
  header: Row,
  enrichment: Enrichment,
): Generator<string> {
  const { ofFile, ofMatch, others } = columnsOf(header);
  const [filename, namespace] = [ofFile("filename"), ofMatch("namespace")];
  // A file that was scanned twice starts again with the same row.
  const continues = ([first]: readonly Row[], row: Row) =>
    row.get(filename) === first?.get(filename) && `${row.cells}` !== `${first.cells}`;
  const fields =
    (row: Row, columnOf: (name: string) => number): Fields =>
    (name) =>
      row.get(columnOf(name));

  for (const group of table.groupsOf(rows, continues)) {
    const [first] = group;
    const theirs = group.map((row) => fields(row, ofMatch));
    const file = fields(first, ofFile);
    let ours: SiegfriedMatch[] | undefined;
    if (first.get(filename) === "") {
      if (!isBlank(first)) enrichment.passOver("garbled", first.original);
    } else if (theirs[0]?.("id").trim()) ours = betterMatches(file, theirs, enrichment);
    else countWithoutMatches(file, enrichment);
    if (!ours) {
      yield unchanged(group);
      continue;
    }
    const kept = group.filter(
      (row, at) => at < ours.length || others.some((other) => row.get(other)),
    );
    while (kept.length < ours.length) {
      const row = first.copy();
      for (const column of others) row.set(column, "");
      kept.push(row);
    }
    for (const [at, row] of kept.entries()) {
      row.set(namespace, ours[at] ? first.get(namespace) : "");
      for (const field of MATCH_FIELDS) row.set(ofMatch(field), ours[at]?.[field] ?? "");
    }
    yield rewritten(kept, group, header);
  }
}
