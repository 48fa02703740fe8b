import { gzipSync } from "node:zlib";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { encodeText, UTF_ENCODINGS } from "../../src/encodings/utf.ts";
import { createIdentifier as createLibraryIdentifier } from "../../src/index.ts";
import { analyse } from "../../src/runtime/analysis/analyse.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { createMatcher } from "../../src/runtime/match/matcher.ts";
import { selectionFor } from "../../src/runtime/match/selection.ts";
import { readContent } from "../../src/runtime/read-content.ts";
import { settingsOf } from "../../src/runtime/settings.ts";
import { inChunks, registryOf, toPlain, withWarnings } from "./support.ts";

const KILN = registryOf([
  { id: "local/kiln", name: "Kiln", markers: [{ ROOT: "kiln", NAMESPACE: "urn:kiln" }] },
  { id: "local/pot", name: "Pot", markers: [{ ROOT: "pot", NAMESPACE: null }] },
]);
const DECLARATION = '<?xml version="1.0"?>';
const OPEN = '<kiln xmlns="urn:kiln">';

const bytesOf = (content) => (typeof content === "string" ? encodeText(content, "UTF-8") : content);

function identify(content, options = {}, name = undefined) {
  const found = createIdentifier(KILN, options).identify(bytesOf(content), name);
  return { ...withWarnings(found), ids: found.matches.map(({ entry }) => entry.id) };
}

const rootOf = (content) => Object.values(toPlain(readDocument(bytesOf(content)).value))[0][0];

test("an element has its namespace, its own text, its attributes and its children", () => {
  const text = `<!DOCTYPE k PUBLIC "-//K//EN" 'k.dtd'>
    <p:k xmlns:p="urn:p" xmlns="urn:d" a="1" p:a="2" xml:lang="de"> x<c xmlns=""/><![CDATA[<]]>&#65;&amp;\u00a0 <c/></p:k>`;
  expect(toPlain(readDocument(bytesOf(text)).value)).toEqual({
    "#doctype": ["-//K//EN", "k.dtd"],
    k: [
      {
        "#ns": "urn:p",
        "#text": "x<A&\u00a0",
        "@a": [
          { "#ns": null, "#text": "1" },
          { "#ns": "urn:p", "#text": "2" },
        ],
        "@lang": [{ "#ns": "http://www.w3.org/XML/1998/namespace", "#text": "de" }],
        c: [
          { "#ns": null, "#text": "" },
          { "#ns": "urn:d", "#text": "" },
        ],
      },
    ],
  });
});

test.each([1, 2, 3, 7])("chunks of %i bytes give the same value", (size) => {
  const bytes = bytesOf(`<!DOCTYPE é [<!ENTITY e "ü">]>\r\n<é naïve="&e;\r\n"><b-1\n/>𝄞&e;</é>`);
  expect(readDocument(inChunks(bytes, size)).value).toEqual(readDocument(bytes).value);
  expect(readDocument(inChunks(bytes, size)).wellFormed).toBe(true);
});

