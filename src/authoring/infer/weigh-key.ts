// How much a key says about a format, in points. A rule needs about seven.
import { isGenericKey } from "../../compiler/generic-keys.ts";
import type { Value } from "../../runtime/value.ts";

/** With the generic keys, the words that programmers reach for whatever the subject. */
const COMMON_WORDS: ReadonlySet<string> = new Set(
  `access account action actions active address alias all allow api app application array asset assets
  at authors auto background base branch build by cache categories class client column columns command
  commands comments component components configuration contents context copyright creation creator
  current custom database debug defaults definitions dependencies details dev dir directory disabled
  display doc docs document domain duration edges element elements enable end engine entry environment
  event events examples exclude export exports extension extensions extra features filter first flags
  folder folders from full function global group groups has hash head header headers help home homepage
  host ids ignore images import imports in input inputs is keys labels last layers layout length limit
  line locale log main map max messages min minimum model models modified module modules names new next
  nodes notes number object objects of on option order organization out outputs owner package packages
  page pages parameters parent password paths pattern permissions platform plugin plugins port position
  prefix priority private profile project projects provider public publisher query range records ref
  references region release repository request require required resource resources response role root
  rows rule run scope script scripts server servers service services short show sources spec start state
  steps store style subject system table tag targets tasks template templates test tests theme to token
  tool tools types unit update urls use username users uuid variables view visible`.split(/\s+/),
);

/** Next to a name, these make a key that states which format this is: `stac_version`. */
const VERSION_WORDS = /^(version|format|schema|spec)$|.(version|format)$/;
const VERSION = /^v?\d+(\.\d+)*([-+.]?[a-z][\w.]*)?$/i;
/** A file name, an address, a hash or a phrase: content that happens to be a key. */
const DATA_KEY = /[\s/\\]|\d{3}|^\d|\.\w+$|^.{41}|^$/s;

/** What authors say about a document, which formats allow and seldom require. */
const REMARK_WORDS: ReadonlySet<string> = new Set(
  `author authors comment comments contributors copyright created date description generator homepage
  keywords licence license modified notes summary tags title updated`.split(/\s+/),
);

export function isRemark(key: string): boolean {
  return wordsOf(key).some((word) => REMARK_WORDS.has(word));
}

export function wordsOf(key: string): string[] {
  const spaced = key.slice(0, 200).replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function isCommonWord(word: string): boolean {
  return isGenericKey(word) || COMMON_WORDS.has(word);
}

export function isDataKey(key: string): boolean {
  return DATA_KEY.test(key);
}

/** A name of its own that holds a version: `"stac_version": 1`, or `"openapi": "3.1.0"`. */
export function namesFormat(key: string, values: readonly Value[]): boolean {
  const words = wordsOf(key);
  if (!words.some((word) => word.length > 2 && !isCommonWord(word))) return false;
  if (/version$/i.test(key)) return true;
  if (!values.every(isVersionLike)) return false;
  const isDotted = values.every((value) => typeof value === "string" && value.includes("."));
  return words.some((word) => VERSION_WORDS.test(word)) || (words.length === 1 && isDotted);
}

export function isVersionLike(value: Value): boolean {
  if (typeof value === "string") return value.length <= 20 && VERSION.test(value);
  return (typeof value === "bigint" || typeof value === "number") && value >= 0 && value < 100;
}

/** The points that a fixed text adds to those of its key. */
export function weighText(text: string): number {
  const words = wordsOf(text);
  if (words.every((word) => word.length <= 2 || /^v?\d+$/.test(word))) return 1;
  return (words.every(isCommonWord) ? 1 : 3) + Math.min(words.length, 3);
}

export function weighKey(key: string): number {
  // JSON-LD reserves it, so it rules out most other files.
  if (key === "@context") return 5;
  if (isGenericKey(key)) return 1;
  const words = wordsOf(key);
  const own = words.filter((word) => word.length > 2 && !isCommonWord(word));
  if (own.length === 0) return Math.min(Math.max(words.length, 1), 3) + 1;
  return Math.min(2 + words.length + own.length / 2, 6);
}
