import type { Test, ValueTest } from "../../language/rule.ts";
import { typeOf, type Value } from "../../runtime/value.ts";
import {
  ADDRESS,
  addressTests,
  beforeVersion,
  commonPrefix,
  withoutScheme,
} from "./shared-address.ts";
import { LONGEST_VALUE } from "./specimen.ts";
import { isVersionLike, weighText, wordsOf } from "./weigh-key.ts";

/** `tags`: one of a few. `value`: a constant that may be chance. */
export type Basis = "address" | "tag" | "tags" | "prefix" | "version" | "value" | "key";

export interface SharedTest {
  /** One of these must pass. */
  readonly tests: readonly Test[];
  readonly basis: Basis;
  /** The points that the value adds to those of its key. */
  readonly weight: number;
  /** The chance that another writer's file has the key, and fails the test. */
  readonly doubt: number;
}

/** Last words of keys under which a document says what it is. */
const DECLARING =
  /^(schema|context|type|kind|class|format|profile|protocol|spec|specification|standard|conforms|magic)$/;
/** A sentence, a date or an id, a file name, or the media type of something that is not JSON. */
const INCIDENTAL =
  /\s.*\s.*\s|^[^\p{L}]|\d{4}|\.json$|^(application|audio|image|text|video)\/(?!.*[+.]json)/u;
/** A word before a UUID is no author's choice: `bundle--5d0092c5-5f74-…`. */
const BEFORE_UUID = /^\p{L}[\p{L}:_-]{2,}[:_-](?=[\da-f]{8}-[\da-f]{4}-)/u;
const DOTTED_VERSION: Test = { op: "REGEX", source: "^[0-9]+\\.[0-9]" };
const MOST_TAGS = 6;

/** The tests that all these values of one key pass. The first is of their type. */
export function sharedTests(key: string, values: readonly Value[]): SharedTest[] {
  // JSON-LD lets any context be a list or a map.
  const isContext = key === "@context";
  const texts = values.every(isShortText) ? values : [];
  const declarations = declares(key) ? sharedDeclarations(key, values, isContext) : [];
  return [
    isContext ? typed({ op: "EXISTS" }) : (sharedVersion(key, texts) ?? typed(sharedType(values))),
    ...declarations,
    ...(declarations.length > 0 ? [] : [...sharedPrefix(key, texts), ...sharedTags(key, texts)]),
    ...sharedConstant(key, values),
  ];
}

function typed(test: Test): SharedTest {
  return { tests: [test], basis: "key", weight: 0, doubt: 0 };
}

function sharedType(values: readonly Value[]): Test {
  // The next file may write 1.5 where these have 1.
  const types = values
    .map(typeOf)
    .map((type) => (type === "integer" || type === "float" ? "number" : type));
  const [type, ...others] = new Set(types);
  return type && type !== "null" && others.length === 0 ? { op: "ISTYPE", type } : { op: "EXISTS" };
}

function sharedVersion(key: string, texts: readonly string[]): SharedTest | undefined {
  const isDotted = (text: string) => /^\d+\.\d/.test(text) && isVersionLike(text);
  if (texts.length === 0 || !texts.every(isDotted)) return undefined;
  // Under another name, "1.5" may be any quantity.
  if (!/version/i.test(key) && !texts.every((text) => /\..*\./.test(text))) return undefined;
  return { tests: [DOTTED_VERSION], basis: "version", weight: 1, doubt: 0 };
}

function sharedConstant(key: string, values: readonly Value[]): SharedTest[] {
  const [first] = values;
  if (first === undefined || typeof first === "object") return [];
  const isWritable = typeof first !== "number" || Number.isFinite(first);
  const isShort = String(first).length <= LONGEST_VALUE;
  if (!isWritable || !isShort || values.some((value) => value !== first)) return [];
  // Of values that may be chance, a version is the likeliest to tell two formats apart.
  const doubt = /^version$/i.test(key) && isVersionLike(first) ? 0.3 : 0.8;
  return [{ tests: [{ op: "IS", value: first }], basis: "value", weight: 1.5, doubt }];
}

