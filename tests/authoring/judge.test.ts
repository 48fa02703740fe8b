import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { explainRule } from "../../src/authoring/explain-rule.ts";
import { excerptOf } from "../../src/authoring/judge/excerpt.ts";
import { createJudge, isAsExpected } from "../../src/authoring/judge/judge.ts";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { entryOf, KILN } from "../support/patterns.ts";
import { scannerFor } from "../support/signatures.ts";

const judge = (pattern, content, options = {}) =>
  createJudge(entryOf(pattern), options)(Buffer.from(content));
const PAD = `"pad":"${"x".repeat(200_000)}"`;
const NEAR_END = KILN.map((marker) => ({ ...marker, NEAR: "end" }));
const NEAR_EITHER = KILN.map((marker) => ({ ...marker, NEAR: "either" }));

describe("a match", () => {
  test.each(UTF_ENCODINGS)("has each marker's offset and text in %s", (encoding) => {
    const bytes = encodeText('{"cone": 6,\n "kiln": "gås"}', encoding, true);
    const verdict = judge(KILN, bytes);
    expect(isAsExpected(verdict, true)).toBe(true);
    const excerpt = excerptOf(bytes, verdict.markers[0].bytes.spans[0]);
    expect(excerpt.start).toBe(encodeText('{"cone": 6,\n ', encoding, true).length);
    expect(excerpt.text).toBe('"kiln": "gås"}');
  });

  test("in YAML or gzip needs no signature", () => {
    for (const content of ["kiln: 1\ncone: 6\n", gzipSync('{"kiln":1,"cone":6}\n{}\n')]) {
      const verdict = judge(KILN, content);
      expect(verdict).toMatchObject({ isSignable: false, signature: { matches: false } });
      expect(isAsExpected(verdict, true)).toBe(true);
    }
  });

  test("is found in a file too large to keep whole", () => {
    const verdict = judge(KILN, `{"kiln":1,"cone":6,"pad":"${"x".repeat(40 * 2 ** 20)}"}`);
    expect(isAsExpected(verdict, true)).toBe(true);
  });
});

test("a key with the wrong value is shown where it is", () => {
  const [{ bytes }] = judge([{ KEY: "cone", IS: "six" }], '{"a":"six","cone":6}').markers;
  expect(bytes).toMatchObject({ status: "missing", spans: [{ start: 11, end: 18 }] });
});

describe("a key out of reach", () => {
  test("at the end is cured by NEAR or by a larger window, and both cures work", () => {
    const text = `{${PAD},"kiln":1,"cone":6}`;
    const { parser, signature, markers } = judge(KILN, text);
    expect(parser.matches).toBe(true);
    expect(signature.reason).toBe("`kiln` is at byte 200,010, past DROID's 65,536-byte window");
    expect(signature.cure).toMatch(/add `NEAR: either`, or scan with a larger window/);
    expect(markers[0].bytes).toMatchObject({ status: "out-of-reach", spans: [{ start: 200_010 }] });
    expect(judge(NEAR_EITHER, text).signature.matches).toBe(true);
    expect(judge(KILN, text, { maxBytes: -1 }).signature.matches).toBe(true);
  });

  test("in the middle is not cured by NEAR", () => {
    const { signature } = judge(KILN, `{"cone":6,${PAD},"kiln":1,${PAD}}`);
    expect(signature.cure).toMatch(/^test a key nearer the start/);
  });

  test("at the start is cured by NEAR: either", () => {
    const { signature } = judge(NEAR_END, `{"kiln":1,"cone":6,${PAD}}`);
    expect(signature.reason).toMatch(/^`kiln` is at byte 1 of 200,028/);
    expect(signature.cure).toBe("change it to `NEAR: either`");
    expect(judge(NEAR_EITHER, `{"kiln":1,"cone":6,${PAD}}`).signature.matches).toBe(true);
  });
});

