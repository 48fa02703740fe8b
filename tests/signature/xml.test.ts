import fc from "fast-check";
import { expect, test } from "vitest";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { sequence, shortForm, signatureFile, xmlWith } from "../support/signature-files.ts";

const gaps = [
  { minOffset: 0, maxOffset: 1 },
  { minOffset: 2, maxOffset: 3 },
];
const FILE = signatureFile({
  "t/1": {
    all: ["BOF {0-4}(20|0D0A)7B7B{1-2}[!&01]*'<&>'", "EOF 7D{0-65536}", "2222"],
    over: ["t/2"],
    version: "1.0",
    mime: "application/json",
    extensions: ["json", "007"],
  },
  "t/2": {
    all: [
      {
        ...sequence("BOF 41"),
        indirect: { from: "EOF", location: 3, length: 2, littleEndian: true },
      },
      {
        reference: "Variable",
        subSequences: [
          {
            minOffset: 0,
            anchor: "41",
            left: [],
            right: [{ ...gaps[0], options: ["42", "4344"], optionGaps: gaps }],
          },
        ],
      },
    ],
  },
  "t/3": {},
});
const XML = writeSignatureXml(FILE);

test("what is written reads back the same", () => {
  expect(readSignatureXml(XML)).toEqual(FILE);
  expect(readSignatureXml(writeSignatureXml(signatureFile({})))).toEqual(signatureFile({}));
});

test("only the long form is written, and a Variable sequence has no maximum", () => {
  expect(
    writeSignatureXml(readSignatureXml(xmlWith(shortForm("Variable", "22(3A|203A)")))),
  ).toContain(
    `   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>22</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A</RightFragment>
    </SubSequence>
   </ByteSequence>`,
  );
});

const formatAfterWriting = (text) => {
  const file = signatureFile({ t: { name: text, extensions: [text] } });
  return readSignatureXml(writeSignatureXml(file)).formats[0];
};

test("users' text stays text", () => {
  const pieces = [
    "&",
    "amp;",
    "&lt;",
    "&#65;",
    "&nbsp;",
    "<",
    ">",
    "]]>",
    '"',
    "'",
    "$&",
    "é😀",
    "1",
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((all) => all.join(""));
  const property = fc.property(texts, (text) => {
    expect(formatAfterWriting(text)).toMatchObject({ name: text, extensions: [text] });
  });
  fc.assert(property, { seed: 1 });
});

test("characters that XML forbids are spelled out", () => {
  expect(formatAfterWriting("a\0\n\ud800\uffff").name).toBe("a\\u0000\\u000a\\ud800\\uffff");
});

test.each([
  ["a byte order mark", `\ufeff${XML}`],
  ["CRLF", XML.replaceAll("\n", "\r\n")],
  ["no line breaks", XML.replace(/\n */g, "")],
  ["no namespace", XML.replace(/ xmlns="[^"]*"/, "")],
  ["single quotes", XML.replaceAll('"', "'")],
  ["comments", XML.replaceAll("<SubSequence ", "<!-- </ByteSequence> --><SubSequence ")],
  [
    "CDATA",
    XML.replace(">7B7B<", "><![CDATA[7B7B]]><").replace("&#60;&#38;&#62;", "<![CDATA[<&>]]>"),
  ],
  ["shift tables", XML.replaceAll("</Sequence>", '</Sequence><Shift Byte="00">-1</Shift>')],
])("a file with %s reads the same", (_, xml) => {
  expect(readSignatureXml(xml)).toEqual(FILE);
});

test("equal sequences are one object", () => {
  const { signatures } = readSignatureXml(xmlWith(...Array(2).fill(shortForm("BOFoffset", "7B"))));
  expect(signatures[0].sequences[0]).toBe(signatures[1].sequences[0]);
});

test.each([
  ["BOF", "Variable"],
  ["EOF", "Variable"],
  ["bofoffset", "Variable"],
  ["eofoffset", "EOFoffset"],
])("Reference=%j means %s, as in DROID", (written, reference) => {
  const [signature] = readSignatureXml(xmlWith(shortForm(written, "7B"))).signatures;
  expect(signature.sequences[0].reference).toBe(reference);
});

const BOMB = '<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><FFSignatureFile Version="&c;"/>';
const long = (inner) => xmlWith(`<ByteSequence><SubSequence>${inner}</SubSequence></ByteSequence>`);

test.each([
  ["", "not-xml", /empty/],
  ['{"a":1}', "not-xml", /not XML/],
  [XML.slice(0, XML.indexOf("</SubSequence>")), "not-xml", /ends before/],
  [XML.replace("</Sequence>", "</Sequenze>"), "not-xml", /line 7/],
  [`${"<a>".repeat(50_000)}${"</a>".repeat(50_000)}`, "not-xml", /nested/],
  [BOMB, "doctype", /entities/],
  ["<html/>", "not-a-signature-file", /"html"/],
  ["<FFSignatureFile/>", "not-a-signature-file", /no InternalSignatureCollection/],
  ["<ContainerSignatureMapping/>", "container-file", /container/],
  [XML.replace("http:", "https:"), "namespace", /"https"/],
  [XML.replace("pronom/", "other/"), "namespace", /other/],
  [XML.replace('ID="1"', 'ID="one"'), "bad-number", /ID is "one"/],
  [XML.replace('"65536"', '"9999999999"'), "bad-number", /signature 1: SubSeqMaxOffset/],
  [long("<Sequence>7G</Sequence>"), "bad-sequence", /signature 1: "7G"/],
  [long("<Sequence/>"), "bad-sequence", /empty/],
  [
    long('<Sequence>41</Sequence><LeftFragment Position="2">41</LeftFragment>'),
    "bad-sequence",
    /Position 1/,
  ],
  [xmlWith(shortForm("Variable", "41??".repeat(1003))), "bad-sequence", /over 1000/],
])("bad file %# is refused by name", (xml, code, message) => {
  const fault = { name: "SignatureFileError", code, message: expect.stringMatching(message) };
  expect(() => readSignatureXml(xml)).toThrow(expect.objectContaining(fault));
});

test("a signature that does not compile can be dropped, as DROID drops it", () => {
  const dropped = [];
  const xml = xmlWith(shortForm("BOFoffset", "7"), shortForm("BOFoffset", "7B"));
  const file = readSignatureXml(xml, { onDropped: ({ message }) => dropped.push(message) });
  expect(file.signatures.map(({ id }) => id)).toEqual([2]);
  expect(dropped).toEqual(['signature 1: "7" is not hex notation']);
});