describe("encodings", () => {
  const cases = UTF_ENCODINGS.flatMap((encoding) => [true, false].map((bom) => [encoding, bom]));
  test.each(cases)("%s, with a mark: %s", (encoding, bom) => {
    const text = `<?xml version="1.0" encoding="${encoding}"?><a>é𝄞</a>`;
    const bytes = encodeText(text, encoding, bom);
    expect(rootOf(bytes)["#text"]).toBe("é𝄞");
    expect(identify(bytes).warnings).toEqual([]);
  });

  test.each([
    ["iso-8859-1", "ISO-8859-1", "café\x85."],
    ["latin1", "ISO-8859-1", "café"],
    ["windows-1252", "WINDOWS-1252", "café"],
    ["ISO-8859-2", "ISO-8859-2", "Łódź"],
    ["Shift_JIS", "SHIFT-JIS", "表示"],
    ["koi8-r", "KOI8-R", "печь"],
  ])("a declared %s is no guess", (label, charset, word) => {
    const bytes = iconv.encode(`<?xml version='1.0' encoding='${label}'?><a>${word}</a>`, label);
    expect(identify(bytes)).toMatchObject({ charset, wellFormed: true, warnings: [] });
    expect(rootOf(bytes)["#text"].slice(0, 4)).toBe(word.slice(0, 4));
  });

  test("a declaration that the bytes belie is only noted", () => {
    expect(identify('<?xml version="1.0" encoding="utf-16"?><a>é</a>')).toMatchObject({
      wellFormed: true,
      warnings: ["it declares the encoding utf-16, but was read as UTF-8"],
    });
  });

  test("bytes outside the encoding are damage, with their place", () => {
    const bytes = iconv.encode(`${OPEN}\ncafé</kiln>`, "latin1");
    expect(identify(bytes)).toMatchObject({
      ids: ["local/kiln"],
      wellFormed: false,
      warnings: ["damaged: not well formed: bytes that are not UTF-8 at line 2, column 4"],
    });
    expect(rootOf(bytes)["#text"]).toBe("caf\ufffd");
  });
});

describe("the internal subset", () => {
  test.each([
    ['<!ENTITY ns "urn:kiln">', '<kiln xmlns="&ns;"/>'],
    ['<!ENTITY a "urn"><!ENTITY ns "&a;&#58;kiln">', '<k:kiln xmlns:k="&ns;"/>'],
    ['<!ATTLIST kiln xmlns CDATA #FIXED "urn:kiln">', "<kiln/>"],
    [`<!ENTITY % p "<!ENTITY ns 'urn:kiln'>"> %p;`, '<kiln xmlns="&ns;"/>'],
    ['<!ENTITY e SYSTEM "other.xml"><!ELEMENT kiln (a,(b|c)*)+>', `${OPEN}&e;</kiln>`],
    ['<!ENTITY % p SYSTEM "other.ent"> %p;', `${OPEN}&nbsp;</kiln>`],
  ])("%s", (subset, root) => {
    const found = identify(`<!DOCTYPE kiln [${subset}]>${root}`);
    expect(found).toMatchObject({ ids: ["local/kiln"], wellFormed: true, warnings: [] });
  });

  test("an entity may hold elements", () => {
    const root = rootOf('<!DOCTYPE a [<!ENTITY e "2<b>in</b>3">]><a xmlns="urn:a">1&e;4</a>');
    expect(root).toMatchObject({ "#text": "1234", b: [{ "#ns": "urn:a", "#text": "in" }] });
  });

  test("an entity of a DTD that is not at hand stays as written", () => {
    const text = '<!DOCTYPE a SYSTEM "a.dtd"><a>&mdash;</a>';
    expect(identify(text).wellFormed).toBe(true);
    expect(rootOf(text)["#text"]).toBe("&mdash;");
  });
});