test.each([
  [{ KEY: "kiln", EXISTS: null }, '{"Kiln":1}', "`kiln` is missing, though there is `Kiln`"],
  [{ KEY: "kiln", EXISTS: null }, '{"a":[{"kiln":1}]}', "though there is `a[0].kiln`"],
  [{ KEY: "kiln", EXISTS: null }, "[1]", "the root is a list, not a map"],
  [{ KEY: "kiln", EXISTS: null }, "", "the file is empty"],
  [{ KEY: "kiln", NOEXIST: null }, '{"kiln":1}', "`kiln` is present"],
  [{ KEY: "kiln", IS: "gas" }, '{"kiln":"wood"}', '`kiln` is "wood", not "gas"'],
  [{ KEY: "kiln", ISTYPE: "integer" }, '{"kiln":1.0}', "`kiln` is a float, not an integer"],
  [{ KEY: "kiln", STARTSWITH: "g" }, '{"kiln":"wood"}', 'the rule says: kiln starts with "g"'],
  [{ INDEX: 2, KEY: "kiln", EXISTS: null }, "[{}]", "`[2]` is past the end of its list"],
  [{ ANY: KILN }, '{"a":1}', "no branch holds: `kiln` is missing; `cone` is missing"],
  [{ markers: KILN, syntaxes: ["toml"] }, '{"kiln":1,"cone":6}', "`syntaxes` leaves out"],
])("the parser says why %j fails on %j", (pattern, text, reason) => {
  expect(judge(pattern, text).parser).toEqual({
    matches: false,
    reason: expect.stringContaining(reason),
  });
});

describe("what is said is true of the file", () => {
  const has = (KEY, more = {}) => ({ KEY, EXISTS: null, ...more });
  const reasonFor = (pattern, text) => judge(pattern, text).signature.reason;

  test.each(UTF_ENCODINGS)("of several keys, the one that it has, in %s", (encoding) => {
    const bytes = encodeText(`{${PAD},"required":[]}`, encoding);
    const reason = reasonFor({ ANY: [has("$id"), has("required")] }, bytes);
    expect(reason).toMatch(/^`required` is at byte/);
  });

  test("the branch that held, and not one whose key is nested or nearly there", () => {
    const nearly = [has("glaze"), { KEY: "cone", IS: "six" }];
    const pattern = { ANY: [nearly, [has("a"), has("b"), has("c")]] };
    const text = `{"glaze":1,${PAD},"log":{"cone":"six"},"a":1,"b":2,"c":3}`;
    expect(reasonFor(pattern, text)).toBe(
      `\`a\` is at byte 200,041, past DROID's 65,536-byte window`,
    );
    const [{ bytes }] = judge({ ANY: KILN }, '{"a":{"kiln":1},"cone":6}').markers;
    expect(bytes.spans).toMatchObject([{ start: 16 }]);
  });

  test("of several XML elements, the one that it has", () => {
    const pattern = [{ ROOT: "log" }, { ANY: [{ ELEMENT: "kiln" }, { ELEMENT: "cone" }] }];
    const reason = reasonFor(pattern, `<log>${"x".repeat(200_000)}<cone/></log>`);
    expect(reason).toMatch(/^a start tag of cone is at byte 200,005/);
  });

  test("the occurrence nearest to where the signature looks", () => {
    const twice = `${PAD},"a":{"kiln":1},"kiln":2`;
    expect(reasonFor(has("kiln"), `{${twice}}`)).toMatch(/^`kiln` is at byte 200,015,/);
    const late = has("kiln", { NEAR: "end" });
    expect(reasonFor(late, `{${twice},${PAD}}`)).toMatch(/^`kiln` is at byte 200,025 of/);
  });

  test("a value is not shown as the key", () => {
    const [{ bytes }] = judge(has("kiln"), '{"a":"kiln"}').markers;
    expect(bytes).toMatchObject({ status: "missing", spans: [] });
    const text = `{${PAD},"a":"a long value","k":"a long value"}`;
    const { signature, markers } = judge({ KEY: "k", IS: "a long value" }, text);
    expect(signature.reason).toMatch(/^`k` is at byte 200,029,/);
    expect(markers[0].bytes.spans).toMatchObject([{ start: 200_029 }]);
  });

  test.each([
    [{ KEY: "a", CONTAINS: "celadon" }, "the text `celadon` is at byte 200,006"],
    [{ KEY: "a", REGEX: "[0-9]{3}-[0-9]" }, "the text `[0-9][0-9][0-9]-[0-9]` is at byte 200,014"],
    [has(""), '`""` is at byte 200,021'],
  ])("%j has a name, and text is not called a key", (marker, said) => {
    expect(reasonFor(marker, `{"a":"${"x".repeat(200_000)}celadon 123-4","":1}`)).toContain(said);
  });

  test("NEAR: either is not offered where it would not help", () => {
    const middle = `{"cone":6,${PAD},"kiln":1,${PAD}}`;
    for (const pattern of [KILN, NEAR_END, NEAR_EITHER])
      expect(judge(pattern, middle).signature.cure).toMatch(/^test a key nearer/);
  });
});