/** The start of ids and the like. What all of one writer's ids start with is seldom the format's. */
function sharedPrefix(key: string, texts: readonly string[]): SharedTest[] {
  const prefix = commonPrefix(texts);
  const minted = BEFORE_UUID.exec(texts[0] ?? "")?.[0];
  const isMinted = minted !== undefined && prefix.startsWith(minted) && !/^urn:uuid/.test(minted);
  const text = isMinted ? minted : /^\p{L}{3,}[-_:.]+/u.exec(prefix)?.[0];
  if (!text || ADDRESS.test(prefix) || !(isMinted || new Set(texts).size > 1)) return [];
  const doubt = isMinted
    ? 0.01
    : new Set(texts).size > 3 && !/^(name|title)$/i.test(key)
      ? 0.3
      : 0.7;
  return [
    { tests: [{ op: "STARTSWITH", text }], basis: "prefix", weight: isMinted ? 5 : 4, doubt },
  ];
}

/** A few type tags, each met often enough that there may be no more. */
function sharedTags(key: string, texts: readonly string[]): SharedTest[] {
  const tags = [...new Set(texts)].sort();
  const isFew = tags.length > 1 && tags.length <= Math.min(MOST_TAGS, texts.length / 2);
  if (!declares(key) || !isFew || !tags.every(isTag)) return [];
  const tests = tags.map((value): Test => ({ op: "IS", value }));
  return [{ tests, basis: "tags", weight: Math.min(...tags.map(weighText)) - 1, doubt: 0.4 }];
}

function declaringWords(key: string): string[] {
  return wordsOf(key).filter((word) => !/^(version|to|url|uri|name|id)$/.test(word));
}

export function declares(key: string): boolean {
  // `apiVersion: apps/v1` and `spdxVersion: SPDX-2.3` hold a name as well as a number.
  return DECLARING.test(declaringWords(key).at(-1) ?? "") || /version$/i.test(key);
}

function sharedDeclarations(
  key: string,
  values: readonly Value[],
  mayBeList: boolean,
): SharedTest[] {
  const lists = values.map((value) => (Array.isArray(value) ? value : [value]).filter(isShortText));
  const isList = mayBeList || values.some(Array.isArray);
  // `type` speaks of the document, and `imageType` more often of its content.
  const isPlain = declaringWords(key).length <= 1 && !/^_/.test(key);
  const tagDoubt = (isPlain ? 0.1 : 0.35) + (isList && !/^@?type$/.test(key) ? 0.4 : 0);
  const found = (lists[0] ?? []).slice(0, 3).flatMap((text, at) => {
    const texts = lists.map((list) => mostAlike(text, list));
    // The first of a list names the format, and the rest its extensions.
    return sharedText(texts, tagDoubt).map((each) => ({ ...each, doubt: each.doubt + at / 10 }));
  });
  return found.map(({ test, ...rest }) => ({
    ...rest,
    tests: [isList ? { op: "HAS", tests: [test] } : test],
  }));
}

function isShortText(value: Value): value is string {
  return typeof value === "string" && value.length <= LONGEST_VALUE;
}

function mostAlike(text: string, list: readonly string[]): string {
  const shared = (other: string) => commonPrefix([text, other].map(withoutScheme)).length;
  return list.toSorted((a, b) => shared(b) - shared(a))[0] ?? "";
}

function isTag(text: string): boolean {
  return !INCIDENTAL.test(text) && !isVersionLike(text) && wordsOf(text).join("").length >= 3;
}

function sharedText(
  texts: readonly string[],
  tagDoubt: number,
): (Omit<SharedTest, "tests"> & { test: ValueTest })[] {
  if (texts.every((text) => ADDRESS.test(text))) {
    return addressTests(texts).map((each) => ({ ...each, basis: "address" }));
  }
  if (!isTag(texts[0] ?? "")) return [];
  const stem = beforeVersion(commonPrefix(texts));
  const isWhole = texts.every((text) => text === stem);
  // "Feature" and "Feed" share no name.
  const text = isWhole || /[^\p{L}]$/u.test(stem) ? stem : stem.replace(/\p{L}+$/u, "");
  if (!isTag(text) || /^application\/(vnd\.)?$/.test(text)) return [];
  const test: ValueTest = isWhole ? { op: "IS", value: text } : { op: "STARTSWITH", text };
  return [{ test, basis: "tag", weight: weighText(text), doubt: tagDoubt }];
}
