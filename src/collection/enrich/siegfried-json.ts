// sf's JSON is one line of any length, so it is cut into the objects of its files.
import { applyEdits, findNodeAtLocation, type Node, parseTree } from "jsonc-parser";
import { MATCH_FIELDS, type SiegfriedMatch } from "../peers/siegfried.ts";
import { jsonRow } from "../rows.ts";
import { cutBy, type Enrichment, piecesOf, ReportError } from "./report.ts";
import { betterMatches, type Fields, noPronomResults, PRONOM_FIELD } from "./siegfried-entry.ts";

/** All before the first file. Another tool may have put the keys in any order. */
const cutHead = cutBy(
  /\{\s*(?:"(?:siegfried|scandate|signature|created|identifiers)"\s*:.{0,65536}?)?"files"\s*:\s*\[/sy,
);
const cutGap = cutBy(/[^{]+/y);
const STRING_OR_BRACE = /"[^"\\]*(?:\\.[^"\\]*)*"|["{}]/gs;

export function isSiegfriedJson(start: string): boolean {
  return cutHead(start.trimStart(), 0) !== undefined && /"(siegfried|filesize)"/.test(start);
}

function cut(text: string, at: number): number | undefined {
  return cutGap(text, at) ?? cutHead(text, at) ?? cutObject(text, at);
}

function cutObject(text: string, at: number): number | undefined {
  STRING_OR_BRACE.lastIndex = at;
  for (let depth = 0; ; ) {
    const [token = '"'] = STRING_OR_BRACE.exec(text) ?? [];
    if (token === '"') return undefined;
    if (token === "{") depth++;
    else if (token === "}" && --depth === 0) return STRING_OR_BRACE.lastIndex;
  }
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
  const file = parsed(piece);
  const matches: unknown[] = Array.isArray(file?.matches) ? file.matches : [];
  if (matches.length === 0) return piece;
  const places = matches.flatMap((match, at) => (PRONOM_FIELD in Object(match) ? [at] : []));
  if (places.length === 0) throw noPronomResults();
  const theirs = places.map((at) => fieldsOf(matches[at]));
  const ours = betterMatches(fieldsOf(file), theirs, enrichment);
  if (!ours) return piece;
  const tree = parseTree(piece) as Node;
  const nodes = places.map((at) => findNodeAtLocation(tree, ["matches", at]) as Node);
  const [first, final] = [nodes[0] as Node, nodes.at(-1) as Node];
  const before = piece.slice(0, first.offset);
  const indent = /\r?\n[ \t]*$/.exec(before)?.[0] ?? "";
  const objects = ours.map((match) => filled(piece, first, match));
  return before + objects.join(`,${indent}`) + piece.slice(final.offset + final.length);
}

/** sf does not escape the text of an error, so the object of a file it could not read may be broken. */
function parsed(piece: string): Record<string, unknown> | undefined {
  try {
    return piece.startsWith("{") ? JSON.parse(piece) : undefined;
  } catch {
    return undefined;
  }
}

function fieldsOf(object: unknown): Fields {
  return (name) => String((object as Record<string, unknown>)[name] ?? "");
}

/** The text of one of their matches, with our values. */
function filled(piece: string, model: Node, match: SiegfriedMatch): string {
  const edits = MATCH_FIELDS.flatMap((field) => {
    const node = findNodeAtLocation(model, [field]);
    if (!node || node.value === match[field]) return [];
    const content = jsonRow([match[field]]).slice(1, -2);
    return [{ offset: node.offset - model.offset, length: node.length, content }];
  });
  return applyEdits(piece.slice(model.offset, model.offset + model.length), edits);
}
