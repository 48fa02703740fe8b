import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { entryOf } from "../support/patterns.ts";
import { compilePatterns, scannerFor } from "../support/signatures.ts";
import { wrongAnswers, XML_PATTERNS, xmlCase } from "../support/xml-cases.ts";

describe("one document in many spellings", () => {
  const cases = fc.sample(xmlCase, { seed: 101, numRuns: 1000 });

  test("gets its name from the parser, and its wrapper none", () => {
    const { identify } = createIdentifier(buildRegistry(XML_PATTERNS.map(entryOf)));
    const found = cases.map(({ bytes }) => identify(bytes).matches.map(({ entry }) => entry.id));
    expect(wrongAnswers(cases, found)).toEqual([]);
  });

  test.each(["droid", "siegfried"])("and the same from the signatures for %s", (target) => {
    const scan = scannerFor(XML_PATTERNS, { target });
    expect(
      wrongAnswers(
        cases,
        cases.map(({ bytes }) => scan(bytes)),
      ),
    ).toEqual([]);
  });
});

const KILN = { id: "kiln", markers: [{ ROOT: "kiln", NAMESPACE: "urn:kiln" }] };
const DECLARATION = '<?xml version="1.0"?>\n';

test.each([
  ["cut short", `${DECLARATION}<k:kiln xmlns:k="urn:kiln"><k:fir`],
  ["padded with NULs", `${DECLARATION}<kiln xmlns="urn:kiln"></kiln>${"\0".repeat(500)}`],
  [
    "with its namespace in an entity",
    '<!DOCTYPE kiln [<!ENTITY n "urn:kiln">]><kiln xmlns="&n;"></kiln>',
  ],
  ["of a megabyte", `<!-- a --><kiln xmlns="urn:kiln">${"<a/>".repeat(2 ** 18)}</kiln>`],
])("a document %s is found", (_, text) => {
  expect(scannerFor([KILN])(text)).toEqual(["kiln"]);
});

test.each([
  ["another namespace", '<kiln xmlns="urn:kiln:2"></kiln>'],
  ["a longer name", `${DECLARATION}<kilns xmlns="urn:kiln"></kilns>`],
  ["a page that quotes it", '<html><pre><kiln xmlns="urn:kiln"></kiln></pre></html>'],
  ["a mail that ends with it", 'Subject: a\n\n<kiln xmlns="urn:kiln"></kiln>'],
])("a document with %s is not", (_, text) => {
  expect(scannerFor([KILN])(text)).toEqual([]);
});

test("the declaration's version is not the root's", () => {
  const scan = scannerFor([
    { id: "a", markers: [{ ROOT: "html" }, { ATTRIBUTE: "version", IS: "1.0" }] },
  ]);
  expect(scan(`${DECLARATION}<html version="2.0"></html>`)).toEqual([]);
  expect(scan(`${DECLARATION}<html version="1.0"></html>`)).toEqual(["a"]);
});

test("a root in a namespace outranks the same root in none, which bytes cannot tell", () => {
  const scan = scannerFor([KILN, { id: "old", markers: [{ ROOT: "kiln", NAMESPACE: null }] }]);
  expect(scan('<kiln xmlns="urn:kiln"></kiln>')).toEqual(["kiln"]);
  expect(scan("<kiln></kiln>")).toEqual(["old"]);
});

test("a rule without ROOT warns that it names wrappers", () => {
  const { warnings } = compilePatterns([{ markers: [{ NAMESPACE: "urn:example:kiln" }] }]);
  expect(warnings.map(({ message }) => message).join()).toContain("wraps or quotes");
});

test("an ANY of unlike roots or children loses none of its tests", () => {
  const roots = { ANY: ["jar", "bowl"].map((ROOT) => ({ ROOT })) };
  const names = ["lid", "foot", "spout", "handle"];
  const children = { ANY: names.map((ELEMENT) => ({ ELEMENT, EXISTS: null })) };
  expect(scannerFor([{ id: "a", markers: [roots] }])("<bowl/>")).toEqual(["a"]);
  for (const target of ["droid", "siegfried"]) {
    const scan = scannerFor([{ id: "a", markers: [roots, children] }], { target });
    expect(scan("<jar><spout/></jar>")).toEqual(["a"]);
    expect(scan("<jar><rim/></jar>")).toEqual([]);
  }
});

test.each(["droid", "siegfried"])("plain XML is known by its declaration in %s", (target) => {
  const scan = scannerFor([{ id: "jrid:XML", syntaxes: ["xml"], markers: [] }], { target });
  for (const encoding of UTF_ENCODINGS) {
    for (const hasBom of [false, true]) {
      const found = (text) => scan(encodeText(text, encoding, hasBom));
      expect(found("<?xml  version = '1.0'?><a/>"), encoding).toEqual(["fmt/101"]);
      expect(found(`${DECLARATION}<a/>`), encoding).toEqual(["fmt/101"]);
      expect(found("<p>version</p>")).toEqual([]);
    }
  }
});
