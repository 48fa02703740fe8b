import { describe, expect, test } from "vitest";
import { describeMarker } from "../../src/language/describe-marker.ts";
import { implies } from "../../src/language/implication.ts";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { reportWeakRule } from "../../src/language/strength.ts";
import { literalText, writeMarker } from "../../src/language/write-marker.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { allHold } from "../../src/runtime/match/evaluate.ts";

const entryOf = (text) => parsePattern({ file: "a.yaml", text }).entries[0];
const markersOf = (text) => entryOf(`[${text}]`).markers;
const identify = (patterns, text) =>
  createIdentifier(buildRegistry(patterns.map(entryOf))).identify(Buffer.from(text)).matches;

const FEED = `<!DOCTYPE f:feed PUBLIC "-//Kiln//DTD Feed v1.2 20200101//EN" "feed.dtd">
<f:feed xmlns:f="http://example.org/kiln/ns-v3#" xmlns:o="urn:other" version="1.0" o:mark="x">
  <f:item><f:title>first</f:title></f:item>
  <f:item rel="self"><o:title> second </o:title></f:item>
</f:feed>`;

const CASES = [
  ["{ROOT: feed}", true],
  ["{ROOT: item}", false],
  ["{ROOT: feed, NAMESPACE: null}", false],
  ['{NAMESPACE: "http://example.org/kiln/ns-v3#"}', true],
  ['{NAMESPACE: "urn:other"}', false],
  ['{root: feed, namespace: {startswith: "http://example.org/kiln/"}}', true],
  ["{ATTRIBUTE: version, IS: 1.0}", true],
  ["{ATTRIBUTE: version, IS: 1}", false],
  ["{ATTRIBUTE: version, NAMESPACE: null}", true],
  ["{ATTRIBUTE: mark, NAMESPACE: null}", false],
  ["{ATTRIBUTE: mark, NAMESPACE: null, NOEXIST: null}", true],
  ["{ATTRIBUTE: mark, NOEXIST: null}", false],
  ["{ATTRIBUTE: rel}", false],
  ["{GOTO: item, ATTRIBUTE: rel, IS: self}", true],
  ["{GOTO: item, ATTRIBUTE: rel, NOEXIST: null}", true],
  ["{GOTO: absent, ATTRIBUTE: rel, NOEXIST: null}", false],
  ["{GOTO: [null], ELEMENT: title, IS: second}", true],
  ['{GOTO: item, ELEMENT: title, NAMESPACE: "urn:other", IS: second}', true],
  ['{GOTO: item, ELEMENT: title, NAMESPACE: "urn:other", IS: first}', false],
  ["{ELEMENT: title}", false],
  ["{ELEMENT: version}", false],
  ["{DOCTYPE: feed.dtd}", true],
  ['{DOCTYPE: {CONTAINS: "//DTD Feed"}}', true],
  ['{DOCTYPE: {CONTAINS: "//DTD Feed", ENDSWITH: .dtd}}', false],
  ["{DOCTYPE: {NOEXIST: null}}", false],
  ["{ANY: [{ROOT: a}, [{ROOT: feed}, {ELEMENT: item, NEAR: end}]]}", true],
];

