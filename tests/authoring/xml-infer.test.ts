import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { infer } from "../../src/authoring/infer/infer.ts";
import { lint } from "../../src/authoring/lint/lint.ts";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { writeMarker } from "../../src/language/write-marker.ts";

const registry = buildRegistry([]);
const filesOf = (texts) =>
  texts.map((text, at) => ({ name: `${at}.xml`, bytes: Buffer.from(text) }));
const run = (samples, { others = [], schema } = {}) =>
  infer(filesOf(samples), {
    registry,
    others: filesOf(others),
    schema: schema && filesOf([schema])[0],
  });
const ruleOf = (...args) => run(...args).entry.markers.map(writeMarker);
const failsWith = (code) =>
  expect.objectContaining({
    diagnostics: expect.arrayContaining([expect.objectContaining({ code })]),
  });

describe("from samples", () => {
  test.each([
    [["urn:isbn:1-931666-22-9"], "urn:isbn:1-931666-22-9"],
    [["http://www.w3.org/2005/Atom"], "http://www.w3.org/2005/Atom"],
    [["http://example.org/2.0"], "http://example.org/2.0"],
    [["http://example.org/kiln/ns-v2#"], { STARTSWITH: "http://example.org/kiln/ns-v" }],
    [["urn:kiln:1_0", "urn:kiln:2_1"], { STARTSWITH: "urn:kiln:" }],
    [
      ["http://kiln.org/2005/11/Log", "http://kiln.org/2008/03/Log"],
      { STARTSWITH: "http://kiln.org/", ENDSWITH: "/Log" },
    ],
  ])("the namespaces %j", (uris, NAMESPACE) => {
    const samples = uris.map((uri) => `<k:log xmlns:k="${uri}"><k:a/></k:log>`);
    expect(ruleOf(samples)).toEqual([{ ROOT: "log", NAMESPACE }]);
  });

  test("each root of one namespace has a branch, and a stray is left out", () => {
    const samples = ['<log xmlns="urn:kiln"/>', '<logs xmlns="urn:kiln"/>', "<html><p/></html>"];
    const { entry, diagnostics } = run(samples);
    expect(entry.markers.map(writeMarker)).toEqual([
      { ANY: ["log", "logs"].map((ROOT) => ({ ROOT, NAMESPACE: "urn:kiln" })) },
    ]);
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: "misfit", file: "2.xml" }));
  });

  test("without a namespace, the DOCTYPE up to its version", () => {
    const sample = (v) => `<!DOCTYPE log PUBLIC "-//Kiln//DTD Firing Log v${v}//EN" "a.dtd"><log/>`;
    expect(ruleOf([sample("1.0"), sample("1.1")])[1]).toEqual({
      DOCTYPE: { STARTSWITH: "-//Kiln//DTD Firing Log" },
    });
  });

  test("without either, the children that all have, and the version", () => {
    const samples = ['<log version="1"><note/><firing/></log>', '<log version="2"><firing/></log>'];
    expect(ruleOf(samples)).toEqual([
      { ROOT: "log", NAMESPACE: null },
      { ELEMENT: "firing", EXISTS: null },
    ]);
    expect(run(samples).text).toContain("versionAt: { ATTRIBUTE: version }");
  });

  test.each([
    ['<log xmlns="urn:kiln:1"><order/></log>', { ELEMENT: "firing", EXISTS: null }],
    ['<log xmlns="urn:kiln:1"><firing/><order/></log>', { ELEMENT: "order", NOEXIST: null }],
    ['<log xmlns="urn:kiln:2"><firing/></log>', { ROOT: "log", NAMESPACE: "urn:kiln:1" }],
  ])("it keeps clear of %s", (other, marker) => {
    const rule = ruleOf(['<log xmlns="urn:kiln:1"><firing/></log>'], { others: [other] });
    expect(rule.at(-1)).toEqual(marker);
  });

  test("a known sibling is excluded by its namespace, and not by a part that may be chance", () => {
    const text = `markers: [{ROOT: log, NAMESPACE: "urn:kiln:2"}]\nexamples: ['<log xmlns="urn:kiln:2"/>']`;
    const known = buildRegistry(parsePattern({ file: "a.yaml", text }).entries);
    const { entry } = infer(filesOf(['<log xmlns="urn:kiln:1"><firing/></log>']), {
      registry: known,
    });
    expect(entry.markers.map(writeMarker)).toEqual([{ ROOT: "log", NAMESPACE: "urn:kiln:1" }]);
  });

  test("of ZIP files, the member that is the format's own and not its packaging", () => {
    const zip = zipSync({
      "META-INF/manifest.xml": Buffer.from('<manifest xmlns="urn:oasis:manifest"/>'),
      "data/firings/log.xml": Buffer.from('<log xmlns="urn:kiln"/>'),
    });
    const { entry } = run([zip, zip]);
    expect(entry.container.members).toEqual(["data/firings/log.xml"]);
    expect(entry.markers.map(writeMarker)).toEqual([{ ROOT: "log", NAMESPACE: "urn:kiln" }]);
  });

  test("JSON among XML is refused, or left out if it is a stray", () => {
    const [xml, json] = ['<log xmlns="urn:kiln"/>', '{"kiln": 1}'];
    expect(() => run([xml, json])).toThrow(failsWith("mixed-syntaxes"));
    expect(run([json, xml, xml]).diagnostics[0]).toMatchObject({ code: "misfit", file: "0.xml" });
  });
});