describe("where bytes and parsing differ", () => {
  const nested = { log: { kiln: 1, cone: 6 } };

  test("a strict layout is offered only if it would help", () => {
    expect(judge(KILN, JSON.stringify(nested, null, 2)).signature.cure).toContain("strict");
    expect(judge(KILN, JSON.stringify(nested)).signature.cure).toContain("add a marker");
  });

  test("a strict layout is blamed for a miss that it causes", () => {
    const { signature } = judge(
      { markers: KILN, layout: "strict" },
      '{\n  "kiln": 1, "cone": 6\n}',
    );
    expect(signature.reason).toBe('the text `"cone" :` was not found at the top-level indent');
    expect(signature.cure).toContain("remove `layout: strict`");
  });

  test("a needless escape is named, and a long margin does no harm", () => {
    expect(judge(KILN, '{"\\u006biln":1,"cone":6}').signature.reason).toContain("rare way");
    const margin = judge(KILN, `{"kiln":1,"cone":6}${" ".repeat(5000)}`);
    expect(margin.signature.matches).toBe(true);
  });

  test("a broken file that the signature matches is said to be broken", () => {
    const { signature } = judge(KILN, '{"kiln":1 "cone":6}');
    expect(signature).toMatchObject({ matches: true, reason: expect.stringContaining("not JSON") });
  });
});

test("the signature's verdict is the scanner's on the compiled file", () => {
  const pattern = { layout: "strict", markers: [{ ANY: KILN }, { KEY: "a", ISTYPE: "list" }] };
  const [scan, judgeFile] = [scannerFor([pattern]), createJudge(entryOf(pattern))];
  const { value } = fc.letrec((tie) => ({
    value: fc.dictionary(
      fc.constantFrom("kiln", "cone", "a"),
      fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, [], "kiln"), tie("value")),
    ),
  }));
  const seen = new Set();
  fc.assert(
    fc.property(value, fc.nat(5), fc.constantFrom(...UTF_ENCODINGS), (root, indent, encoding) => {
      const bytes = encodeText(JSON.stringify(root, null, indent), encoding);
      const { matches } = judgeFile(bytes).signature;
      seen.add(matches);
      expect(matches).toBe(scan(bytes).length > 0);
    }),
    { seed: 6, numRuns: 200 },
  );
  expect(seen.size).toBe(2);
});

describe("a rule alone", () => {
  const entry = entryOf([
    { KEY: "kiln", ISTYPE: "number", NEAR: "end" },
    { GOTO: "log", KEY: "unit", IS: "C" },
    { KEY: "wet", NOEXIST: null },
  ]);

  test("shows what is exact, approximate and left out", () => {
    const { markers } = explainRule(entry);
    expect(markers.map(({ fidelity }) => fidelity)).toEqual(["exact", "approximate", "left-out"]);
    expect(markers[0].marker).toBe("kiln is a number near the end");
    expect(markers[0].phrases).toEqual([
      {
        text: '"kiln" : <number>',
        sequences: [{ place: "EOF 0-65,536", hex: expect.stringMatching(/^226B696C6E22\(3A\|/) }],
      },
    ]);
    expect(JSON.stringify(markers)).not.toContain("FFFF");
  });

  test("shows the bytes of the encoding asked for", () => {
    const [first] = explainRule(entry, "UTF-16LE").markers;
    expect(first.phrases[0].sequences[0].hex).toMatch(/^22006B0069006C006E0022/);
  });
});