describe("damage", () => {
  test.each([
    [`${OPEN}<a>1</a><a`, "the text is cut short at line 1, column 33"],
    ['<kiln xmlns="urn:kiln" a="1', "the text is cut short at line 1, column 27"],
    [`${OPEN}\n<a></b></kiln>`, "unexpected close tag at line 2, column 7"],
    [`${OPEN}\nAT&T</kiln>`, "an & that starts no reference at line 2, column 3"],
    [`${OPEN}\nA & B\n\n;</kiln>`, "an & that starts no reference at line 2"],
    [`${OPEN}&nbsp;</kiln>`, "undefined entity &nbsp; at line 1, column 29"],
    [`${OPEN}\x01</kiln>`, "disallowed character at line 1, column 24"],
    [`${OPEN}</kiln>\0\0`, "disallowed character at line 1, column 31"],
    [`${OPEN}</kiln><kiln/>`, "only one root at line 1, column 36"],
    [`\n${DECLARATION}${OPEN}</kiln>`, "at the start of the document at line 2, column 6"],
    ['<kiln a="1" a="2" xmlns="urn:kiln"/>', "duplicate attribute: a at line 1, column 36"],
    [`<!DOCTYPE kiln [<!ENTITY e "&e;">]>${OPEN}&e;</kiln>`, "within itself at line 1, column 61"],
    [`<!DOCTYPE kiln [<!ELEMENT a (b,c|d)>]>${OPEN}</kiln>`, "declaration at line 1, column 38"],
  ])("%j keeps its name", (text, warning) => {
    const { ids, wellFormed, warnings } = identify(text);
    expect({ ids, wellFormed }).toEqual({ ids: ["local/kiln"], wellFormed: false });
    expect(warnings.map((each) => each.slice(-warning.length))).toEqual([warning]);
    expect(identify(text, { strict: true }).warnings[0]).toMatch(/^not XML: /);
  });

  test("a root that rules name needs no namespace or declaration", () => {
    expect(identify("<pot><lid/></lid></pot>").ids).toEqual(["local/pot"]);
    expect(identify("<pan><lid/></lid></pan>").syntax).toBeUndefined();
    expect(identify("<pan><lid/></lid></pan>", {}, "a.xml").wellFormed).toBe(false);
  });

  test("a root that is cut before its namespace is not in none", () => {
    const found = identify(`${DECLARATION}<pot xmlns="urn:o`);
    expect([found.syntax, found.ids.includes("local/pot")]).toEqual(["xml", false]);
  });

  test("compressed XML is read as far as it goes", () => {
    const items = Array.from({ length: 30_000 }, (_, at) => `<a>${at}</a>`).join("");
    const packed = gzipSync(`${OPEN}${items}</kiln>`);
    expect(identify(packed)).toMatchObject({ ids: ["local/kiln"], mime: "application/xml+gzip" });
    const cut = identify(packed.subarray(0, -100));
    expect(cut).toMatchObject({ ids: ["local/kiln"], wellFormed: false });
  });
});

test.each([
  ["<!DOCTYPE html>\n<html><body><br></body></html>"],
  ["<!doctype html><title>Kilns</title>"],
  ["<html><body>a: b</body></html>"],
  ['<html xmlns="http://www.w3.org/1999/xhtml"><body><br></body></html>'],
  ['<p align="center"><img src="a.png"></p>\n\n# Kilns'],
  ["<div><b>well formed</b></div>"],
  ["<table><tr/></table>", "part.txt"],
  ["<app-kiln></app-kiln>", "kiln.component.html"],
  ['<!DOCTYPE pot PUBLIC "-//SGML//EN"><pot><lid></lid><p>a</pot>'],
  ["<?php echo 1;"],
  ["<ann> hello\n<bob> hello\n"],
  ["<VirtualHost *:80>\n</VirtualHost>\n"],
  ["<<<<<<< HEAD\n"],
])("%j is text, and not damaged", (text, name = undefined) => {
  const found = identify(text, {}, name);
  expect(found).toMatchObject({ syntax: undefined, mime: "text/plain", warnings: [] });
});

test("XML is not YAML by accident, unless XML is left out", () => {
  const text = "<error>code: 404</error>\n";
  expect(identify(text).syntax).toBe("xml");
  expect(identify(text, { syntaxes: ["json", "jsonl", "yaml", "toml"] }).syntax).toBe("yaml");
  expect(identify("<<: {a: 1}\nb: 2\n").syntax).toBe("yaml");
});

test("the library reads XML unless told not to", () => {
  const mimeWith = (options) => createLibraryIdentifier(options)(bytesOf("<kiln/>"), "a.xml").mime;
  expect([mimeWith({}), mimeWith({ xml: false })]).toEqual(["application/xml", "text/plain"]);
});

