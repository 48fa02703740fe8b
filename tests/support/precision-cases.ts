// What signatures must and must not match. The bundled matcher and the real engines all run these.
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { KILN } from "./patterns.ts";
import { BASELINES } from "./signatures.ts";

const YES = "jsonid2pronom/1";
const pretty = (value, indent: string | number = 2) => JSON.stringify(value, null, indent);
const far = "x".repeat(200_000);

function cases(title, pattern, matches, rejects) {
  const answers = [...matches.map((text) => [text, YES]), ...rejects.map((text) => [text, ""])];
  return { title, patterns: [pattern], answers };
}

/** Each value stands under the key `a`, minified and with a space after the colon. */
function values(title, test, matches, rejects) {
  const documents = (list) =>
    list.flatMap((value) => [`{"a":${value}}`, `{"a": ${value}, "z": 0}`]);
  return cases(title, [{ KEY: "a", ...test }], documents(matches), documents(rejects));
}

const nested = { outer: { kiln: 1, cone: 6 }, deeper: { still: { on: { kiln: 1, cone: 6 } } } };
const INDENTS = [1, 2, 3, 4, "\t"];
const savedOnWindows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;

const inEachEncoding = (...texts) =>
  texts.flatMap((text) =>
    UTF_ENCODINGS.flatMap((name) =>
      [false, true].map((bom) => Buffer.from(encodeText(text, name, bom))),
    ),
  );
const padded = (text, count) => " ".repeat(count) + text + "\n".repeat(count);
const SETTINGS = '{\n  "kiln": 1,\n  "cone": 6\n}';

