// Mail headers, bullet lists and "Note: …" lines all parse as YAML. What sets data apart is keys
// that a program chose (`cone`, `runsOn`, `API_KEY`), values that a program reads, and structure.
import type { Value } from "../../value.ts";

/** Words, or fields that colons separate. */
const PHRASE = /\s|:.*:|^:/;
/** Python indents blocks after a colon too. */
const PYTHON_BLOCK = /^(class [A-Z_]\w*(\(.*\))?|def \w+\(.*|try)$/;
const SENTENCE = /^\S+( \S+){3}/;

/** Whether a map or list shows any sign of being data rather than prose. */
export function looksLikeData(value: Value): boolean {
  if (Array.isArray(value)) return value.some(isDataItem);
  if (!(value instanceof Map)) return false;
  let names = 0;
  let hasShortValue = false;
  for (const [key, member] of value) {
    if (PYTHON_BLOCK.test(key)) return false;
    if (isStructured(member)) return true;
    if (PHRASE.test(key) || isHeading(key)) continue;
    names++;
    hasShortValue ||= typeof member !== "string" || !SENTENCE.test(member);
  }
  return (hasShortValue || names > 3) && 2 * names >= value.size;
}

/** Bullets under a heading are not structure, but a map under a key is. */
function isStructured(value: Value): boolean {
  return value instanceof Map || (Array.isArray(value) && looksLikeData(value));
}

/** A bullet is text, with at most one colon. */
function isDataItem(item: Value): boolean {
  if (item instanceof Map) return item.size !== 1 || looksLikeData(item);
  return typeof item !== "string" && item !== null;
}

/** A heading such as `[Internet Shortcut]` parses as a list. */
export function isBracketedPhrase(value: Value): boolean {
  return (
    Array.isArray(value) &&
    value.length === 1 &&
    typeof value[0] === "string" &&
    PHRASE.test(value[0])
  );
}

/** Logs and stanzas repeat their keys, and hold only text. */
export function isFlatText(value: Value): boolean {
  return value instanceof Map && [...value.values()].every((member) => typeof member === "string");
}

/**
 * A header name such as `Content-Type`, or one word in capitals or with a capital. So is a key with
 * no cased letter, such as a date or a word of Chinese. The expressions are in here because Unicode
 * classes are slow to make, and most runs meet no YAML.
 */
function isHeading(key: string): boolean {
  const heading = /^\p{Lu}\p{Ll}*$|^\p{Lu}+$|^\p{Lu}[\p{L}\d]*(-[\p{L}\d]+)+$/u;
  return heading.test(key) || !/[\p{Ll}\p{Lu}]/u.test(key);
}