describe("from an XSD", () => {
  const xsd = (body, target = 'targetNamespace="urn:kiln"') =>
    `<x:schema xmlns:x="http://www.w3.org/2001/XMLSchema" ${target}>${body}</x:schema>`;
  const LOG = `<x:element name="log" type="k:Log"/><x:element name="firing"/>
    <x:complexType name="Log"><x:complexContent><x:extension base="k:Base">
      <x:sequence><x:element name="note" minOccurs="0"/><x:element ref="k:firing"/></x:sequence>
      <x:attribute name="fuel" fixed="gas"/>
    </x:extension></x:complexContent></x:complexType>
    <x:complexType name="Base"><x:attribute name="type" use="required" fixed="a"/></x:complexType>`;
  const fixed = { ATTRIBUTE: "type", IS: "a" };

  test("the root that nothing holds, with what is both required and fixed", () => {
    expect(ruleOf([], { schema: xsd(LOG) })).toEqual([
      { ROOT: "log", NAMESPACE: "urn:kiln" },
      fixed,
    ]);
  });

  test("without a namespace, required children too", () => {
    expect(ruleOf([], { schema: xsd(LOG, "") })).toEqual([
      { ROOT: "log", NAMESPACE: null },
      fixed,
      { ELEMENT: "firing", EXISTS: null },
    ]);
  });

  test("a sample shows another root", () => {
    const { entry } = run(['<firing xmlns="urn:kiln"/>'], { schema: xsd(LOG) });
    expect(entry.markers[0].branches.map(([{ key }]) => key)).toEqual(["firing", "log"]);
  });

  test.each([
    [[], xsd('<x:complexType name="Log"/>'), "weak-schema"],
    [[], xsd('<x:element name="data"/>', ""), "weak-schema"],
    [[], "<log/>", "bad-schema"],
    [['{"kiln": 1}'], xsd(LOG), "mixed-syntaxes"],
  ])("%j with %s is refused", (samples, schema, code) => {
    expect(() => run(samples, { schema })).toThrow(failsWith(code));
  });
});

const OF_SIGNATURES = ["approximate", "left-out", "slow-signature"];

test.each([
  ["{ROOT: kiln}, {ROOT: oven}", ["contradiction"]],
  ["{ROOT: kiln, NAMESPACE: null}, {NAMESPACE: 'urn:a'}", ["contradiction"]],
  ["{ROOT: kiln}, {ATTRIBUTE: a, IS: x}, {ATTRIBUTE: a, IS: y}", ["contradiction"]],
  ["{ROOT: kiln}, {ELEMENT: a, NOEXIST: null}, {GOTO: a, ELEMENT: b}", ["contradiction"]],
  ["{ROOT: kiln}, {ELEMENT: a, IS: x}, {ELEMENT: a, IS: y}", []],
  ["{ROOT: kiln}, {ELEMENT: a, NOEXIST: null}, {ATTRIBUTE: a}", []],
  ["{ROOT: kiln}, {ELEMENT: a}, {GOTO: a, ELEMENT: b}", ["redundant-marker"]],
  ["{ROOT: kiln}, {GOTO: kiln, ELEMENT: b}", ["goto-root"]],
  ["{ROOT: kiln, NAMESPACE: kiln}", ["odd-namespace"]],
  ["{NAMESPACE: 'urn:kiln'}", ["no-root"]],
  ["{ROOT: data}", ["too-generic"]],
])("lint says of %s: %j", (text, codes) => {
  const [entry] = parsePattern({ file: "a.yaml", text: `[${text}]` }).entries;
  const findings = lint(entry, registry).filter(({ code }) => !OF_SIGNATURES.includes(code));
  expect(findings.map(({ code }) => code)).toEqual(codes);
});