describe("markers", () => {
  test.each(CASES)("%s is %s, streamed or whole", (text, expected) => {
    expect(identify([`[${text}]`], FEED).length > 0).toBe(expected);
    expect(allHold(markersOf(text), readDocument(Buffer.from(FEED)).value)).toBe(expected);
  });

  test.each(CASES)("%s is written back as it means", (text) => {
    const [marker] = markersOf(text);
    const [again] = markersOf(literalText(writeMarker(marker)));
    expect(describeMarker(again)).toBe(describeMarker(marker));
    expect(implies([again], [marker]) && implies([marker], [again])).toBe(true);
  });

  test("nothing that holds implies what does not", () => {
    const rules = (holds) => CASES.filter((each) => each[1] === holds).map(([a]) => markersOf(a));
    expect(rules(false).filter((wanted) => implies(rules(true).flat(), wanted))).toEqual([]);
  });

  test("rules for XML and for JSON do not match each other's files", () => {
    expect(identify(["[{KEY: feed, EXISTS: null}]"], FEED)).toEqual([]);
    expect(identify(["[{ROOT: feed}]"], '{"feed": [{}]}')).toEqual([]);
  });

  test("the basis is in the words of XML", () => {
    const rule = "[{ROOT: feed, NAMESPACE: {CONTAINS: kiln}}, {GOTO: item, ATTRIBUTE: rel}]";
    expect(identify([rule], FEED)[0].basis).toEqual([
      'the root is feed in a namespace that contains "kiln"',
      "attribute rel of item is present",
    ]);
  });
});

test.each([
  ["{ATTRIBUTE: version}", "1.0"],
  ["version", "1.0"],
  ['"@version"', "1.0"],
  ["[item, title]", "first"],
  ["{GOTO: [item], ATTRIBUTE: rel}", "self"],
  ["{NAMESPACE: null}", "3"],
  ['{NAMESPACE: {STARTSWITH: "http://example.org/kiln/ns-v"}}', "3"],
  ['{NAMESPACE: {REGEX: "ns-(v.)"}}', "v3"],
  ["{DOCTYPE: null}", "1.2"],
  ['{ATTRIBUTE: version, REGEX: "^(\\\\d)"}', "1"],
  ["{ANY: [{ATTRIBUTE: absent}, {NAMESPACE: null}]}", "3"],
  ["{ATTRIBUTE: absent}", undefined],
])("versionAt: %s gives %s", (place, version) => {
  const [match] = identify([`versionAt: ${place}\nmarkers: [{ROOT: feed}]`], FEED);
  expect(match.version).toBe(version);
});

test.each([
  ["http://www.topografix.com/GPX/1/1", "1.1"],
  ["ddi:codebook:2_5", "2.5"],
  ["http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15", "2019-07-15"],
  ["http://www.openarchives.org/OAI/2.0/", "2.0"],
  ["http://www.loc.gov/MARC21/slim", undefined],
  ["http://www.3gpp.org/ns", undefined],
])("the version in %s is %s", (uri, version) => {
  const pattern = "versionAt: {NAMESPACE: null}\nmarkers: [{ROOT: a}]";
  expect(identify([pattern], `<a xmlns="${uri}"/>`)[0].version).toBe(version);
});

test.each([
  ["{ROOT: a, NAMESPACE: 'urn:a'}", "{ROOT: a}"],
  ["{ROOT: a, NAMESPACE: 'urn:a'}", "{NAMESPACE: {STARTSWITH: 'urn:'}}"],
  ["{ROOT: a}, {NAMESPACE: null}, {ELEMENT: b}", "{ROOT: a, NAMESPACE: null}"],
  ["{GOTO: b, ATTRIBUTE: c}", "{ELEMENT: b}"],
  ["{GOTO: b, ELEMENT: c, IS: x}", "{GOTO: [null], ELEMENT: c}"],
  ["{ELEMENT: b, NOEXIST: null}", "{ELEMENT: b, NAMESPACE: 'urn:a', NOEXIST: null}"],
  ["{DOCTYPE: kiln.dtd}", "{DOCTYPE: {CONTAINS: kiln}}"],
  ["{ROOT: a}", "{ANY: [{ROOT: a}, {ROOT: b}]}"],
])("%s outranks %s", (narrow, wide) => {
  const entries = [narrow, wide].map((text, at) => entryOf(`id: e${at}\nmarkers: [${text}]`));
  const { priorities } = buildRegistry(entries);
  expect([[...priorities.get("e0")], [...priorities.get("e1")]]).toEqual([["e1"], []]);
});

