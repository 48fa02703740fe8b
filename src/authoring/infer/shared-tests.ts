import type { Test, ValueTest } from "../../language/rule.ts";
import { typeOf, type Value } from "../../runtime/value.ts";
import { isCommonWord, isVersionLike, wordsOf } from "./weigh-key.ts";

/** `value` is one that may be chance, and is used only to keep other files out. */
export type Basis = "address" | "tag" | "value" | "key";

export interface SharedTest {
  readonly test: Test;
  readonly basis: Basis;
  /** The points that the value adds to those of its key. */
  readonly weight: number;
}

/** Last words of keys under which a document says what it is. */
const DECLARING_WORDS: ReadonlySet<string> = new Set(
  "schema context type kind format profile protocol spec specification standard conforms magic".split(
    " ",
  ),
);
const ADDRESS = /^([a-z][a-z0-9+.-]*:\/\/|urn:)/i;
/** A sentence, a date or an id, a file name, or the media type of something that is not JSON. */
const INCIDENTAL =
  /\s.*\s.*\s|^[^\p{L}]|\d{4}|\.json$|^(application|audio|image|text|video)\/(?!.*[+.]json)/u;
/** These serve the addresses of many formats. */
const SHARED_HOST =
  /\b(doi|github|githubusercontent|gitlab|purl|schemastore|unpkg|w3|w3id)\.\w+\/?$/;
export const LONGEST_VALUE = 200;
export const MOST_ELEMENTS = 20;

/** The tests that all these values of one key pass. */
export function sharedTests(key: string, values: readonly Value[]): SharedTest[] {
  const [first] = values;
  // JSON-LD lets any context be a list or a map.
  const isContext = key === "@context";
  const declaration = declares(key) ? sharedDeclaration(values, isContext) : undefined;
  const isShort = typeof first !== "object" && String(first).length <= LONGEST_VALUE;
  const isConstant = first !== undefined && isShort && values.every((value) => value === first);
  const isWritable = typeof first !== "number" || Number.isFinite(first);
  return [
    ...(declaration ? [declaration] : []),
    { test: isContext ? { op: "EXISTS" } : sharedType(values), basis: "key", weight: 0 },
    ...(isConstant && isWritable
      ? [{ test: { op: "IS", value: first as string }, basis: "value", weight: 1 } as const]
      : []),
  ];
}

function declares(key: string): boolean {
  const words = wordsOf(key).filter((word) => !/^(version|to|url|uri|name|id)$/.test(word));
  // `apiVersion: apps/v1` and `spdxVersion: SPDX-2.3` hold a name as well as a number.
  return DECLARING_WORDS.has(words.at(-1) ?? "") || /version$/i.test(key);
}

function sharedDeclaration(values: readonly Value[], mayBeList: boolean): SharedTest | undefined {
  const lists = values.map((value) =>
    (Array.isArray(value) ? value.slice(0, MOST_ELEMENTS) : [value]).filter(isShortText),
  );
  const [best] = (lists[0] ?? [])
    .flatMap((text) => sharedText(lists.map((list) => mostAlike(text, list))) ?? [])
    .sort((a, b) => b.weight - a.weight);
  if (!best || !(mayBeList || values.some(Array.isArray))) return best;
  return { ...best, test: { op: "HAS", tests: [best.test as ValueTest] } };
}

function isShortText(value: Value): value is string {
  return typeof value === "string" && value.length <= LONGEST_VALUE;
}

function mostAlike(text: string, list: readonly string[]): string {
  const shared = (other: string) => commonPrefix([text, other].map(withoutScheme)).length;
  return list.toSorted((a, b) => shared(b) - shared(a))[0] ?? "";
}

function sharedText(texts: readonly string[]): SharedTest | undefined {
  const [first = ""] = texts;

  if (texts.every((text) => ADDRESS.test(text))) return sharedAddress(texts);
  if (INCIDENTAL.test(first) || isVersionLike(first)) return undefined;
  const stem = beforeVersion(commonPrefix(texts));
  const isWhole = texts.every((text) => text === stem);
  // "Feature" and "Feed" share no name.
  const text = isWhole || /[^\p{L}]$/u.test(stem) ? stem : stem.replace(/\p{L}+$/u, "");
  const words = wordsOf(text);
  if (words.join("").length < 3 || /^application\/(vnd\.)?$/.test(text)) return undefined;
  const weight = words.every(isCommonWord) ? 2 + Math.min(words.length, 2) : 6;
  const test: Test = isWhole ? { op: "IS", value: text } : { op: "STARTSWITH", text };
  return { test, basis: "tag", weight };
}

function sharedAddress(texts: readonly string[]): SharedTest | undefined {
  const rests = texts.map(withoutScheme);
  const prefix = commonPrefix(rests);
  const isWhole = rests.every((rest) => /^[/#]?$/.test(rest.slice(prefix.length)));
  const whole = isWhole ? prefix.replace(/[/#]$/, "") : prefix.replace(/[^/#:]*$/, "");
  const hostLength = /^[^/:]*/.exec(whole)?.[0].length ?? 0;
  const text = whole.slice(0, hostLength) + beforeVersion(whole.slice(hostLength));
  const hasPath = text.length > hostLength + 1;
  if (!hasPath && (text.length < 4 || SHARED_HOST.test(text))) return sharedWord(rests);
  const schemes = new Set(texts.map((each, at) => each.slice(0, -(rests[at]?.length ?? 0))));
  const test: Test =
    schemes.size === 1
      ? { op: "STARTSWITH", text: [...schemes][0] + text }
      : { op: "CONTAINS", text };

  return { test, basis: "address", weight: hasPath ? 9 : 7 };
}

/** A format that has moved from host to host keeps its name somewhere in the path. */
function sharedWord(addresses: readonly string[]): SharedTest | undefined {
  const paths = addresses.map((address) => address.replace(/^[^/]*|\.\w+#?$/g, ""));
  const text = paths[0]
    ?.match(/\p{L}{6,}/gu)
    ?.filter((word) => !isCommonWord(word) && !/^(schemas|master|latest|stable)$/.test(word))
    .find((word) => paths.every((path) => path.includes(word)));
  return text ? { test: { op: "CONTAINS", text }, basis: "address", weight: 7 } : undefined;
}

function withoutScheme(text: string): string {
  return text.replace(/^https?:\/\//, "");
}

/** `/schema/vega/v5.json` gives `/schema/vega/`. A year, as in `/2018/credentials`, is kept. */
function beforeVersion(text: string): string {
  const at = text.search(/(?<=[^\p{L}\d])(v\d|v$|draft|\d{1,3}(?![\p{L}\d])|\d{4}-\d\d)/u);
  return at < 0 ? text : text.slice(0, at);
}

function commonPrefix(texts: readonly string[]): string {
  const chars = [...(texts[0] ?? "")];
  while (!texts.every((text) => text.startsWith(chars.join("")))) chars.pop();
  return chars.join("");
}

function sharedType(values: readonly Value[]): Test {
  // The next file may write 1.5 where these have 1.
  const types = values
    .map(typeOf)
    .map((type) => (type === "integer" || type === "float" ? "number" : type));
  const [type, ...others] = new Set(types);
  return type && type !== "null" && others.length === 0 ? { op: "ISTYPE", type } : { op: "EXISTS" };
}
