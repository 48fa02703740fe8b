import fc from "fast-check";
import { expect, test } from "vitest";
import { EncodedText } from "../../src/runtime/decode/encoded-text.ts";
import { DEFAULT_LIMITS } from "../../src/runtime/limits.ts";
import { ALL_XML, topXmlLevels } from "../../src/runtime/match/xml-selection.ts";
import { parseXml } from "../../src/runtime/syntax/xml/parse-xml.ts";
import { skim } from "../../src/runtime/syntax/xml/skim.ts";

const TEXTS = ["x", " ", "\n", "\r\n", "\r", "\t", "é", "😀", "&amp;", "&#9;", "]", ">", "\x85"];
const TAGS = ["<e/>", "<e a='1'\r\n b=\"'&lt;\" />", '<é é = "]]>"/>', "<!-- c -->", "<?p?>"];
const FAULTS = [
  ...["&", "&x;", "]]>", "\x01", "\uffff", "<", "</a>", "</ab>", "</r>", "<a>", "<1/>", "<e/ >"],
  ...["<e a='1' a='2'/>", "<e a='1'b='2'/>", "<e a/>", "<e a=1/>", "<e a='<'/>", "<e a='&'/>"],
];

const { content } = fc.letrec<{ content: string; part: string }>((tie) => ({
  content: fc.array(tie("part"), { maxLength: 5 }).map((parts) => parts.join("")),
  part: fc.oneof(
    { maxDepth: 4 },
    { weight: 12, arbitrary: fc.constantFrom(...TEXTS, ...TAGS) },
    { weight: 1, arbitrary: fc.constantFrom(...FAULTS) },
    { weight: 8, arbitrary: tie("content").map((inner) => `<a>${inner}</a>`) },
  ),
}));

test("skimming finds the faults that saxes alone does, at the same places", () => {
  const versions = fc.constantFrom("", '<?xml version="1.1"?>');
  const property = fc.property(versions, content, fc.nat(60), (declaration, inner, cut) => {
    const bytes = Buffer.from(`${declaration}<r><s>${inner}</s></r><late/>`);
    const text = new EncodedText(
      () => [bytes.subarray(0, cut), bytes.subarray(cut)].values(),
      "UTF-8",
    );
    // Where all text is wanted, nothing is skimmed.
    const [skimmed, whole] = [topXmlLevels(1, undefined), ALL_XML].map((selection) => {
      const { faults, hasChild, limit } = parseXml(text, selection, {
        ...DEFAULT_LIMITS,
        maxDepth: 4,
      });
      return { faults, hasChild, limit: limit?.finding };
    });
    expect(skimmed).toEqual(whole);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("plain content is skimmed up to the root's end tag", () => {
  const chunk = "é &amp;\r\n<a b='1' c=\"2\"><d/></a></r>";
  const parser = { tags: [{ name: "r" }], skips: () => true, end: () => false };
  expect(chunk.slice(skim(chunk, 0, parser))).toBe("</r>");
});