test.each([
  ["{ELEMENT: b, IS: x}", "{KEY: b, EXISTS: null}"],
  ["{KEY: b, IS: x}", "{ELEMENT: b}"],
  ["{ATTRIBUTE: b}", "{ELEMENT: b}"],
  ["{ROOT: a}", "{ROOT: a, NAMESPACE: null}"],
])("%s does not imply %s", (given, wanted) => {
  expect(implies(markersOf(given), markersOf(wanted))).toBe(false);
});

test.each([
  ["{ROOT: data}", true],
  ["{ROOT: article, NAMESPACE: null}", true],
  ["{ROOT: data, NAMESPACE: {STARTSWITH: 'http://'}}", true],
  ["{ROOT: data, NAMESPACE: 'urn:a'}", false],
  ["{ROOT: article}, {DOCTYPE: {CONTAINS: '//DTD JATS'}}", false],
  ["{ROOT: score-partwise}", false],
])("that %s is weak is %s", (text, isWeak) => {
  expect(reportWeakRule(entryOf(`[${text}]`)).length > 0).toBe(isWeak);
});

test.each([
  ["[{ROOT: a}, {KEY: b, EXISTS: null}]", "mixed-syntaxes", "ELEMENT or ATTRIBUTE"],
  ["[{INDEX: 0, ELEMENT: a}]", "mixed-syntaxes", "ELEMENT or ATTRIBUTE"],
  ["[{ROOT: 'mets:mets'}]", "invalid-name", 'write "mets"'],
  ["[{GOTO: a/b, ELEMENT: c}]", "invalid-name", "as a list"],
  ["[{GOTO: [a, 0], ELEMENT: c}]", "invalid-name", "one must pass"],
  ["[{ATTRIBUTE: xmlns}]", "invalid-name", "NAMESPACE"],
  ["[{ROOT: ''}]", "invalid-name", "bare name"],
  ["[{ROOT: a, ATTRIBUTE: b}]", "misplaced-operator", "two markers"],
  ["[{ELEMENT: a, ATTRIBUTE: b}]", "misplaced-operator", "GOTO"],
  ["[{NAMESPACE: a, CONTAINS: b}]", "misplaced-operator", "inside"],
  ["[{ROOT: a, NOEXIST: null}]", "misplaced-operator", "name the root"],
  ["[{ATTRIBUTE: a, ISTYPE: integer}]", "not-text", "REGEX"],
  ["[{ATTRIBUTE: a, IS: [1, 2]}]", "not-text", "ANY"],
  ["[{ELEMENT: a, HAS: {IS: b}}]", "not-text", "one must pass"],
  ["[{NAMESPACE: {}}]", "missing-test", "CONTAINS"],
  ["[{NAMESPACE: {STARTWITH: a}}]", "unknown-operator", "STARTSWITH"],
  ["[{NAMESPACE: {REGEX: '('}}]", "invalid-regex", "RE2"],
  ["[{DOCTYPE: null}]", "invalid-value", "EXISTS"],
  ["{syntaxes: [json], markers: [{ROOT: a}]}", "wrong-syntax", "leave"],
  ["{syntaxes: [xml], markers: [{KEY: a, EXISTS: null}]}", "wrong-syntax", "ROOT"],
  ["{versionAt: {ATTRIBUTE: a}, markers: [{KEY: a, EXISTS: null}]}", "invalid-value", "path"],
  ["{versionAt: {GOTO: a}, markers: [{ROOT: a}]}", "invalid-value", "ATTRIBUTE"],
  ["{versionAt: {ATTRIBUTE: a, REGEX: '('}, markers: [{ROOT: a}]}", "invalid-regex", "RE2"],
])("%s gets %s", (text, code, hint) => {
  const diagnostics = [expect.objectContaining({ code, hint: expect.stringContaining(hint) })];
  expect(() => entryOf(text)).toThrow(expect.objectContaining({ diagnostics }));
});
