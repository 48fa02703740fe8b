import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeText } from "../../src/encodings/utf.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { identify, inChunks, KILN_ENTRY, registryOf, toPlain } from "./support.ts";

const KILN = '{"kiln":1,"cone":6}';
const ids = ["local/kiln"];
const identifySource = createIdentifier(registryOf([KILN_ENTRY])).identify;
const documentOf = (text) => readDocument(Buffer.from(text));

describe("dialects", () => {
  test.each([
    ["jsonc", '/** é **/{"kiln"/**/:/***/1,// x\r"cone":6}// end'],
    ["jsonc", '{"kiln":[1,],"cone":6,/* more */}'],
    ["json5", "{kiln:'a\"b',cone:+6.,}"],
    ["json5", "{\n  kiln: 1,\n  cone: 6\n}"],
    ["json5", '\u00a0{"kiln":1,\u2028"cone":0x6}'],
    ["non-finite", '{"kiln":NaN,"cone":-Infinity}'],
    ["javascript", `window.YTD.kilns.part0 = ${KILN}`],
    ["javascript", `// made by a tool\nexport const kiln =\n${KILN};\n//# sourceURL=a`],
    ["javascript", `module.exports = ${KILN}`],
    ["javascript", `data["kiln"] = ${KILN};`],
    ["javascript", `/**/ typeof cb === 'function' && cb(${KILN});`],
    ["javascript", `jQuery1_2(${KILN})`],
    ["guarded", `)]}',\n${KILN}`],
    ["guarded", `for (;;);${KILN}`],
    ["json-seq", `\x1e${KILN}\n\x1e\x1e2\n`],
    ["concatenated", `${KILN}${KILN}`],
    ["concatenated", `{\n"kiln":1,"cone":6}\n[\n]\nnull\n`],
    ["padded", `${KILN}\r\n\x1a`],
    ["padded", `${KILN}${"\0".repeat(51)}`],
  ])("%s: %j", (dialect, text) => {
    const expected = { syntax: "json", dialect, wellFormed: true };
    const warnings = [expect.stringContaining(`not valid JSON, but the dialect ${dialect}: `)];
    const found = identify(text);
    expect(found).toMatchObject({ ...expected, ids, warnings });
    expect(identifySource(inChunks(Buffer.from(text), 1)).findings).toEqual(found.findings);
    expect(identify(encodeText(text, "UTF-16LE", true))).toMatchObject({ ...expected, ids });
    expect(identify(gzipSync(text))).toMatchObject({ ...expected, ids });
    expect([...documentOf(text).value.keys()]).toEqual(["kiln", "cone"]);
    expect(identify(text, { strict: true }).dialect).toBeUndefined();
  });

  test("JSON Lines may have comment lines after its first record", () => {
    const text = `${KILN}\r\n# é\r\n#\n[1, "# o"]\n# end`;
    expect(identify(text)).toMatchObject({ syntax: "jsonl", dialect: "commented-lines", ids });
    expect(documentOf(text).records).toHaveLength(2);
    expect(identify(text, { strict: true }).syntax).toBeUndefined();
    for (const other of [`${KILN}\n# end`, `${KILN} # a\n[1]`, `${KILN}\n# a\n[\n1]`]) {
      expect(identify(other).dialect).toBeUndefined();
    }
  });

  test("the warning gives the first place of each departure", () => {
    expect(identify('{\n/* a\nb */ "é": [1,], // c\n"d": 1}').warnings).toEqual([
      "not valid JSON, but the dialect jsonc: a comment at line 2, column 1, and a trailing comma at line 3, column 14",
    ]);
  });

  test("JSON Lines can be in a dialect too, and every record of a sequence is kept", () => {
    const lines = { syntax: "jsonl", dialect: "non-finite", mime: "application/jsonl", ids };
    expect(identify(`${KILN}\n[NaN]\n3\n`)).toMatchObject(lines);
    expect(documentOf("[1] [2]\n[3]").records).toEqual([[1n], [2n], [3n]]);
  });

  test("JSON5's values are JavaScript's", () => {
    const text = String.raw`{$a_1: 'it\'s \x41\u00e9\0\v\q"', ключ: "a\
b", \u0062: [0xFF, -0x10, +1, .5, 5., -.5e1, +Infinity], null: 'NaN', n: NaN}`;
    expect(Object.fromEntries(documentOf(text).value)).toEqual({
      $a_1: "it's Aé\0\vq\"",
      ключ: "ab",
      b: [255n, -16n, 1n, 0.5, 5, -5, Infinity],
      null: "NaN",
      n: Number.NaN,
    });
  });

  test("a comment changes no value", () => {
    const property = fc.property(fc.array(fc.jsonValue({ stringUnit: "binary" })), (value) => {
      const text = JSON.stringify(value, null, 1);
      const read = readDocument(inChunks(Buffer.from(text.replace(/$/gm, " // x")), 3));
      expect(JSON.stringify(toPlain(read.value))).toBe(JSON.stringify(value));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test.each([
    `var a = ${KILN}; draw(a);`,
    `var a = ${KILN}, b = 2;`,
    `draw(${KILN}, 2);`,
    `draw(${KILN}`,
    `if (a) ${KILN}`,
    'var a = {"kiln": 1 + 1};',
    "module.exports = { kiln: 1, cone: 6 };",
    "export default {};",
    '// a\n"use strict"',
    "/* a */ 42",
    "/* a */ p { color: red }",
    "[1] [2] see above",
    "1 2",
    "{} 2",
    "NaN",
    "[",
    "[2024",
    "{ color",
    "[,]",
    "[01]",
    "[.]",
    '{"a":1} /* open',
    '{"a":1}\ntr',
    '{"a": 1 "b": 2}',
    '{"path": "C:\\Users"}',
    '{"a": "b\tc"}',
  ])("%j is in no dialect", (text) => {
    const { dialect, wellFormed, syntax } = identify(text);
    expect([dialect, syntax === "json", wellFormed === false]).toEqual([undefined, false, false]);
  });

  test.each([
    ["{a: 1}", undefined, "yaml"],
    ["{a: 1}", "a.json5", "json"],
    ["{a:1}", undefined, "json"],
    ["{\n  a: 1\n}", "a.yml", "yaml"],
    ["a = [1]", undefined, "toml"],
    ["a = [1]", "a.js", "json"],
    ["window.a = [1]", undefined, "json"],
    ["window.a = [1]", "a.toml", "toml"],
  ])("%j, which is in two syntaxes, with the name %s is %s", (text, name, syntax) => {
    expect(identify(text, {}, name).syntax).toBe(syntax);
  });
});

describe("damage", () => {
  const holds = (marker, text) => {
    const { identify } = createIdentifier(registryOf([{ id: "a", markers: [marker] }]));
    const { matches, wellFormed } = identify(Buffer.from(text));
    expect(wellFormed).toBe(false);
    return matches.length === 1;
  };

  test.each([
    [{ KEY: "b", NOEXIST: null }, '{"a":1,', false],
    [{ GOTO: "a", KEY: "b", NOEXIST: null }, '{"a":{},', true],
    [{ KEY: "a", IS: [1] }, '{"a":[1,', false],
    [{ KEY: "a", IS: [1] }, '{"a":[1]', true],
    [{ KEY: "a", IS: { b: 1 } }, '{"a":{"b":1,', false],
    [{ KEY: "a", IS: "x" }, '{"a":"x', false],
    [{ KEY: "a", IS: "x" }, '{"a":"x"', true],
    [{ KEY: "a", IS: 2 }, '{"a":2', false],
    [{ KEY: "a", IS: 2 }, '{"a":2\n', false],
    [{ KEY: "a", IS: 2 }, '{"a":2,', true],
    [{ KEY: "a", ISTYPE: "integer" }, '{"a":2', false],
    [{ KEY: "a", ISTYPE: "list" }, '{"a":[', true],
    [{ INDEX: -1, KEY: "a", EXISTS: null }, '[{"a":1},', false],
    [{ INDEX: 0, KEY: "a", EXISTS: null }, '[{"a":1},', true],
  ])("%j on %j: %s", (marker, text, expected) => {
    expect(holds(marker, text)).toBe(expected);
  });

  test.each([
    ["UTF-8", ""],
    ["UTF-8", "\r\n"],
    ["UTF-8", "\0\0\0"],
    ["UTF-16LE", ""],
  ])("%s cut at any byte keeps its name, with %j after it", (encoding, after) => {
    const rest = '"a":[-1.5e+3,true,null,{"é😀":"\\u00e9\\n"}],"b":{}}';
    const start = encodeText('{"kiln":1,"cone":6,', encoding).length;
    const whole = encodeText(`{"kiln":1,"cone":6,${rest}`, encoding);
    for (let end = start; end < whole.length; end++) {
      if (after && whole[end] >> 6 === 2) continue;
      const bytes = Buffer.concat([whole.subarray(0, end), Buffer.from(after)]);
      const expected = { ids, wellFormed: false, dialect: undefined };
      expect(identify(bytes), `${end}`).toMatchObject(expected);
      expect(readDocument(bytes).value.get("cone")).toBe(6n);
    }
  });

  test("JSON Lines names the line of its cut record, and keeps the whole ones", () => {
    const text = `${KILN}\n[2]\n{"a":\n`;
    const warnings = ["damaged: the record at line 3 is cut short"];
    expect(identify(text)).toMatchObject({ syntax: "jsonl", ids, wellFormed: false, warnings });
    expect(documentOf(text).records).toHaveLength(2);
  });

  test("a compressed file is read up to its cut", () => {
    const lines = Array.from({ length: 30_000 }, (_, n) => `[${n * n}]\n`).join("");
    const bytes = gzipSync(`${KILN}\n${lines}`).subarray(0, -500);
    expect(identify(bytes)).toMatchObject({ ids, compression: "gzip", wellFormed: false });
    expect(identify(bytes, { strict: true }).syntax).toBeUndefined();
  });
});

describe("weak content", () => {
  test.each([
    ["42\n", "app.pid"],
    ["3.11\n", ".python-version"],
    ["1.0\n", "VERSION"],
    ['"a"\n"b"\n', "names.CSV"],
    ["PORT=8080\n", ".env.local"],
    ["a.b.c=1\n", "app.properties"],
    ["width: 640\nheight: 480\n", "notes.txt"],
    ['DATA = {"a": 1}\n', "data.py"],
  ])("%j yields to the name %s", (text, name) => {
    expect(identify(text, {}, name)).toMatchObject({ mime: "text/plain", warnings: [] });
    expect(identify(text, { ignoreNames: true }, name).syntax).toBeDefined();
  });

  test.each([
    ["42\n", "count.json"],
    ["a = 1\n", "Pipfile"],
    ["a = 1\n", "app.conf.toml"],
    ["kiln = 1\ncone = 6\n", "app.ini"],
    ["a = [1, 2]\n", "app.ini"],
    ["a:\n  b: 1\n", "notes.txt"],
    ["---\na: 1\n", "notes.txt"],
    ["[1]\n", "notes.txt"],
    ["1\n{}\n", "notes.txt"],
  ])("%j does not yield to the name %s", (text, name) => {
    expect(identify(text, {}, name).syntax).toBeDefined();
  });
});

test("TOML has no 30 February, but its strings may", () => {
  expect(identify("a = 2023-02-30\n").faults.toml).toMatch(/date.* line 1/);
  expect(identify("a = 2023-02-29T10:00:00Z\n").syntax).toBeUndefined();
  expect(toPlain(documentOf('a = "2023-02-30"\nb = 2024-02-29\n').value)).toEqual({
    a: "2023-02-30",
    b: "2024-02-29",
  });
});
