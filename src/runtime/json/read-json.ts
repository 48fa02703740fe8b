import type { ByteSource } from "../../encodings/chunks.ts";
import type { ReadSettings } from "../content.ts";
import type { Value } from "../value.ts";
import { END } from "./lexer.ts";
import { JsonReader } from "./reader.ts";

/**
 * Reads UTF-8 as JSON or JSON Lines in one pass. They differ only in what follows the first value.
 * @returns undefined when the text is in a syntax that the settings leave out.
 * @throws JsonSyntaxError when it is in neither.
 */
export function readJson(
  source: ByteSource,
  { syntaxes, selection, limits }: ReadSettings,
): { syntax: "json" | "jsonl"; value: Value } | undefined {
  const reader = new JsonReader(source(), limits);
  reader.peekToken();
  let line = reader.line;
  const value = reader.readValue(selection);
  const isOneLine = reader.line === line;
  if (reader.peekToken() === END && syntaxes.includes("json")) return { syntax: "json", value };
  while (reader.peekToken() !== END) {
    if (!isOneLine || reader.line === line) throw reader.unexpected("nothing after the value");
    line = reader.line;
    reader.skipValue();
    if (reader.line !== line) throw reader.error("other", "a record of several lines ends");
  }
  return isOneLine && syntaxes.includes("jsonl") ? { syntax: "jsonl", value } : undefined;
}