export const PRECISION_CASES = [
  cases(
    "keys",
    KILN,
    ['{"kiln":1,"cone":6}', '{"cone":6,"kiln":1}', '{"kiln":1,"cone":6}\n[1]\n'],
    [
      '<p>Use "kiln": 1 and "cone": 6</p>',
      '\n\nvar a = {"kiln":1,"cone":6}',
      '{"kiln":1}',
      '{"kilns":1,"cone":6}',
      '{"kiln":1,"cone":[6]',
      '[{"kiln":1,"cone":6}]',
      pretty({ cone: 6, tags: ["kiln"] }),
      savedOnWindows(pretty({ cone: 6, about: { tags: ["kiln"] } })),
    ],
  ),
  cases(
    "a common key and its value",
    [{ KEY: "type", IS: "Stoneware" }],
    [":", ": ", " :", " : ", ":  ", ":\n\t", "\t:", "  :  ", " :\r\n", `${" ".repeat(40)}:`].map(
      (colon) => `{"type"${colon}"Stoneware"}`,
    ),
    [
      '{"type":"Stone","a":"Stoneware"}',
      '{"type": "Porcelain", "a": "Stoneware"}',
      '{"type":  "Porcelain"}',
      pretty({ required: ["type"], enum: ["Stoneware"] }),
    ],
  ),
  cases(
    "every encoding",
    [
      {
        ANY: [
          { KEY: "temperature", IS: "a/b" },
          { KEY: "atmosphere", IS: "a/b" },
        ],
      },
    ],
    inEachEncoding('{"temperature":"a/b"}', '\r\n{\r\n  "atmosphere": "a\\/b"\r\n}\r\n'),
    inEachEncoding('{"temperatures":"a/b"}', '{"atmosphere":"a/c"}', 'x={"atmosphere":"a/b"}'),
  ),
  cases(
    "comments",
    { comments: true, layout: "strict", markers: KILN },
    inEachEncoding(
      SETTINGS,
      `// a kiln\n${SETTINGS}\n`,
      `\r\n/* a kiln */ ${SETTINGS}`,
      `${SETTINGS} // the end`,
      `/*\n * ${"licence ".repeat(300)}\n */\n${SETTINGS}\n\n/* the\n end */\n`,
      '{// a kiln\n"kiln":1,"cone":6}',
    ),
    [
      `// a kiln\nexport const kiln = ${SETTINGS}\n`,
      `// a kiln\n${SETTINGS};\n`,
      `/path ${SETTINGS}`,
      `${SETTINGS} the end`,
      '// a kiln\n{"kiln":1}',
    ],
  ),
  cases("no comments", KILN, [], [`// a kiln\n${SETTINGS}`, `${SETTINGS} // the end`]),
  cases(
    "operators in any letter case",
    [
      { KEY: "kiln", EXISTS: true },
      { KEY: "spec", contains: "/v2/" },
    ],
    ['{"kiln":1,"spec":"a/v2/b"}', '{"kiln":1,"spec":"a\\/v2\\/b"}'],
    ['{"kiln":1,"spec":"a/v3/b"}', '{"spec":"a/v2/b"}', '{"kiln":"/v2/","spec":2}'],
  ),
  cases(
    "a root list",
    [{ INDEX: 0, KEY: "kiln", EXISTS: null }],
    ['[{"kiln":1}]'],
    ['{"kiln":1}', '[1,{"kiln":1}]'],
  ),
  cases(
    "a wildcard",
    [{ GOTO: ["kilns", null], KEY: "cone", IS: 6 }],
    ['{"kilns":{"a":1,"b":{"cone":6}}}', pretty({ kilns: [{ cone: 5 }, { cone: 6 }] })],
    ['{"kilns":"a","cone":6}', '{"kilns":{"a":{"cone":5}}}', '{"ovens":{"a":{"cone":6}}}'],
  ),
  cases(
    "a wildcard at the root",
    { layout: "strict", markers: [{ GOTO: [null], KEY: "cone", IS: 6 }] },
    ['{"a":{"cone":6}}', pretty({ a: 1, b: { cone: 6 } })],
    ['[{"cone":6}]', '{"a":{"cone":5}}'],
  ),
  cases(
    "a path",
    [{ GOTO: ["runs", 0, "tool"], KEY: "name", IS: "x" }],
    ['{"runs":[{"tool":{"name":"x"}}]}'],
    ['{"runs":{"tool":{"name":"x"}}}', '{"runs":[{"tool":1,"name":"x"}]}', '{"name":"x"}'],
  ),
  values(
    "IS a string",
    { IS: "a/é" },
    ['"a/é"', '"a\\/\\u00e9"', '"a/\\u00E9"'],
    ['"a/e"', '"a/é2"', '["a/é"]'],
  ),
  values("IS astral", { IS: "🏺" }, ['"🏺"', '"\\ud83c\\udffa"', '"\\uD83C\\uDFFA"'], ['"🏹"']),
  values(
    "IS an integer",
    { IS: 2 },
    ["2", "2.0", "2.000", "2e0", "0.2E1"],
    ["20", "2.5", "2.05", "12", "-2", '"2"'],
  ),
  values(
    "IS a round number",
    { IS: 1500 },
    ["1500", "1.5e3", "15E2", "1.500000E+03"],
    ["150", "15000", "1.5"],
  ),
  values(
    "IS a fraction",
    { IS: 0.3 },
    ["0.3", "0.30", "3e-1", "0.29999999999999999"],
    ["0.35", "3", "0.03"],
  ),
  values("IS zero", { IS: 0 }, ["0", "-0", "0.0", "0e0"], ["0.5", "10"]),
  cases(
    "IS a large integer",
    '[{"KEY": "a", "IS": 12345678901234567891}]',
    ['{"a":12345678901234567891}'],
    ['{"a":12345678901234567892}'],
  ),
  values("IS true", { IS: true }, ["true"], ["false", "1", '"true"']),
  values(
    "IS a list",
    { IS: ["x", "y"] },
    ['["x","y"]', pretty(["x", "y"])],
    ['["y","x"]', '["x"]', '["x","y","z"]', pretty(["y", "x"]), pretty(["w", "x", "y"])],
  ),
  values(
    "IS a list of numbers",
    { IS: [1, 2, 3] },
    ["[1,2,3]", "[1.0, 2e0, 3]"],
    ["[1,3,2]", "[1,2]", "[1,2,3,4]", "[1,2,30]"],
  ),
  values("IS an empty list", { IS: [] }, ["[]", "[ ]"], ["[1]", "{}"]),
  values(
    "IS a map",
    { IS: { x: 1, y: "b" } },
    ['{"x":1,"y":"b"}', '{"y":"b","x":1.0}'],
    ['{"x":2,"y":"b"}', '{"x":1}'],
  ),
  values("STARTSWITH", { STARTSWITH: "ab" }, ['"ab"', '"abc"'], ['"cab"', '"a"']),
  values("ENDSWITH", { ENDSWITH: "ab" }, ['"ab"', '"cab"'], ['"abc"', "1"]),
  values("CONTAINS beyond ASCII", { CONTAINS: "窯" }, ['"a窯b"', '"\\u7aaf"'], ['"a"']),
  values("ISTYPE integer", { ISTYPE: "integer" }, ["1", "-1", "10"], ["1.5", '"1"', "true"]),
  values("ISTYPE float", { ISTYPE: "float" }, ["1.5", "-1.5", "2e0"], ["1", "null"]),
  values(
    "REGEX, finite",
    { REGEX: "^v(1|2)\\.[0-9]$" },
    ['"v1.0"', '"v2.9"'],
    ['"v3.0"', '"v1.x"', '"v1.00"'],
  ),
  values(
    "REGEX, repeating",
    { REGEX: "^v\\d+-rc$" },
    ['"v1-rc"', '"v123-rc"'],
    ['"vx-rc"', '"v1-rcx"'],
  ),
  values(
    "REGEX, counted",
    { REGEX: "^[0-9a-f]{8}-x" },
    ['"0123abcd-x"'],
    ['"0123abc-x"', '"0123abcz-x"'],
  ),
  values(
    "REGEX, two ranges in an alternative",
    { REGEX: "^(x[0-3][0-3]|long-name)$" },
    ['"x03"', '"x21"'],
    ['"x41"'],
  ),
  values("REGEX, alternatives", { REGEX: "^alpha|beta.*" }, ['"alpha1"', '"a beta"'], ['"gamma"']),
  values(
    "REGEX in any case",
    { REGEX: "(?i)^celadon" },
    ['"CELADON"', '"Celadon 2"', '"cElAdOn"'],
    ["1", '"tenmoku"', '"celadom"', '"DELADON"', '"a celadon"'],
  ),
  values(
    "REGEX in any case, with alternatives",
    { REGEX: "(?i)^(node[0-9]+|docker|grès)$" },
    ['"Node20"', '"DOCKER"', '"GRÈS"', '"Gr\\u00e8s"'],
    ['"node"', '"podman"', '"gres"'],
  ),
  cases(
    "REGEX in any case, anywhere in the value",
    [{ KEY: "a", REGEX: "(?i:salt glaze)" }],
    inEachEncoding('{"a":"a Salt GLAZE"}'),
    inEachEncoding('{"a":"a salt glare"}'),
  ),
  cases(
    "REGEX in any case, in XML",
    [
      { ROOT: "pot" },
      { ATTRIBUTE: "kind", REGEX: "(?i)^jug$" },
      { ELEMENT: "glaze", REGEX: "(?i)^celadon" },
    ],
    ["<pot kind='JUG'><glaze>Celadon</glaze></pot>"],
    ['<pot kind="jar"><glaze>Celadon</glaze></pot>', '<pot kind="Jug"><glaze>Ash</glaze></pot>'],
  ),
  cases(
    "a rule of one key",
    [KILN[0]],
    [
      '{"kiln":1}',
      '{"a":1,"kiln":1}',
      ...[" ", "\n"].flatMap((space) =>
        [9, 41, 42, 43, 99].map((n) => `{"kiln"${space.repeat(n)}:1}`),
      ),
    ],
    [
      pretty({ a: { b: { c: { d: ["kiln"] } } } }, 4),
      savedOnWindows(pretty({ a: [[[[[[[["kiln"]]]]]]]] }, 4)),
      '{"say \\"kiln":1}',
    ],
  ),
  cases(
    "keys of which one is a longer word",
    [{ ANY: ["workspaces", "main", "repository"].map((KEY) => ({ KEY, EXISTS: null })) }],
    ['{"workspaces":1}', '{"main":1}', '{"repository":1}'],
    ['{"workspace":1}', '{"mains":1}', '{"workspacey":1}'],
  ),
  cases(
    "padding",
    KILN,
    inEachEncoding(
      ...["\0", "\0\0\0", "\r\n\x1a", `\n${"\0".repeat(500)}`].map((end) => SETTINGS + end),
    ),
    [`${SETTINGS}\0;`, '{"kiln":1,"cone":6\0'],
  ),
  values("IS, as org.json writes it", { IS: "é –" }, ['"é \\u2013"'], ['"é \\u2014"']),
  values(
    "IS, as .NET's relaxed encoder writes it",
    { IS: "日本\u3000語" },
    ['"日本\\u3000語"'],
    [],
  ),
  values(
    "IS, as PHP writes it for HTML",
    { IS: '<é&"' },
    ['"\\u003C\\u00e9&\\""', '"\\u003C\\u00e9\\u0026\\u0022"'],
    [],
  ),
  cases(
    "IS an integer that is also a float",
    '[{"KEY": "a", "IS": 9223372036854775808}]',
    ["9223372036854775808", "9.223372036854776e+18", "9.223372036854776E18"].map(
      (n) => `{"a":${n}}`,
    ),
    ['{"a":9223372036854776000}'],
  ),
  values("IS a float that is also an integer", { IS: 1e23 }, ["1e23", `${BigInt(1e23)}`], []),
  cases(
    "trailing commas",
    { comments: true, markers: [{ KEY: "v", IS: [1, "b"] }] },
    ['{"v":[1,"b",]}', '{"v": [1, "b", ],}', '{"v": [\n    1,\n    "b",\n  ]}', '{"v":[1,"b"]}'],
    ['{"v":[1,"b",3]}', '{"v": [1, "b", 3]}'],
  ),
  cases(
    "comments, and only a NOEXIST",
    { comments: true, markers: [{ KEY: "old", NOEXIST: null }] },
    ['// c\n{"a":1}', `${SETTINGS} // c`, '{"a":1}', '{"a":1}\n[2]'],
    ['// c\nint main()\n{\n  return puts("a");\n}\n'],
  ),
  ...[["jsonl"], ["json", "jsonl"]].map((syntaxes) =>
    cases(
      `breaks between records, for ${syntaxes}`,
      { syntaxes, markers: [KILN[0]] },
      [
        ...inEachEncoding('{"kiln":1}\n2\n', '{"kiln":1}\r{}\r'),
        '{"kiln":1}\n# readings follow\n[1]\n',
        ...['"a"', "null", "true", "-1.5"].map((last) => `{"kiln":1}\r\n${last}`),
        ...["\r\n\r\n\r\n", "\r", `\n${" ".repeat(12)}`].map((end) => `{"kiln":1}${end}{}`),
      ],
      ['{"kiln":1}\nthe end of the line', '{"kiln":1} 2'],
    ),
  ),
  values(
    "HAS",
    { HAS: { STARTSWITH: "ab" } },
    ['"abc"', '["x","abc"]'],
    ['"x"', '["x"]', '{"b":"abc"}'],
  ),
  cases(
    "ANY",
    [
      {
        ANY: [
          { KEY: "id", IS: 1 },
          { KEY: "@id", IS: 1 },
          [
            { KEY: "b", IS: "x" },
            { KEY: "c", IS: "y" },
          ],
        ],
      },
    ],
    ['{"id":1}', '{"@id":1}', '{"c":"y","b":"x"}'],
    ['{"id":2}', '{"b":"x"}', '{"b":"y","c":"x"}'],
  ),
  cases(
    "NEAR",
    [
      { KEY: "kiln", EXISTS: null },
      { KEY: "cone", IS: 6, NEAR: "end" },
    ],
    ['{"cone":6,"kiln":1}', `{"kiln":1,"pad":"${far}","cone":6}`],
    [`{"kiln":1,"cone":6,"pad":"${far}"}`, '{"kiln":1,"cone":60}'],
  ),
  cases(
    "NEAR: either",
    { layout: "strict", markers: KILN.map((marker) => ({ ...marker, NEAR: "either" })) },
    [
      ...[0, 2].flatMap((indent) =>
        [
          { kiln: 1, cone: 6 },
          { kiln: 1, cone: 6, far },
          { cone: 6, far, kiln: 1 },
          { far, kiln: 1, cone: 6 },
        ].map((value) => pretty(value, indent)),
      ),
      Buffer.from(encodeText(`{"kiln":1,"pad":"${far}","cone":6}`, "UTF-16LE", true)),
      // Just over the window.
      `{"kiln":1,"pad":"${"x".repeat(65_517)}","cone":6}`,
    ],
    [pretty({ kiln: 1, far, log: { cone: 6 } })],
  ),
  cases(
    "NEAR: either in XML",
    [{ ROOT: "firing" }, { ELEMENT: "peakCone", NEAR: "either" }],
    ["<peakCone/>", `<peakCone/>${far}`, `${far}<peakCone/>`].map(
      (text) => `<firing>${text}</firing>`,
    ),
    [`<firing>${far}<cone/></firing>`],
  ),
  cases(
    "two tests of one key near the end",
    [{ STARTSWITH: "c" }, { REGEX: "^[a-z]:" }].map((test) => ({
      KEY: "kilnlog",
      NEAR: "end",
      ...test,
    })),
    ['{"kilnlog":"c:"}'],
    ['{"kilnlog":"d:"}'],
  ),
  cases(
    "a key near the end",
    [KILN[0], { ...KILN[1], NEAR: "end" }],
    inEachEncoding('{"kiln":1,"cone":6}', `{"kiln":1,"cone"${" ".repeat(20)}: {}}`),
    [pretty({ kiln: ["cone"] })],
  ),
  cases(
    "strict layout",
    { layout: "strict", markers: KILN },
    [...INDENTS, 0, 5, 8, "\t\t"]
      .map((indent) => pretty({ kiln: 1, cone: 6 }, indent))
      .flatMap((text) => [text, savedOnWindows(text), `\n${text}`]),
    INDENTS.map((indent) => pretty(nested, indent)).flatMap((text) => [text, savedOnWindows(text)]),
  ),
  cases(
    "strict layout, unevenly indented",
    { layout: "strict", markers: KILN },
    [
      '{\n    "kiln": 1,\n\t"cone": 6\n}',
      '{\n    "a": 1,\n     "kiln": 1,\n  "cone": 6\n}',
      '{\n  "kiln": 1,\n"cone": 6\n}',
    ],
    ['{\n  "kiln": 1,\n  "a": { "cone": 6 }\n}'],
  ),
  cases(
    "strict layout in a root list",
    { layout: "strict", markers: [{ INDEX: 0, KEY: "kiln", EXISTS: null }] },
    [...INDENTS.map((indent) => pretty([{ kiln: 1 }], indent)), '[\n  {"kiln": 1}\n]'],
    INDENTS.map((indent) => pretty([nested], indent)),
  ),
  cases(
    "JSON Lines",
    { syntaxes: ["jsonl"], markers: KILN },
    ['{"kiln":1,"cone":6}\n[1]\n', '{"kiln":1,"cone":6}\r\n\r\n{}'],
    ['{"kiln":1,"cone":6}\n', pretty({ kiln: [[1], [2]], cone: 6 })],
  ),
  {
    title: "NOEXIST, beside the format that has the key",
    patterns: [
      { id: "without/1", markers: [KILN[0], { KEY: "cone", NOEXIST: null }] },
      { id: "with/1", markers: KILN },
    ],
    answers: [
      ['{"kiln":1}', "without/1"],
      ['{"kiln":1,"cone":6}', "with/1"],
    ],
  },
  {
    title: "baselines",
    patterns: [...BASELINES, KILN],
    answers: [
      ...["{}", "[]", "[1]", '["a"]', "[[]]", "[null]", ' {"a":1}\n', pretty([1, 2])].map(
        (text) => [text, "fmt/817"],
      ),
      ...['{"a":1}\n{"a":2}\n', "[1,2]\r\n[3,4]", "[1]\n[2]\n", '{"a":1}\n[2]'].map((text) => [
        text,
        "fmt/2054",
      ]),
      ...inEachEncoding(padded('{"a":1}', 4096), `${" ".repeat(99)}[1]`).map((text) => [
        text,
        "fmt/817",
      ]),
      [`{"a":1}${"\0".repeat(99)}`, "fmt/817"],
      ...["\r", "\r\n\r\n\r\n", `\n${" ".repeat(12)}`].map((end) => [
        `{"a":1}${end}{}`,
        "fmt/2054",
      ]),
      ...inEachEncoding('{"a":1} \r\n\r\n{"a":2}').map((text) => [text, "fmt/2054"]),
      ['{"kiln":1,"cone":6}', YES],
      ['{"kiln":1,"cone":6}\n{"kiln":2}\n', YES],
      ...[
        "{\\rtf1\\ansi text}",
        "body { color: red }",
        "{ color: red }",
        "{\n  // settings\n  let a = [1];\n}",
        "{{ template }}",
        '[[package]]\nname = "a"\nfiles = ["b"]',
        "\n[tool]\nlist = [1]\n[other]",
        '["quoted"]\nlist = [1, 2]',
        "[Section]\nkey=value\n[Other]",
        "[truecolor]\nlist=[1]",
        "[2024-01-01 12:00:00] started [ok]",
        "[12:00:01] a\n[12:00:02] b [c]",
        "[12345] started [pid 42]",
        "[    0.000000] Linux [x86]",
        '<p>Use "kiln": 1 and "cone": 6</p>',
        '{"cut":"short',
        padded("A title", 80),
        padded("[A title", 80),
        padded('{"a":1}', 4200),
      ].map((text) => [text, ""]),
    ],
  },
];
