import { expect, test } from "vitest";
import { plainString } from "../../src/runtime/syntax/json/recent-strings.ts";

const read = (text) => plainString(Buffer.from(`"${text}"`), 1, Buffer.byteLength(text) + 1);

test("strings that share a slot are told apart, as are those that start alike", () => {
  // "Aa" and "BB" hash alike, and there are more numbers here than slots.
  const texts = ["Aa", "BB", "", ...Array.from({ length: 20_000 }, (_, at) => String(at))];
  expect([...texts, ...texts].map(read)).toEqual([...texts, ...texts]);
});

test.each(["é", "a\\n", "a".repeat(65)])("%s is left to the decoder", (text) => {
  expect(read(text)).toBeUndefined();
});
