import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { sourceOf } from "../../src/encodings/chunks.ts";
import { SYNTAX_FACTS, SYNTAXES } from "../../src/language/syntaxes.ts";
import { decode } from "../../src/runtime/decode/decode.ts";
import { readerOf } from "../../src/runtime/syntax/readers.ts";

test.each(SYNTAXES)("%s has a reader, and an entry that agrees with the table", (syntax) => {
  const { jrid, puid, mediaType, extensions, family } = SYNTAX_FACTS[syntax];
  expect(readerOf(syntax).family).toBe(family);
  const entry = parse(readFileSync(`registry/core-${syntax}.yaml`, "utf8"));
  expect(entry).toMatchObject({ id: jrid, puid, syntaxes: [syntax] });
  expect(entry.mime[0]).toBe(mediaType);
  expect(extensions).toEqual(expect.arrayContaining(entry.extensions));
});

test("a declared encoding is no guess, and a byte order mark overrules it", () => {
  const parser = {
    declaredEncoding: () => "WINDOWS-1251",
    parse: (text) => ({ syntax: "json", value: text.whole, findings: [] }),
  };
  const read = (...bytes) => decode(sourceOf(Uint8Array.from(bytes)), parser);
  expect(read(0x61, 0xe9)).toMatchObject({ charset: "WINDOWS-1251", value: "aй", findings: [] });
  expect(read(0xef, 0xbb, 0xbf, 0xc3, 0xa9)).toMatchObject({ charset: "UTF-8", value: "é" });
});
