// sf's JSON is one line of any length, so it is cut into the objects of its files.
import { findNodeAtLocation, type Node, parseTree } from "jsonc-parser";
import { escapeUnit } from "../../language/printable.ts";
import { MATCH_FIELDS, type SiegfriedMatch } from "../peers/siegfried.ts";
import { cutGap, cutObject, fieldsOf, parsedObject, withValues } from "./json-objects.ts";
import { cutBy, type Enrichment, piecesOf, ReportError } from "./report.ts";
import {
  betterMatches,
  countWithoutMatches,
  fieldNamed,
  noPronomResults,
  PRONOM_FIELD,
} from "./siegfried-entry.ts";

/** All before the first file. Another tool may have put the keys in any order. */
const cutHead = cutBy(
  /\{\s*(?:"(?:siegfried|scandate|signature|created|identifiers)"\s*:.{0,65536}?)?"files"\s*:\s*\[/sy,
);
/** sf does not escape the text of an error, which may hold a path with quotes or backslashes. */
const ERRORS = /("errors": ")(.*?)(",(?:"\w+":"[\da-f]*",)?"matches": \[)/s;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for.
const RAW_CONTROL = /[\x1a-\x1f]/g;
/** So an entry with an error is cut by what sf writes round that text. */
const cutAsWritten = cutBy(
  /\{"filename":"[^"\\]*(?:\\.[^"\\]*)*","filesize": -?\d+,"modified":"[^"]*","errors": "(?!",).{0,8192}?"matches": \[(?:\{[^\n]{0,65536}?"\})?\]\}/sy,
);

export function isSiegfriedJson(start: string): boolean {
  return cutHead(start.trimStart(), 0) !== undefined && /"(siegfried|filesize)"/.test(start);
}

function cut(text: string, at: number): number | undefined {
  return cutGap(text, at) ?? cutAsWritten(text, at) ?? cutHead(text, at) ?? cutObject(text, at);
}

export function* enrichSiegfriedJson(
  chunks: Iterable<string>,
  enrichment: Enrichment,
): Generator<string> {
  let last = "";
  for (last of piecesOf(chunks, cut)) yield enriched(last, enrichment);
  if (!/^[^{]*\}/.test(last))
    throw new ReportError("its list of files has no end: it is cut short");
}

function enriched(piece: string, enrichment: Enrichment): string {
  if (!piece.startsWith("{") || cutHead(piece, 0) === piece.length) return piece;
  const mended = mend(piece);
  const file = parsedObject(mended);
  if (typeof file?.filename !== "string") {
    enrichment.passOver("garbled", piece);
    return piece;
  }
  const matches: unknown[] = Array.isArray(file.matches) ? file.matches : [];
  if (matches.length === 0) {
    countWithoutMatches(fieldsOf(file), enrichment);
    return piece;
  }
  const places = matches.flatMap((match, at) => (PRONOM_FIELD in Object(match) ? [at] : []));
  if (places.length === 0) throw noPronomResults();
  const keyOf = (name: string) => fieldNamed(name, (key) => key in Object(matches[places[0] ?? 0]));
  const theirs = places.map((at) => (name: string) => fieldsOf(matches[at])(keyOf(name)));
  const ours = betterMatches(fieldsOf(file), theirs, enrichment);
  if (!ours) return piece;
  const tree = parseTree(mended) as Node;
  const nodes = places.map((at) => findNodeAtLocation(tree, ["matches", at]) as Node);
  const [first, final] = [nodes[0] as Node, nodes.at(-1) as Node];
  // All that was mended stands before the matches, and stays as it was written.
  const before = piece.slice(0, first.offset - (mended.length - piece.length));
  const indent = /\r?\n[ \t]*$/.exec(before)?.[0] ?? "";
  const model = mended.slice(first.offset, first.offset + first.length);
  const valuesOf = (match: SiegfriedMatch) =>
    Object.fromEntries(MATCH_FIELDS.map((field) => [keyOf(field), match[field]]));
  const objects = ours.map((match) => withValues(model, valuesOf(match)));
  return before + objects.join(`,${indent}`) + mended.slice(final.offset + final.length);
}

/** sf leaves U+001A to U+001F raw in a name, and everything raw in an error. */
function mend(piece: string): string {
  const error = ERRORS.exec(piece)?.[2];
  const isSound = !error || parsedObject(`{"":"${error}"}`);
  const text = isSound
    ? piece
    : piece.replace(ERRORS, (_, key, raw, next) => key + JSON.stringify(raw).slice(1, -1) + next);
  return text.replace(RAW_CONTROL, escapeUnit);
}
