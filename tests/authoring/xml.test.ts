import { describe, expect, test } from "vitest";
import { checkSignatures } from "../../src/authoring/check/check-signatures.ts";
import { explainRule } from "../../src/authoring/explain-rule.ts";
import { createJudge, isAsExpected } from "../../src/authoring/judge/judge.ts";
import { generateSamples } from "../../src/authoring/samples/generate-samples.ts";
import { spell } from "../../src/authoring/spellings.ts";
import { XML_STYLES } from "../../src/authoring/syntax/xml/styles.ts";
import { UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { entryOf } from "../support/patterns.ts";
import { compilePatterns } from "../support/signatures.ts";

const KILN = [
  { ROOT: "kiln", NAMESPACE: "urn:kiln" },
  { ATTRIBUTE: "cone", STARTSWITH: "0" },
  { GOTO: "firing", ELEMENT: "fuel", IS: "wood" },
];
const read = (text) => readDocument(Buffer.from(text)).value;

describe("the styles", () => {
  const value = read(`<!DOCTYPE k:kiln PUBLIC "-//Potter's//DTD Kiln//EN" "kiln.dtd">
    <k:kiln xmlns:k="urn:kiln" xmlns:g="urn:glaze" g:id="1" id='"é&#10;&lt;&apos;' xml:lang="nl">
      <k:note>]]&gt; &amp; 𝄞<plain><g:glaze/></plain></k:note><k:note/>
    </k:kiln>`);

  test.each(XML_STYLES)("$name keeps a document's meaning in every encoding", (style) => {
    for (const encoding of UTF_ENCODINGS) {
      for (const hasBom of [false, true]) {
        const document = readDocument(spell([value], { style, encoding, hasBom }));
        expect(document).toMatchObject({ syntax: "xml", wellFormed: true, findings: [] });
        const ids = (each) => each.get("kiln")[0].get("@id");
        expect(ids(document.value)).toEqual(expect.arrayContaining(ids(value)));
        // Attributes have no order.
        ids(document.value).splice(0, 2, ...ids(value));
        expect(document.value).toEqual(value);
      }
    }
  });

  test.each([
    ["UTF-16LE", false, 'encoding="UTF-16LE"'],
    ["UTF-32BE", true, 'encoding="UTF-32"'],
  ])("declare %s even where they would omit the declaration", (encoding, hasBom, declared) => {
    const minified = XML_STYLES.find(({ name }) => name === "minified");
    expect(minified.write([value])).not.toContain("<?xml");
    expect(minified.write([value], { encoding, hasBom })).toContain(declared);
  });
});

describe("samples", () => {
  test.each([
    ["a plain rule", KILN],
    ["a DOCTYPE", [{ ROOT: "kiln" }, { DOCTYPE: { CONTAINS: "//DTD Kiln" } }]],
    ["an attribute in a namespace", [KILN[0], { ATTRIBUTE: "id", NAMESPACE: "urn:glaze" }]],
    ["a wildcard", [KILN[0], { GOTO: [null], ATTRIBUTE: "cone", REGEX: "^0[1-9]$" }]],
    ["an ANY", [{ ANY: [{ ROOT: "kiln" }, { ROOT: "oven" }] }, { NAMESPACE: "urn:kiln" }]],
  ])("of %s match, and each marker's near miss and a wrapper do not", (_, markers) => {
    const entry = entryOf(markers);
    const judge = createJudge(entry);
    const { match, reject, warnings } = generateSamples(entry);
    const unexpected = (samples, should) =>
      samples.filter(({ bytes }) => !isAsExpected(judge(bytes), should)).map(({ name }) => name);
    expect([...unexpected(match, true), ...unexpected(reject, false), ...warnings]).toEqual([]);
    expect(match.length).toBeGreaterThanOrEqual(XML_STYLES.length + 9);
    expect(reject).toHaveLength(markers.length + 1);
    expect(reject.at(-1).name).toBe("wrapper.xml");
  });

  test("warn where the signature accepts the wrapper", () => {
    const { warnings } = generateSamples(entryOf([{ ELEMENT: "firing", NAMESPACE: "urn:kiln" }]));
    expect(warnings).toMatchObject([{ code: "signature-accepts" }]);
  });

  test("of a container are ZIP files with an XML member", () => {
    const entry = entryOf({ container: { member: "kiln.xml" }, markers: KILN });
    const judge = createJudge(entry);
    const { match, reject } = generateSamples(entry);
    expect(match.every(({ bytes }) => isAsExpected(judge(bytes), true))).toBe(true);
    expect(reject.every(({ bytes }) => isAsExpected(judge(bytes), false))).toBe(true);
  });
});

test.each([
  ["<oven/>", "the root is oven"],
  ["<kiln/>", "the root is in no namespace"],
  ['<kiln xmlns="urn:oven"/>', 'the root is in the namespace "urn:oven"'],
  ['<kiln xmlns="urn:kiln"/>', "attribute cone is missing"],
  ['<kiln xmlns="urn:kiln" cone="6"/>', 'attribute cone is "6", but the rule says'],
  ['<kiln xmlns="urn:kiln" cone="06"/>', "element firing is missing"],
  ['<kiln xmlns="urn:kiln" cone="06"><firing><fuel>gas</fuel></firing></kiln>', 'fuel is "gas"'],
  ['{"kiln": 1}', "the file is JSON, and the rule is for XML"],
])("the judge says why %s fails", (text, reason) => {
  expect(createJudge(entryOf(KILN))(Buffer.from(text)).parser.reason).toContain(reason);
});

test("the judge says that a wrapper has another root", () => {
  const { signature } = createJudge(entryOf([KILN[0]]))(
    Buffer.from('<box><kiln xmlns="urn:kiln"></kiln></box>'),
  );
  expect(signature).toMatchObject({ matches: false, reason: expect.stringContaining("root") });
  expect(signature.reason).not.toContain("window");
});

test("explain gives the text of each marker", () => {
  const [root] = explainRule(entryOf(KILN)).markers;
  expect(root.phrases.map(({ text }) => text).join()).toMatch(/root element kiln.*urn:kiln/);
});

describe("the check", () => {
  const kiln = {
    id: "dev/1",
    markers: [KILN[0]],
    examples: ['<kiln xmlns="urn:kiln"><firing/></kiln>'],
    nearMisses: ['<box><kiln xmlns="urn:kiln"/></box>', '<kiln xmlns="urn:oven"/>'],
  };
  const codes = (markers) =>
    checkSignatures(
      buildRegistry([entryOf(kiln)]),
      compilePatterns([{ ...kiln, markers }]).file,
    ).problems.map(({ code }) => code);

  test.each([
    ["passes the right signatures", kiln.markers, []],
    ["fails those that claim a wrapper", [{ NAMESPACE: "urn:kiln" }], ["disagreement"]],
    ["fails those that lack the namespace", [{ ROOT: "kiln" }], ["disagreement"]],
    ["fails those that miss", KILN, ["signature-miss"]],
  ])("%s", (_, markers, expected) => {
    expect(codes(markers)).toEqual(expected);
  });
});
