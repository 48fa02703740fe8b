// Mail headers, bullet lists and "Note: …" lines all parse as YAML. What sets data apart is keys
// that a program chose (`cone`, `runsOn`, `API_KEY`), values that a program reads, and structure.
import type { Value } from "../value.ts";

/** A phrase, a header name such as `Content-Type`, or one word in capitals or with a capital. */
const LABEL = /\s|^\p{Lu}\p{Ll}*$|^\p{Lu}+$|^\p{Lu}[\p{L}\d]*(-[\p{L}\d]+)+$/u;
/** Text with no letter of either case, such as a date or a word of Chinese, is a label too. */
const CASED_LETTER = /[\p{Ll}\p{Lu}]/u;
/** Four words or more, of which three in a row are plain ones. */
const SENTENCE = /^(?=\S+( \S+){3}).*?\p{L},? \p{L}+,? \p{L}/u;

/** Whether a map or list shows any sign of being data rather than prose. */
export function looksLikeData(value: Value): boolean {
  if (Array.isArray(value)) return value.some(isDataItem);
  if (!(value instanceof Map)) return false;
  let fields = 0;
  for (const [key, member] of value) {
    if (isStructured(member)) return true;
    if (isField(key, member)) fields++;
  }
  return fields > 0 && 2 * fields >= value.size;
}

function isField(key: string, value: Value): boolean {
  if (typeof value === "string" && SENTENCE.test(value)) return false;
  return CASED_LETTER.test(key) && !LABEL.test(key);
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
