import { DEFAULT_LIMITS } from "../../src/runtime/limits.ts";
import { EVERYTHING } from "../../src/runtime/match/selection.ts";
import { END } from "../../src/runtime/syntax/json/lexer.ts";
import { JsonReader } from "../../src/runtime/syntax/json/reader.ts";
import type { Value } from "../../src/runtime/value.ts";

/**
 * Unlike `JSON.parse`, this tells `2` from `2.0`, and keeps every digit and the order of keys.
 * @throws JsonSyntaxError with the cause and position, or ContentError past the default depth.
 */
export function parseJson(text: string): Value {
  const chunks = [new TextEncoder().encode(text)].values();
  const reader = new JsonReader(chunks, DEFAULT_LIMITS);
  const value = reader.readValue(EVERYTHING);
  if (reader.peekToken() !== END) throw reader.unexpected("the end of the text");
  return value;
}
