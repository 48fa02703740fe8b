import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../src/runtime/limits.ts";
import { EVERYTHING } from "../../src/runtime/match/selection.ts";
import { END, JsonSyntaxError } from "../../src/runtime/syntax/json/lexer.ts";
import { JsonReader } from "../../src/runtime/syntax/json/reader.ts";
import { parseJson } from "../support/parse-json.ts";
import { inChunks, toPlain } from "./support.ts";

describe("parseJson", () => {
  test("tells integers from floats by spelling, and keeps every digit", () => {
    expect(parseJson("[2, 2.0, 2e0, -0, 12345678901234567890123]")).toEqual([
      2n,
      2,
      2,
      0n,
      12345678901234567890123n,
    ]);
    expect(parseJson("9".repeat(5000))).toBe(10n ** 5000n - 1n);
  });

  test("keeps keys in order, with __proto__ among them and the last value of a repeat", () => {
    expect([...parseJson('{"b":1,"2":null,"__proto__":"x","\\u0062":true}')]).toEqual([
      ["b", true],
      ["2", null],
      ["__proto__", "x"],
    ]);
  });

  test.each([
    ['{"a": [1, 2', "the text is cut short at line 1, column 12"],
    ['{"é€😀": 1,}', "a trailing comma before the bracket at line 1, column 11"],
    ['{\r\n  "a": 1 // one\r\n}', "a comment at line 2, column 10"],
    ["[\r\r/* none */]", "a comment at line 3, column 1"],
    ["[NaN]", "expected a value at line 1, column 2"],
    ["{a: 1}", "expected a key in double quotes at line 1, column 2"],
    ["1 2", "expected the end of the text at line 1, column 3"],
  ])("names the cause and position in %j", (text, message) => {
    expect(() => parseJson(text)).toThrow(message);
  });
});

describe("the reader, on mutated input in chunks of any size", () => {
  const SPLINTERS = [...'"\\{}[],:-+.eE01 \n\tu/', "\\u", "\\ud83d", "true", "    ", "\0", "\x7f"];
  const insertion = fc.oneof(
    fc.constantFrom(...SPLINTERS).map((text) => [...Buffer.from(text)]),
    fc.array(fc.integer({ min: 0, max: 255 }), { maxLength: 3 }),
    fc.constantFrom([0xed, 0xa0, 0x80], [0xe0, 0x9f, 0xbf], [0xf4, 0x90, 0x80, 0x80], [0xc0, 0xa2]),
  );
  const mutated = fc
    .tuple(
      fc.jsonValue({ stringUnit: "binary", maxDepth: 4 }),
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(0, 2, 9, "\t"),
      fc.array(fc.tuple(fc.nat(), fc.nat(2), insertion), { maxLength: 2 }),
    )
    .map(([wide, narrow, indent, edits]) => {
      const bytes = [...Buffer.from(JSON.stringify([wide, narrow], null, indent))];
      for (const [at, cut, added] of edits) bytes.splice(at % bytes.length, cut, ...added);
      return Uint8Array.from(bytes);
    });

  function reference(bytes) {
    try {
      const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
      return JSON.stringify(JSON.parse(text));
    } catch {
      return undefined;
    }
  }

  function outcome(bytes, size, action) {
    const reader = new JsonReader(inChunks(bytes, size)(), DEFAULT_LIMITS);
    try {
      const value = action(reader);
      if (reader.peekToken() !== END) throw reader.unexpected("the end");
      return { json: JSON.stringify(toPlain(value ?? null)) };
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw error;
      return { error: error.message };
    }
  }

  test("agrees with JSON.parse, whether it builds or skips", () => {
    const counts = { valid: 0, invalid: 0 };
    const property = fc.property(mutated, fc.integer({ min: 1, max: 40 }), (bytes, size) => {
      const built = outcome(bytes, size, (reader) => reader.readValue(EVERYTHING));
      expect(built.json).toBe(reference(bytes));
      expect(outcome(bytes, size, (reader) => reader.skipValue()).error).toBe(built.error);
      expect(outcome(bytes, 65536, (reader) => reader.skipValue()).error).toBe(built.error);
      counts[built.error ? "invalid" : "valid"]++;
    });
    fc.assert(property, { seed: 4, numRuns: 4000 });
    expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(1000);
  });
});
