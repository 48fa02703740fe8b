import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decodeUtf } from "../../src/encodings/charset.ts";
import {
  detectUtf,
  encodeCodePoint,
  encodeText,
  UTF_ENCODINGS,
  unitWidth,
} from "../../src/encodings/utf.ts";

const SCALARS = Array.from({ length: 0x110000 }, (_, codePoint) => codePoint).filter(
  (codePoint) => codePoint < 0xd800 || codePoint > 0xdfff,
);
const ALL_TEXT = SCALARS.map((codePoint) => String.fromCodePoint(codePoint)).join("");

describe.each(UTF_ENCODINGS)("%s", (encoding) => {
  const expected = iconv.encode(ALL_TEXT, encoding);

  test("encodes every scalar value as iconv-lite does", () => {
    let offset = 0;
    const wrong = SCALARS.find((codePoint) =>
      encodeCodePoint(codePoint, encoding).some((byte) => byte !== expected[offset++]),
    );
    expect(wrong).toBeUndefined();
    expect(offset).toBe(expected.length);
    expect(expected.equals(encodeText(ALL_TEXT, encoding))).toBe(true);
  });

  test("decodes every scalar value", () => {
    const bytes = Buffer.concat([iconv.encode("\ufeff ", encoding), expected]);
    // Compared as a boolean, since a diff of a million characters would never finish.
    expect(decodeUtf(bytes) === ` ${ALL_TEXT}`).toBe(true);
  });

  test.each(["1", '"、"', "[\u0100]"])("is detected in %s, with or without a mark", (text) => {
    const bomLength = iconv.encode("\ufeff", encoding).length;
    expect(detectUtf(encodeText(text, encoding))).toEqual({ encoding, bomLength: 0 });
    expect(detectUtf(encodeText(text, encoding, true))).toEqual({ encoding, bomLength });
  });

  test("has the width of an ASCII character", () => {
    expect(unitWidth(encoding)).toBe(iconv.encode("a", encoding).length);
  });
});

test.each([
  ["Latin-1", "22e922"],
  ["overlong UTF-8", "22c0af"],
  ["a surrogate in UTF-8", "22eda080"],
  ["a lone surrogate in UTF-16", "fffe00d82200"],
  ["UTF-16 cut short", "feff002200"],
  ["a surrogate in UTF-32", "0000feff0000d800"],
  ["UTF-32 past U+10FFFF", "0000feff00110000"],
  ["UTF-32 cut short", "0000feff000022"],
])("%s is not decoded", (_, hex) => {
  expect(decodeUtf(Buffer.from(hex, "hex"))).toBeUndefined();
});

test("no bytes are no text", () => {
  expect(decodeUtf(new Uint8Array())).toBe("");
});
