// sf gives each identifier its own columns, and a file as many rows as one of them has matches.
import { MATCH_FIELDS, type SiegfriedMatch } from "../peers/siegfried.ts";
import { HASH_ALGORITHMS } from "../record.ts";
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
  // The members of an archive may share a name.
  const facts = ["filename", "filesize", "modified", ...HASH_ALGORITHMS].map(ofFile);
  // A file that was scanned twice starts again with the same row.
  const continues = ([first]: readonly Row[], row: Row) =>
    facts.every((column) => row.get(column) === first?.get(column)) &&
    `${row.cells}` !== `${first?.cells}`;
  const isParted = createPartedTest();
  const fields =
    (row: Row, columnOf: (name: string) => number): Fields =>
    (name) =>
      row.get(columnOf(name));

  for (const group of table.groupsOf(rows, continues)) {
    const [first] = group;
    const theirs = group.map((row) => fields(row, ofMatch));
    const file = fields(first, ofFile);
    const ids = theirs.map((match) => match("id").trim());
    let ours: SiegfriedMatch[] | undefined;
    if (first.get(filename) === "") {
      if (!isBlank(first)) enrichment.passOver("garbled", first.original);
    } else if (!ids.some(Boolean)) {
      // With only other identifiers' matches, it is a further row of a file that counts elsewhere.
      if (!others.some((column) => first.get(column))) countWithoutMatches(file, enrichment);
    } else if (!isParted(facts.map((column) => first.get(column)).join(), ids.join())) {
      ours = betterMatches(file, theirs, enrichment);
    }
    if (!ours) {
      yield unchanged(group);
      continue;
    }
    const pronom = group.map((row) => row.get(namespace)).find(Boolean) ?? "";
    const kept = group.filter(
      (row, at) => at < ours.length || others.some((other) => row.get(other)),
    );
    while (kept.length < ours.length) {
      const row = first.copy();
      for (const column of others) row.set(column, "");
      kept.push(row);
    }
    for (const [at, row] of kept.entries()) {
      row.set(namespace, ours[at] ? pronom : "");
      for (const field of MATCH_FIELDS) row.set(ofMatch(field), ours[at]?.[field] ?? "");
    }
    yield rewritten(kept, group, header);
  }
}

/** As many as a spreadsheet has rows. A longer report was not sorted in one. */
const MOST_REMEMBERED = 2 ** 20;

/**
 * Sorting may part the rows of a file, and sf does not say how many it has. So a file that has come
 * before with other ids is taken to be counted. Files are remembered by a hash, to spare memory.
 */
function createPartedTest(): (file: string, ids: string) => boolean {
  const idsOf = new Map<number, number>();
  return (file, ids) => {
    const key = hashOf(file, 0x01000193) * 2 ** 23 + (hashOf(file, 0x5bd1e995) >> 7);
    const [earlier, these] = [idsOf.get(key), hashOf(ids, 0x01000193)];
    if (earlier === undefined && idsOf.size < MOST_REMEMBERED) idsOf.set(key, these);
    return earlier !== undefined && earlier !== these;
  };
}

/** Of 30 bits. */
function hashOf(text: string, multiplier: number): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), multiplier);
    hash ^= hash >>> 15;
  }
  return hash >>> 2;
}
