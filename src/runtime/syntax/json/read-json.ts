import type { ByteSource } from "../../../encodings/chunks.ts";
import type { Found } from "../../content.ts";
import type { Finding } from "../../findings.ts";
import { type Limits, MIB } from "../../limits.ts";
import { EVERYTHING } from "../../match/selection.ts";
import type { ReadSettings } from "../../settings.ts";
import { isScalar, type Value } from "../../value.ts";
import { END } from "./lexer.ts";
import { JsonReader, OPEN_LIST, OPEN_MAP } from "./reader.ts";
import { TokenBuffer } from "./token-buffer.ts";

/**
 * Reads UTF-8 as JSON or JSON Lines in one pass. They differ only in what follows the first value.
 * @returns undefined when the text is in a syntax that the settings leave out.
 * @throws JsonSyntaxError when it is in neither.
 */
export function readJson(
  source: ByteSource,
  { syntaxes, selection, limits }: ReadSettings,
): Found | undefined {
  const token = new TokenBuffer(limits.maxSize * MIB);
  const reader = new JsonReader(source(), limits, token);
  reader.peekToken();
  let line = reader.line;
  const value = reader.readValue(selection);
  const findings: Finding[] = token.cuts > 0 ? [{ code: "long-value", most: limits.maxSize }] : [];
  let isWeak = isScalar(value);
  const isOneLine = reader.line === line;
  if (reader.peekToken() === END && syntaxes.includes("json"))
    return { syntax: "json", value, wellFormed: true, isWeak, isOneLine, findings };
  while (reader.peekToken() !== END) {
    if (!isOneLine || reader.line === line) throw reader.unexpected("nothing after the value");
    line = reader.line;
    isWeak &&= reader.peekToken() !== OPEN_MAP && reader.peekToken() !== OPEN_LIST;
    reader.skipValue();
    if (reader.line !== line) throw reader.error("other", "a record of several lines ends");
  }
  return isOneLine && syntaxes.includes("jsonl")
    ? { syntax: "jsonl", value, wellFormed: true, isWeak, findings }
    : undefined;
}

/** The whole of each value in valid JSON or JSON Lines. */
export function readRecords(source: ByteSource, limits: Limits): Value[] {
  const reader = new JsonReader(source(), limits);
  const records: Value[] = [];
  while (reader.peekToken() !== END) records.push(reader.readValue(EVERYTHING));
  return records;
}
