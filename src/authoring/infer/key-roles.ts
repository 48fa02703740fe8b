// What a key is for, as far as its name and its values show.
import { isRareWord, wordsOf } from "../../language/common-words.ts";
import type { Value } from "../../runtime/value.ts";

const VERSION = /^v?\d+(\.\d+)*([-+.]?[a-z][\w.]*)?$/i;
/** A file name, an address, a hash or a phrase: content that happens to be a key. */
const DATA_KEY = /[\s/\\]|\d{3}|^\d|\.\w+$|^.{41}|^$/s;
/** Last words of keys under which a document says what it is. */
const DECLARING =
  /^(schema|context|type|kind|class|format|profile|protocol|spec|specification|standard|conforms|magic)$/;
/** What authors say about a document, which formats allow and seldom require. */
const REMARK =
  /^(authors?|comments?|contributors|copyright|created|date|description|generator|homepage|keywords|licen[cs]e|modified|notes|summary|tags|title|updated)$/;

export function isDataKey(key: string): boolean {
  return DATA_KEY.test(key);
}

/** A remark, a private key, a switch or an empty value: what the next writer may leave out. */
export function looksOptional(key: string, values: readonly Value[]): boolean {
  const isBlank = (value: Value) =>
    value === null || value === "" || (typeof value === "object" && [...value].length === 0);
  return (
    isDataKey(key) ||
    /^(\$schema$|x-|_)/.test(key) ||
    wordsOf(key).some((word) => REMARK.test(word)) ||
    values.every((value) => typeof value === "boolean" || isBlank(value))
  );
}

/** A name of its own that holds a version: `"stac_version": 1`, or `"openapi": "3.1.0"`. */
export function namesFormat(key: string, values: readonly Value[]): boolean {
  const words = wordsOf(key);
  if (!words.some(isRareWord)) return false;
  if (/version$/i.test(key)) return true;
  if (!values.every(isVersionLike)) return false;
  const isDotted = values.every((value) => typeof value === "string" && value.includes("."));
  return /version|format|schema|spec/i.test(key) || (words.length === 1 && isDotted);
}

/** Whether an address under this key says what the document is. */
export function declares(key: string): boolean {
  // `apiVersion: apps/v1` and `spdxVersion: SPDX-2.3` hold a name as well as a number.
  return DECLARING.test(subjectOf(key).at(-1) ?? "") || /version$/i.test(key);
}

/** Whether a word under it does too. `type` speaks of the document, but `imageType` of its content. */
export function holdsTag(key: string): boolean {
  return declares(key) && subjectOf(key).length <= 1;
}

function subjectOf(key: string): string[] {
  return wordsOf(key).filter((word) => !/^(version|to|url|uri|name|id)$/.test(word));
}

/** Whether authors choose the keys of this map, as they do the names of services or jobs. */
export function hasChosenKeys(map: ReadonlyMap<string, Value>, ownKey: unknown): boolean {
  const isPlural = typeof ownKey === "string" && /[^su]s$/.test(ownKey);
  return isPlural || (ownKey !== undefined && [...map.keys()].every(isDataKey));
}

export function isVersionLike(value: Value): boolean {
  if (typeof value === "string") return value.length <= 20 && VERSION.test(value);
  return (typeof value === "bigint" || typeof value === "number") && value >= 0 && value < 100;
}
