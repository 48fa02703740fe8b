import { describe, expect, test } from "vitest";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { KILN } from "../support/patterns.ts";
import { PRECISION_CASES } from "../support/precision-cases.ts";
import { compilePatterns, scannerFor } from "../support/signatures.ts";

describe.each(PRECISION_CASES)("$title", ({ patterns, answers }) => {
  const scans = ["droid", "siegfried"].map((target) => scannerFor(patterns, { target }));
  const named = answers.map(([text, expected]) => [String(text).slice(0, 80), expected, text]);
  test.each(named)("%j is %j", (_, expected, text) => {
    expect(scans.map((scan) => scan(text).join())).toEqual([expected, expected]);
  });
});

describe("encodings", () => {
  const document = '{"kiln":1,"cone":6}';
  const saved = UTF_ENCODINGS.flatMap((encoding) => [false, true].map((bom) => [encoding, bom]));

  test.each(saved)("%s, BOM %s: the root and the start are tested", (encoding, bom) => {
    const scan = (text) => scannerFor([KILN])(encodeText(text, encoding, bom));
    expect(scan(document)).toHaveLength(1);
    expect(scan(`[${document}]`)).toEqual([]);
    expect(scan(`\r\n[${document}]\r\n`)).toEqual([]);
    expect(scan(`var x = ${document}`)).toEqual([]);
  });

  test.each(saved)("%s, BOM %s: much white space may stand round the root", (encoding, bom) => {
    const scan = (text) => scannerFor([KILN])(encodeText(text, encoding, bom));
    expect(scan(" ".repeat(10_000) + document + "\n".repeat(10_000))).toHaveLength(1);
  });

  test.each(UTF_ENCODINGS)("signatures for %s alone find no other", (chosen) => {
    const scan = scannerFor([KILN], { encodings: [chosen] });
    const found = saved.filter(
      ([encoding, bom]) => scan(encodeText(document, encoding, bom)).length,
    );
    expect(found).toEqual([
      [chosen, false],
      [chosen, true],
    ]);
  });

  test("wide encodings share a signature only while the text is ASCII", () => {
    const count = (key) =>
      compilePatterns([{ syntaxes: ["json"], markers: [{ KEY: key, EXISTS: null }] }]).file
        .signatures.length;
    expect([count("kiln"), count("窯")]).toEqual([2, 5]);
  });
});
