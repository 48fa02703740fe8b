import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { holds } from "../../src/runtime/match/evaluate.ts";
import { parseJson } from "../support/parse-json.ts";
import { entryOf } from "../support/patterns.ts";
import { KILN_ENTRY, registryOf } from "./support.ts";

const identifyWith = (entries, text) =>
  createIdentifier(registryOf(entries)).identify(Buffer.from(text));
const idsOf = (matches) => matches.map(({ entry }) => entry.id);
const filler = (item) => `${item},`.repeat(1000);

test.each([
  [
    { KEY: "a", EXISTS: null },
    ['{"a":null}', '{"\\u0061":1}'],
    ['{"A":1}', '[{"a":1}]', '{"b":{"a":1}}'],
  ],
  [{ KEY: "a", NOEXIST: null }, ["{}"], ['{"a":null}', "[]", "1"]],
  [{ KEY: "__proto__", EXISTS: null }, ['{"__proto__":1}'], ["{}"]],
  [{ KEY: "é", IS: "€" }, ['{"é":"€"}', '{"\\u00e9":"\\u20ac"}'], ['{"e":"€"}']],
  [{ KEY: "a", IS: 1 }, ['{"a":1}', '{"a":1.0}', '{"a":2,"a":1}'], ['{"a":true}', '{"a":"1"}']],
  [{ KEY: "a", IS: 2 ** 53 }, ['{"a":9007199254740992}'], ['{"a":9007199254740993}']],
  [
    { KEY: "a", IS: { x: [1, 2], y: null } },
    ['{"a":{"y":null,"x":[1,2]}}'],
    [
      '{"a":{"x":[2,1],"y":null}}',
      '{"a":{"x":[1,2,3],"y":null}}',
      '{"a":{"x":[1,2],"y":null,"z":0}}',
    ],
  ],
  [{ KEY: "a", IS: {} }, ['{"a":{}}'], ['{"a":{"b":1}}', '{"a":[]}']],
  [{ KEY: "a", IS: [] }, ['{"a":[]}'], ['{"a":[1]}', '{"a":{}}']],
  [{ KEY: "a", IS: "" }, ['{"a":""}'], ['{"a":"b"}']],
  [{ KEY: "a", CONTAINS: "b" }, ['{"a":"abc"}'], ['{"a":["b"]}']],
  [{ KEY: "a", STARTSWITH: "b", ENDSWITH: "d" }, ['{"a":"bcd"}'], ['{"a":"abd"}', '{"a":"bc"}']],
  [{ KEY: "a", REGEX: "v\\d+$" }, ['{"a":"is v12"}'], ['{"a":"v1x"}', '{"a":1}']],
  [{ KEY: "a", REGEX: "^(a+)+$" }, ['{"a":"aaa"}'], [`{"a":"${"a".repeat(5000)}!"}`]],
  [{ KEY: "a", ISTYPE: "integer" }, ['{"a":2}'], ['{"a":2.0}', '{"a":true}']],
  [{ KEY: "a", ISTYPE: "float" }, ['{"a":2.0}', '{"a":2e0}'], ['{"a":2}']],
  [{ GOTO: "g", KEY: "a", EXISTS: null }, ['{"g":{"a":1}}'], ['{"a":1}', '{"g":[{"a":1}]}']],
  [{ GOTO: "g", KEY: "a", NOEXIST: null }, ['{"g":{}}'], ["{}"]],
  [
    { INDEX: 1, KEY: "a", EXISTS: null },
    ['[0,{"a":1}]'],
    ['[{"a":1}]', '{"a":1}', '{"1":{"a":1}}'],
  ],
  [{ INDEX: -2, KEY: "a", IS: 1 }, [`[${filler("{}")}{"a":1},0]`], [`[${filler('{"a":1}')}0,0]`]],
  [
    { KEY: "a", HAS: { STARTSWITH: "x", ENDSWITH: "y" } },
    ['{"a":"xy"}', `{"a":[${filler(0)}"xy",${filler('"x"')}0]}`],
    ['{"a":["x","y"]}', '{"a":[["xy"]]}'],
  ],
  [
    {
      ANY: [
        { KEY: "a", IS: 1 },
        { KEY: "b", NOEXIST: null },
      ],
    },
    ['{"a":1,"b":1}', "{}"],
    ['{"b":1}'],
  ],
])("the marker %j", (marker, matching, others) => {
  for (const text of [...matching, ...others]) {
    const expected = matching.includes(text);
    expect(holds(entryOf([marker]).markers[0], parseJson(text)), text).toBe(expected);
    expect(identifyWith([marker], text).matches.length > 0, text).toBe(expected);
  }
});

