// sf's YAML has a document for each file and a line for each field. It is read by the line, since
// sf writes the bytes of a name as they are, which a YAML parser may refuse.
import { load } from "js-yaml";
import { MATCH_FIELDS, type SiegfriedMatch, yamlScalar } from "../peers/siegfried.ts";
import { cutBy, type Enrichment, type Fields, piecesOf } from "./report.ts";
import {
  betterMatches,
  countWithoutMatches,
  fieldNamed,
  noPronomResults,
  PRONOM_FIELD,
} from "./siegfried-entry.ts";

const cut = cutBy(/.+?(?:[\r\n](?=---\s)|$)/sy);
const FIELD = /^([ -]*)(\w+)( *:) *([^\r\n]*)/gm;

export function isSiegfriedYaml(start: string): boolean {
  return /^siegfried *: *['"]?\d/m.test(start) && /^identifiers *:/m.test(start);
}

export function* enrichSiegfriedYaml(
  chunks: Iterable<string>,
  enrichment: Enrichment,
): Generator<string> {
  for (const document of piecesOf(chunks, cut)) yield enriched(document, enrichment);
}

function enriched(document: string, enrichment: Enrichment): string {
  const [head = "", ...items] = document.split(/(?<=[\r\n])(?= *- )/);
  const file = fieldsIn(head);
  if (!file.has("filename")) {
    if (!file.has("siegfried") && file.size > 0) enrichment.passOver("garbled", document);
    return document;
  }
  const matches = items.map(fieldsIn);
  const places = matches.flatMap((match, at) => (match.has(PRONOM_FIELD) ? [at] : []));
  const [first] = places;
  if (first === undefined) {
    // A report that was cut short may end within a match.
    if (matches.some((match) => match.has("warning"))) throw noPronomResults();
    countWithoutMatches(valuesOf(file), enrichment);
    return document;
  }
  const theirs = matches.filter((_, at) => places.includes(at)).map(valuesOf);
  const ours = betterMatches(valuesOf(file), theirs, enrichment);
  if (!ours) return document;
  const model = (items[first] as string).replace(/[\r\n]+$/, "");
  const ending = /[\r\n]*$/.exec(items[first + places.length - 1] as string)?.[0];
  const newline = /\r\n?|\n/.exec(document)?.[0];
  const text = ours.map((match) => filled(model, match)).join(newline) + ending;
  return head + items.toSpliced(first, places.length, text).join("");
}

function fieldsIn(text: string): Map<string, string> {
  return new Map([...text.matchAll(FIELD)].map(([, , name = "", , value = ""]) => [name, value]));
}

function valuesOf(fields: ReadonlyMap<string, string>): Fields {
  return (name) =>
    unquoted((fields.get(fieldNamed(name, (each) => fields.has(each))) ?? "").trim());
}

function unquoted(scalar: string): string {
  if (scalar.startsWith("'")) return scalar.slice(1, -1).replaceAll("''", "'");
  try {
    return scalar.startsWith('"') ? String(load(scalar)) : scalar;
  } catch {
    return scalar;
  }
}

/** The text of one of their matches, with our values. */
function filled(model: string, match: SiegfriedMatch): string {
  const fields = fieldsIn(model);
  return model.replace(FIELD, (line, indent, name, colon, scalar) => {
    const field = MATCH_FIELDS.find((each) => fieldNamed(each, (key) => fields.has(key)) === name);
    if (!field || unquoted(scalar.trim()) === match[field]) return line;
    return `${indent}${name}${colon} ${yamlScalar(match[field])}`;
  });
}
