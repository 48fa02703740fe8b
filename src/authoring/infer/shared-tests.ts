import { wordsOf } from "../../language/common-words.ts";
import type { Test, ValueTest } from "../../language/rule.ts";
import { type Scalar, typeOf, type Value } from "../../runtime/value.ts";
import { declares, holdsTag, isVersionLike, namesFormat } from "./key-roles.ts";
import {
  ADDRESS,
  addressTest,
  beforeVersion,
  commonPrefix,
  withoutScheme,
} from "./shared-address.ts";
import { LONGEST_VALUE } from "./specimen.ts";

export interface SharedTest {
  readonly test: Test;
  /** A `name` is a key that names the format, and a `value` is a constant that may be chance. */
  readonly basis: "name" | "address" | "tag" | "prefix" | "key" | "version" | "value";
}

/** A sentence, a date or an id, a file name, or the media type of something that is not JSON. */
const INCIDENTAL =
  /\s.*\s.*\s|^[^\p{L}]|\d{4}|\.json$|^(application|audio|image|text|video)\/(?!.*[+.]json)/u;
/** A word before a UUID is no author's choice: `bundle--5d0092c5-5f74-…`. */
const BEFORE_UUID = /^(?!urn:uuid)\p{L}[\p{L}:_-]{2,}[:_-](?=[\da-f]{8}-[\da-f]{4}-)/u;

/** The tests that all these values of one key pass. */
export function sharedTests(key: string, values: readonly Value[]): SharedTest[] {
  const isName = namesFormat(key, values);
  return [
    { test: sharedType(key, values), basis: isName ? "name" : "key" },
    ...sharedDeclaration(key, values),
    ...sharedIdPrefix(values),
    ...sharedConstant(values, isName || /^version$/i.test(key)),
  ];
}

function sharedType(key: string, values: readonly Value[]): Test {
  const isDotted = (value: Value) => isShortText(value) && /^\d+\.\d/.test(value);
  if (/version/i.test(key) && values.every(isDotted)) {
    return { op: "REGEX", source: "^[0-9]+\\.[0-9]" };
  }
  // The next file may write 1.5 where these have 1.
  const [type, ...others] = new Set(
    values.map(typeOf).map((type) => (type === "integer" || type === "float" ? "number" : type)),
  );
  // JSON-LD lets any context be a string, a list or a map.
  const isFixed = type && type !== "null" && others.length === 0 && key !== "@context";
  return isFixed ? { op: "ISTYPE", type } : { op: "EXISTS" };
}

function sharedConstant(values: readonly Value[], isVersionKey: boolean): SharedTest[] {
  const [value] = values;
  if (value === undefined || typeof value === "object") return [];
  if (!isWritable(value) || values.some((other) => other !== value)) return [];
  // A whole number changes only with the format. "1.2" may be the version of the content.
  const isVersion = isVersionKey && typeof value === "bigint" && isVersionLike(value);
  return [{ test: { op: "IS", value }, basis: isVersion ? "version" : "value" }];
}

export function isWritable(value: Scalar): boolean {
  return typeof value === "number" ? Number.isFinite(value) : String(value).length <= LONGEST_VALUE;
}

function sharedIdPrefix(values: readonly Value[]): SharedTest[] {
  const [text, ...others] = new Set(
    values.map((value) => isShortText(value) && BEFORE_UUID.exec(value)?.[0]),
  );
  return text && others.length === 0 ? [{ test: { op: "STARTSWITH", text }, basis: "prefix" }] : [];
}

/** The address or the type tag by which the values say what their documents are. */
export function sharedDeclaration(key: string, values: readonly Value[]): SharedTest[] {
  if (!declares(key)) return [];
  const lists = values.map((value) => (Array.isArray(value) ? value : [value]).filter(isShortText));
  // The first of a list names the format, and the rest its extensions.
  const first = lists[0]?.[0] ?? "";
  const texts = lists.map((list) => mostAlike(first, list));
  const isAddress = texts.every((text) => ADDRESS.test(text));
  const test = isAddress ? addressTest(texts) : holdsTag(key) ? tagTest(texts) : undefined;
  if (!test) return [];
  const isList = key === "@context" || values.some(Array.isArray);
  const stems = new Set(texts.map((text) => beforeVersion(withoutScheme(text))));
  const basis = stems.size > 1 && test.op !== "IS" ? "prefix" : isAddress ? "address" : "tag";
  return [{ test: isList ? { op: "HAS", tests: [test] } : test, basis }];
}

function isShortText(value: Value): value is string {
  return typeof value === "string" && value.length <= LONGEST_VALUE;
}

function mostAlike(text: string, list: readonly string[]): string {
  const shared = (other: string) => commonPrefix([text, other].map(withoutScheme)).length;
  return list.toSorted((a, b) => shared(b) - shared(a))[0] ?? "";
}

function tagTest(texts: readonly string[]): ValueTest | undefined {
  const stem = beforeVersion(commonPrefix(texts));
  const isWhole = texts.every((text) => text === stem);
  // "Feature" and "Feed" share no name.
  const text = isWhole ? stem : stem.replace(/\p{L}+$/u, "");
  if (![text, texts[0] ?? ""].every(isTag) || /^application\/(vnd\.)?$/.test(text))
    return undefined;
  return isWhole ? { op: "IS", value: text } : { op: "STARTSWITH", text };
}

function isTag(text: string): boolean {
  return !INCIDENTAL.test(text) && !isVersionLike(text) && wordsOf(text).join("").length >= 3;
}
