import type { ReadSettings } from "../../settings.ts";
import { childrenOf, isScalar } from "../../value.ts";
import type { SyntaxReader } from "../reader.ts";
import { firstLineOf, type Reading, Rejection, wholeTextReader } from "../whole-text.ts";
import { Composer, type YamlDocument } from "./compose.ts";
import { parseEvents } from "./parse-events.ts";
import { isBracketedPhrase, isFlatText, looksLikeData } from "./prose.ts";

/** A directive, a marker, an item, a property, a bracket, or a key and its colon. */
const FIRST_LINE = /^(%YAML|%TAG|---(\s|$)|\.\.\.)|^\s*([-?](\s|$)|[!&[{])|:(\s|$)/;

/** A directive, or the value of a `?` key. */
const MARKED_LINE = /^(%YAML \d|: )/m;

export const yaml: SyntaxReader = wholeTextReader({
  syntax: "yaml",
  costs: [[/[-?:](?=\s)|[,[{]/g, 500]],
  mayBe: (firstLine) => FIRST_LINE.test(firstLine) && !/^\s*\/[/*]/.test(firstLine),
  parse: parseYaml,
});

/** The first document that is not empty, if it is data. */
function parseYaml(text: string, settings: ReadSettings): Reading {
  const parsed = parseEvents(withoutUnityMarks(text), settings);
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
  const { value } = first;
  const isFlat = value instanceof Map && childrenOf(value).every(isScalar);
  return { value, isWeak: others.length === 0 && ((isFlat && !isMarked) || isFrontMatter(text)) };
}

/** Unity declares `!u!` once for all its documents, and may put a word after a document's anchor. */
function withoutUnityMarks(text: string): string {
  if (!/^%TAG !u! tag:unity3d\.com,/m.test(text.slice(0, 200))) return text;
  return text.replace(/^--- !u!\d+ &-?\d+( stripped)?/gm, "---");
}

/** A bare bracket opens it, and it has a comment of JavaScript's or a last comma. */
function isLooseJson(text: string, { hasSlashComment }: YamlDocument): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  return hasSlashComment || /,\s*[\]}]$/.test(text.trimEnd().slice(-100));
}

function isData({ hasNotation, repeatsKey, value }: YamlDocument): boolean {
  return hasNotation || (looksLikeData(value) && !(repeatsKey && isFlatText(value)));
}

/** A document between two lines of `---`. Only the file's name can tell this from YAML. */
function isFrontMatter(text: string): boolean {
  return /^---\s/.test(text) && /\n---\s*(\n|$)/.test(text);
}

/** Markdown after front matter parses as a further document. */
function isBodyText(other: YamlDocument, first: YamlDocument): boolean {
  if (!(first.value instanceof Map) || isData(other)) return false;
  return typeof other.value === "string" || (typeof other.value === "object" && isData(first));
}
