import type { ReadSettings } from "../../settings.ts";
import type { Value } from "../../value.ts";
import { Rejection, type TextParser } from "../parser.ts";
import { Composer, type YamlDocument } from "./compose.ts";
import { parseEvents } from "./parse-events.ts";
import { isBracketedPhrase, isFlatText, looksLikeData } from "./prose.ts";

/** A directive, a marker, an item, a property, a bracket, or a key and its colon. */
const FIRST_LINE = /^(%YAML|%TAG|---(\s|$)|\.\.\.)|^\s*([-?](\s|$)|[!&[{])|:(\s|$)/;

/** A directive, or the value of a `?` key. */
const MARKED_LINE = /^(%YAML \d|: )/m;

export const yaml: TextParser = {
  syntax: "yaml",
  costs: [[/[-?:](?=\s)|[,[{]/g, 500]],
  mayBe: (firstLine) => FIRST_LINE.test(firstLine) && !/^\s*\/[/*]/.test(firstLine),
  parse: parseYaml,
};

/** The first document that is not empty, if it is data. */
function parseYaml(text: string, settings: ReadSettings): Value {
  const parsed = parseEvents(text, settings);
  const documents = new Composer(parsed.text, parsed.events, settings).documents();
  const [first, ...others] = [...documents].filter(({ value }) => value !== null);
  if (!first || typeof first.value !== "object") throw new Rejection("it has no map or list");
  if (isLooseJson(text, first)) throw new Rejection("it is JSON5 or the like");
  if (others.some((other) => isBodyText(other, first))) {
    throw new Rejection("it is prose with front matter");
  }
  const isFlow = /^[[{]/.test(firstLineOf(text).trimStart()) && !isBracketedPhrase(first.value);
  const isMarked = first.isMarked || isFlow || MARKED_LINE.test(text);
  if (!isMarked && !isData(first)) throw new Rejection("it reads as prose");
  return first.value;
}

/** The first line that is neither blank nor a `#` comment. */
export function firstLineOf(text: string): string {
  return /^[ \t]*[^\s#].*/m.exec(text)?.[0] ?? "";
}

/** A bare bracket opens it, and it has a comment of JavaScript's or a last comma. */
function isLooseJson(text: string, { hasSlashComment }: YamlDocument): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  return hasSlashComment || /,\s*[\]}]$/.test(text.trimEnd().slice(-100));
}

function isData({ hasNotation, repeatsKey, value }: YamlDocument): boolean {
  return hasNotation || (looksLikeData(value) && !(repeatsKey && isFlatText(value)));
}

/** Markdown after front matter parses as a further document. */
function isBodyText(other: YamlDocument, first: YamlDocument): boolean {
  if (!(first.value instanceof Map) || isData(other)) return false;
  return typeof other.value === "string" || (typeof other.value === "object" && isData(first));
}