describe("limits", () => {
  const limits = { maxSize: 1 };
  const long = "a".repeat(1.1 * 2 ** 20);
  const entities = Array.from(
    { length: 9 },
    (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`,
  );
  const laughs = `<!DOCTYPE a [<!ENTITY e0 "">${entities.join("")}]>`;
  const attributes = Array.from({ length: 110_000 }, (_, at) => ` a${at}=""`).join("");
  test.each([
    ["entities", `${laughs}<a>&e9;</a>`, "expand to over 1 MiB, past the limit --max-size"],
    ["entities in a value", `${laughs}<a b="&e9;"/>`, "expand to over 1 MiB"],
    ["depth", "<d>".repeat(1001), "more than 1000 levels deep, past the limit --max-depth"],
    ["a name", `<${long}/>`, "past the limit of 100000 characters"],
    ["attributes", `<d${attributes}/>`, "past the limit of 100000 attributes"],
    ["a DOCTYPE", `<!DOCTYPE a [<!ENTITY e "${long}">]><a/>`, "--max-size"],
  ])("%s", (_, text, warning) => {
    const found = identify(text, { limits });
    expect(found).toMatchObject({
      syntax: undefined,
      warnings: [expect.stringContaining(warning)],
    });
  });

  test("a long value is shortened, and long text that no marker sees is passed over", () => {
    const found = identify(`${OPEN}<a b="${long}"/></kiln>`, { limits });
    expect(found).toMatchObject({ ids: ["local/kiln"], findings: [{ code: "long-value" }] });
    expect(identify(`${OPEN}${long}</kiln>`, { limits }).findings).toEqual([]);
  });
});

test("what is kept gives the answers of the whole document", () => {
  const name = fc.constantFrom("a", "b");
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        name,
        fc.constantFrom("", ' xmlns="urn:n"', ' v="1"', ' v="2"'),
        fc.constantFrom("", "1", "2"),
        fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("element"), { maxLength: 4 })),
      )
      .map(([tag, more, text, children]) => `<${tag}${more}>${text}${children.join("")}</${tag}>`),
  }));
  const marker = fc
    .tuple(
      fc.array(fc.constantFrom("a", "b", null), { maxLength: 2 }),
      fc.constantFrom(
        { ELEMENT: "a" },
        { ELEMENT: "b", NAMESPACE: "urn:n" },
        { ELEMENT: "b", NAMESPACE: null },
        { ATTRIBUTE: "v" },
      ),
      fc.constantFrom({ EXISTS: null }, { NOEXIST: null }, { IS: "1" }, { STARTSWITH: "2" }),
    )
    .map(([GOTO, subject, tests]) => ({ ...(GOTO.length > 0 && { GOTO }), ...subject, ...tests }));
  const ids = ({ allMatches }) => allMatches.map(({ entry }) => entry.id);
  let matched = 0;
  const property = fc.property(element, fc.array(marker, { minLength: 6 }), (text, markers) => {
    const registry = registryOf(
      markers.map((each, at) => ({ id: `local/${at}`, name: "A", markers: [{ ROOT: "a" }, each] })),
    );
    const whole = ids(createMatcher(registry)(readDocument(bytesOf(text)).value, "xml"));
    expect(ids(createIdentifier(registry).identify(bytesOf(text)))).toEqual(whole);
    matched += whole.length;
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(matched).toBeGreaterThan(100);
});

test("what is kept does not grow with the file", () => {
  const markers = [{ GOTO: [null], ELEMENT: "b", IS: "7" }];
  const { entries } = registryOf([{ id: "local/a", name: "A", markers }]);
  const items = Array.from({ length: 1000 }, (_, at) => `<e${at}><b>${at}</b></e${at}>`);
  const source = inChunks(bytesOf(`<a>${items.join("")}</a>`), 4096);
  const { value } = readContent(source, settingsOf({}, selectionFor(entries)));
  expect(Object.keys(toPlain(value).a[0])).toEqual(["#ns", "e7", "#text"]);
});

test("an analysis describes the root", () => {
  const fields = toPlain(analyse(readDocument(bytesOf('<k xmlns="urn:k" v="1"><a><b/></a></k>'))));
  expect(fields).toMatchObject({
    top_level_keys: ["@v", "a"],
    top_level_types: ["attribute", "element"],
    depth: 3,
    root: "k",
    namespace: "urn:k",
    doctype: "XML",
  });
});
