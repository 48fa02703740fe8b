import { describe, expect, test } from "vitest";
import { readDocument } from "../../src/runtime/document.ts";
import { identify, toPlain } from "./support.ts";

const documentOf = (text) => readDocument(Buffer.from(text));

test.each([
  ["json", '{"kiln":1,"cone":6}'],
  ["json", `{"pad":"${"x".repeat(200_000)}","kiln":1,"cone":6}`],
  ["json", '{"kiln":"\x7f","cone":6}'],
  ["jsonl", '{"kiln":1,"cone":6}\n\n  \n[2]\n'],
  ["jsonl", '{"kiln":1,"cone":6}\r\n3'],
  ["yaml", "kiln: 1\ncone: 6\n"],
  ["yaml", "# a kiln\n%YAML 1.1\n---\nkiln: 1\ncone: 6\n---\nother: 1\n"],
  ["yaml", "kiln: !!python/object/apply:os.getcwd []\ncone: !Ref six\n"],
  ["yaml", "base: &b {kiln: 2020-13-45}\n<<: *b\ncone: 6\n"],
  ["yaml", "{kiln: 1, cone: 6}"],
  ["yaml", '# comment\n{"kiln": 1, "cone": 6,}'],
  ["yaml", '---\n{"kiln": 1, "cone": 6}'],
  ["yaml", `${"# licence\n".repeat(5000)}kiln: 1\ncone: 6\n`],
  ["toml", "kiln = 1\ncone = 6\n"],
  ["toml", 'kiln = "a: b"\n[cone]\n'],
])("Kiln is found in %s, case %#", (syntax, text) => {
  const mime = `application/${syntax}`;
  expect(identify(text)).toMatchObject({ syntax, mime, ids: ["local/kiln"], warnings: [] });
});

test.each([
  ["[a]", "toml"],
  ["[1]\nx = 2", "toml"],
  ['["a"]', "json"],
  ["[1]\n[2]", "jsonl"],
  ["[a, b]", "yaml"],
  ['{"a": 1}\n---\n{"b": 2}', "yaml"],
  ["[name, true]", "yaml"],
  ["{'a': 1}", "yaml"],
  ["- name: a\n- name: b\n", "yaml"],
  ["- 1\n- 2\n", "yaml"],
  ["---\n- milk\n- eggs\n", "yaml"],
  ["BasedOnStyle: LLVM\nLanguage: Cpp\n", "yaml"],
  ["Resources:\n  Bucket:\n    Type: AWS::S3::Bucket\n", "yaml"],
  ["title: A site of my own\nabout: It is all about kilns\ntheme: minima\n", "yaml"],
])("%j is %s", (text, syntax) => {
  expect(identify(text).syntax).toBe(syntax);
});

test("only the first record of JSON Lines decides, but every one must parse", () => {
  expect(identify('{}\n{"kiln":1,"cone":6}\n')).toMatchObject({ syntax: "jsonl", ids: [] });
  expect(identify('{"kiln":1,"cone":6}\n{"a":}\n').syntax).toBeUndefined();
  expect(documentOf("[1]\n\n2.5\n").records).toEqual([[1n], 2.5]);
});

test.each([
  ["mail headers", "From: a@example.org\nTo: b@example.org\nMIME-Version: 1.0\nSubject: Hello\n"],
  ["package metadata", "Metadata-Version: 2.1\nName: kiln\nVersion: 1.0\n"],
  ["bullets", "# Shopping\n\n- milk\n- eggs\n  - brown\n- Note: not the big ones\n"],
  ["bullets under a heading", "To do:\n- sweep\n- fire the kiln\n"],
  ["a note", "Note: the kiln is hot.\n"],
  ["a note in lower case", "note: do not open the kiln\n"],
  ["a note in Chinese", "注意: 窯很熱\n"],
  ["a transcript", 'Alice: "Is it hot?"\nBob: yes\n'],
  ["a log", "2024-01-02 10:00:01 INFO: started\n2024-01-02 10:00:02 WARN: hot\n"],
  ["a log with brackets", "[2024-01-02 10:00:01] started\n[2024-01-02 10:00:02] hot\n"],
  ["Markdown with front matter", "---\ntitle: Kilns\n---\n# Kilns\n\nThey are hot.\n"],
  ["bullets with front matter", "---\ntitle: Kilns\n---\n- gas\n- wood\n"],
  ["a log in lower case", "info: started\nwarn: hot\ninfo: done\n"],
  ["records with colons", "root:*:0:\ndaemon:*:1:\n"],
  ["a heading in brackets", "[Kiln Settings]\n"],
  ["Python", "class Kiln:\n    cone: int\n"],
  ["a sentence", "The kiln is hot.\n"],
  ["HTML", '<p>Use "kiln": 1 and "cone": 6</p>'],
  ["source code", "// licence: MIT\n// author: nobody\n"],
  ["RTF", "{\\rtf1\\ansi kiln}"],
  ["a template", "{{ kiln }}"],
  ["only comments", "# kiln = 1\n"],
  ["only white space", " \n\t\n"],
])("%s: plain text, with no warning", (_, text) => {
  expect(identify(text)).toMatchObject({ syntax: undefined, mime: "text/plain", warnings: [] });
});

