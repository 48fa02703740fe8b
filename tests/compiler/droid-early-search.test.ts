// What keeps DROID quick on JSON. `npm run bench -- droid` measures it; this holds the shape.
import { expect, test } from "vitest";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { compilePatterns } from "../support/signatures.ts";

const fileOf = (...markers) => compilePatterns([{ syntaxes: ["json"], markers }]).file;
const has = (KEY, more = {}) => ({ KEY, EXISTS: null, ...more });

/** The text that the UTF-8 signature searches for before it tests the end of the file. */
function earlySearches({ signatures: [{ sequences }] }) {
  return sequences
    .filter(({ reference }) => reference === "BOFoffset")
    .flatMap(({ subSequences }) => subSequences.filter(({ maxOffset }) => maxOffset > 0))
    .map(({ anchor }) =>
      anchor.replace(/(\w\w) ?/g, (_, hex) => Buffer.from(hex, "hex").toString()),
    );
}

test("the longest anchor is searched for early", () => {
  expect(earlySearches(fileOf(has("cone"), has("firingLog")))).toEqual(['"firingLog"']);
});

test("a marker near the end is not", () => {
  const last = has("firingLog", { NEAR: "end" });
  expect(earlySearches(fileOf(has("cone"), last))).toEqual(['"cone"']);
});

test("keys that share only their quote are searched for together, unless one is short", () => {
  const either = (...keys) => earlySearches(fileOf({ ANY: keys.map((key) => has(key)) }));
  expect(either("cone", "glaze")).toEqual(['"[cg][ol][na][ez]["e]']);
  expect(either("c", "glaze")).toEqual([]);
});

test("with no window, the key is still found far into a file", () => {
  const text = `{"pad":"${"x".repeat(1_000_000)}","cone":6}`;
  const scanner = createScanner(fileOf(has("cone")), { maxBytes: -1 });
  expect(scanner.scan(Buffer.from(text))).toHaveLength(1);
});
