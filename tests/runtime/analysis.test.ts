import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse } from "../../src/runtime/analysis/analyse.ts";
import { fingerprintOf } from "../../src/runtime/analysis/fingerprint.ts";
import { canonicalText, indentedText } from "../../src/runtime/analysis/json-text.ts";
import { depthOf, hasMixedList } from "../../src/runtime/analysis/shape.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { toValue } from "../../src/runtime/value.ts";
import { parseJson } from "../support/parse-json.ts";

const read = (text) => readDocument(Buffer.from(text));
const canonical = (text) => [...canonicalText(read(text).value)].join("");
const fieldsOf = (text) => JSON.parse([...indentedText(analyse(read(text)))].join(""));

describe("canonical text", () => {
  test.each([
    ["[1E2, 1e16, 0.00001, -0.0, -0, 1e999]", "[100.0, 1e+16, 1e-05, -0.0, 0, Infinity]"],
    [
      '{"😀": 1, "～": 2, "": "\\u007f\\ud800"}',
      '{"": "\\u007f\\ud800", "\\uff5e": 2, "\\ud83d\\ude00": 1}',
    ],
    ["---\n10: a\n9: b\n010: c\n", '{"8": "c", "9": "b", "10": "a"}'],
    ["---\non: yes\n10: a\n9: y\nname: ~\n", '{"10": "a", "9": "y", "name": null, "true": true}'],
    ["---\nfired: 2024-05-01\n", '{"fired": "2024-05-01"}'],
    ["fired = 2024-05-01\nloss = nan\n", '{"fired": "2024-05-01", "loss": NaN}'],
  ])("of %j", (text, expected) => {
    expect(canonical(text)).toBe(expected);
  });

  test("reads back as the same floats", () => {
    const floats = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }));
    const roundTrip = fc.property(floats, (list) => {
      expect(parseJson([...canonicalText(list)].join(""))).toEqual(list);
    });
    fc.assert(roundTrip, { seed: 817 });
  });
});

test("indented text is laid out as JSON.stringify lays it out", () => {
  const plain = { a: [], b: {}, c: [1, [2.5, { d: null }]], e: 'x"\n' };
  expect([...indentedText(toValue(plain))].join("")).toBe(JSON.stringify(plain, null, 2));
});

describe("fingerprints", () => {
  test.each([
    [300n, "+3.e+2"],
    [9.9999999, "+1.e+"],
    [1234568.5, "+1.234568e+6"],
    [-0, "-0.e+"],
    [1.5e-310, "+1.5e-310"],
    [-(10n ** 400n), "-inf"],
    [Number.NaN, "+nan"],
    [true, "+1.e+"],
  ])("the unf of %s hashes %s", (value, text) => {
    const hash = createHash("sha256").update(`${text}\n\0`).digest().subarray(0, 16);
    expect(fingerprintOf(value).unf).toBe(`UNF:6:${hash.toString("base64")}`);
  });

  test("only the cid sees the end of a long document", () => {
    const [a, b] = ["a", "b"].map((end) => fingerprintOf([Array(50_000).fill(1n), end]));
    expect(a.unf).toBe(b.unf);
    expect(a.cid).not.toBe(b.cid);
  });
});

describe("fields", () => {
  test.each([
    ['[1, "a"]', false],
    ['{"a": {"b": [1, 1.0]}}', true],
    ['[[[1], [1, "a"]]]', true],
    ['[{"a": [1, "a"]}]', true],
    ['{"a": [{"b": [1, "a"]}]}', false],
  ])("%s has a mixed list: %s", (text, expected) => {
    expect(fieldsOf(text).heterogeneous_list_types).toBe(expected);
  });

  test.each([
    ["null", "NoneType"],
    ['""', "string"],
  ])("%s is analysed", (text, type) => {
    expect(fieldsOf(text)).toMatchObject({ top_level_types: [type], depth: 0 });
  });

  test("length counts code points, and no byte order mark", () => {
    expect(fieldsOf('\ufeff"😀"\r\n')).toMatchObject({ content_length: 5, number_of_lines: 1 });
  });

  test("TOML keys are in file order, digits too", () => {
    const text = [
      'z = """\n3 = "\\"""\n[4]"""" # 5 = [',
      '"\\u0039".x = [\n  [6],\n  { 7 = \'"\' },\n]',
      "8 = '''\n[0]'''",
      "[[ '2'.y ]]\r\ninner = 1\r\n[a]\r\n[1]\r\n[[2.y]]",
    ].join("\n");
    expect(fieldsOf(text)).toMatchObject({
      top_level_keys: ["z", "9", "8", "2", "a", "1"],
      top_level_types: ["string", "map", "string", "map", "map", "map"],
    });
  });

  test("YAML keys keep their type unless types are mixed", () => {
    expect(fieldsOf("---\n2: a\n1: b\n").top_level_keys).toEqual([2, 1]);
    expect(fieldsOf("---\n2: a\nname: b\n").top_level_keys).toEqual(["2", "name"]);
  });
});

test("no depth overflows the stack", () => {
  let value = [1n, "a"];
  for (let level = 1; level < 100_000; level++) value = [value];
  expect(depthOf(value)).toBe(100_000);
  expect(hasMixedList(value)).toBe(true);
  expect([...canonicalText(value)].join("")).toHaveLength(200_006);
});