test("what the stream keeps gives the same answers as the whole document", () => {
  const key = fc.constantFrom("a", "b", "c");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, "", "x", null, true),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value")),
    ),
  }));
  const small = fc.constantFrom(0, 1, "", "x", [], [0], {}, { a: 0 });
  const valueTest = fc.oneof(
    fc.record({ IS: small }),
    fc.record({ ISTYPE: fc.constantFrom("map", "list", "string", "integer") }),
  );
  const marker = fc
    .tuple(
      fc.array(fc.oneof(key, fc.integer({ min: -2, max: 1 })), { maxLength: 2 }),
      key,
      fc.oneof(valueTest, fc.record({ HAS: valueTest }), fc.constant({ NOEXIST: null })),
    )
    .map(([path, KEY, tests]) => ({ ...(path.length > 0 && { GOTO: path }), KEY, ...tests }));
  let matched = 0;
  const documents = fc.array(fc.oneof(value, fc.dictionary(key, value)), { minLength: 20 });
  const property = fc.property(fc.array(marker, { minLength: 8 }), documents, (markers, values) => {
    const registry = registryOf(markers.map((one, at) => ({ id: `r${at}`, markers: [one] })));
    const { identify } = createIdentifier(registry);
    for (const text of values.map((document) => JSON.stringify(document))) {
      const expected = registry.entries.filter((entry) => holds(entry.markers[0], parseJson(text)));
      expect(idsOf(identify(Buffer.from(text)).allMatches)).toEqual(expected.map(({ id }) => id));
      matched += expected.length;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 80 });
  expect(matched).toBeGreaterThan(250);
});

describe("a result", () => {
  const general = { id: "local/any", markers: [{ KEY: "kiln", EXISTS: null }] };
  const core = { id: "jrid:JSON", markers: [] };

  test("is the most specific match, with the others kept apart", () => {
    const { matches, allMatches } = identifyWith(
      [KILN_ENTRY, general, core],
      '{"kiln":1,"cone":6}',
    );
    expect(idsOf(matches)).toEqual(["local/kiln"]);
    expect(idsOf(allMatches)).toEqual(["local/any", "local/kiln"]);
  });

  test("is the core entry when no rule holds in that syntax", () => {
    const rules = [{ ...general, syntaxes: ["toml"] }, core];
    expect(idsOf(identifyWith(rules, '{"kiln":1}').matches)).toEqual(["jrid:JSON"]);
    expect(idsOf(identifyWith(rules, '"hello"').matches)).toEqual(["jrid:JSON"]);
  });

  test.each([
    ['"2.1"', "2.1"],
    ["2.0", "2.0"],
    ["3", "3"],
    ["{}", "1"],
  ])("gives the version %s as %s", (stated, version) => {
    const rules = [{ ...general, version: "1", versionAt: ["meta", "v"] }];
    expect(identifyWith(rules, `{"kiln":1,"meta":{"v":${stated}}}`).matches[0].version).toBe(
      version,
    );
  });

  test("gives as its basis only the branch that held", () => {
    const markers = [
      {
        ANY: [
          { KEY: "id", IS: 1 },
          { KEY: "uid", IS: 2 },
        ],
      },
    ];
    expect(identifyWith(markers, '{"uid":2}').matches[0].basis).toEqual(["uid is 2"]);
  });
});