test.each([
  ['{"kiln": 1, "cone": 6', "cut short at line 1, column 22"],
  ['{"kiln": "fir', "cut short"],
  ['{"kiln": 1, "cone": 6,}', "trailing comma"],
  ["[1, 2,\n]", "trailing comma before the bracket at line 2, column 1"],
  ['{\n  // hot\n  "kiln": 1\n}', "a comment at line 2, column 3"],
  ['{"kiln": 1 /* hot */, "cone": 6}', "a comment"],
  ['// note: hot\n{"kiln": 1}', "a comment at line 1, column 1"],
  ['/* hot */ {"kiln": 1}', "a comment"],
  ['{"kiln": NaN}', "expected a value"],
  ["[1, -Infinity]", "expected a digit"],
  ["[NaN, 1]", "expected a value"],
  ['{"kiln": tru}', "expected true"],
  ['{"kiln": 01}', "expected a comma"],
  ['{"kiln": "a\nb"}', "a line break"],
  ['{"kiln": "\\x41"}', "expected an escape"],
  ['{"a":1}{"a":2}', "expected nothing after the value"],
])("read strictly, broken JSON %j is text, with a warning", (text, cause) => {
  const warnings = [expect.stringContaining(cause)];
  expect(identify(text, { strict: true })).toMatchObject({
    syntax: undefined,
    mime: "text/plain",
    warnings,
  });
});

test("JSON5 with a comment or a trailing comma is not YAML", () => {
  expect(identify("{kiln: 1, cone: 6,\n}", { strict: true }).syntax).toBeUndefined();
  expect(identify("{kiln: 1, // hot\n cone: 6}", { strict: true }).syntax).toBeUndefined();
});

test("a dropped parser leaves the text to the next", () => {
  const without = (dropped, text) =>
    identify(text, { syntaxes: ["json", "jsonl", "yaml", "toml"].filter((s) => s !== dropped) })
      .syntax;
  expect(without("json", '{"a":1}')).toBe("jsonl");
  expect(without("json", '{\n"a":1}')).toBeUndefined();
  expect(without("jsonl", "1\n2")).toBeUndefined();
  expect(without("toml", "[a]")).toBe("yaml");
  expect(without("yaml", "a: 1")).toBeUndefined();
});

describe("values", () => {
  test.each([
    ["yes", true],
    ["Off", false],
    ["y", "y"],
    ["~", null],
    ["010", 8n],
    ["08", "08"],
    ["-0x1F", -31n],
    ["1_000", 1000n],
    ["1:30", 90n],
    ["2.0", 2],
    ["1e3", "1e3"],
    ["-1.5e+3", -1500],
    ["-.inf", -Infinity],
    ["12345678901234567890", 12345678901234567890n],
    ["'2'", "2"],
    ["!!str 2", "2"],
    ["!!float 2", 2],
    ["2010-09-09", "2010-09-09"],
    ["2001-12-14 21:59:43.10 -5", "2001-12-14T21:59:43.10-05:00"],
  ])("YAML 1.1 reads %s", (written, value) => {
    expect(documentOf(`key: ${written}`).value.get("key")).toBe(value);
  });

  test("YAML keys stay as written, and their types are kept aside", () => {
    const { value } = documentOf("on: push\n010: x\n__proto__: 1\n");
    expect([...value.keys()]).toEqual(["on", "010", "__proto__"]);
    expect(Object.fromEntries(value.typedKeys)).toEqual({ on: true, "010": 8n });
  });

  test("a YAML map's own keys win over merged ones, and earlier sources over later", () => {
    const { value } = documentOf("m:\n  a: 0\n  <<: [{a: 1, b: 1}, {b: 2, c: 2}]\n");
    expect(toPlain(value)).toEqual({ m: { a: 0, b: 1, c: 2 } });
  });

  test("TOML keeps integers, floats, dates and __proto__", () => {
    const { value } = documentOf("a = 2\nb = 2.0\nc = 1979-05-27T07:32:00Z\n__proto__ = 1\n");
    expect([...value.values()]).toEqual([2n, 2, "1979-05-27T07:32:00Z", 1n]);
  });
});
