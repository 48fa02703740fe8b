// A few rules for XML, and their documents as writers spell them, bare and inside wrappers.
import fc from "fast-check";
import { encodeText, UTF_ENCODINGS, unitWidth } from "../../src/encodings/utf.ts";

export const element = (name, attributes = {}, ...children) => ({ name, attributes, children });

const FORMATS = [
  {
    markers: [{ ROOT: "kiln", NAMESPACE: "https://example.org/kiln/" }],
    namespace: "https://example.org/kiln/",
    roots: [element("kiln", { id: "a" }, element("firing", {}, "6")), element("kiln", { id: "a" })],
  },
  {
    markers: [
      { ROOT: "glaze-book", NAMESPACE: { STARTSWITH: "urn:example:glaze:" } },
      { ATTRIBUTE: "version", IS: "1.0" },
      { GOTO: ["recipe"], ELEMENT: "title", STARTSWITH: "Salt & soda" },
    ],
    namespace: "urn:example:glaze:3",
    roots: [
      element(
        "glaze-book",
        { version: "1.0", by: "me" },
        element("recipe", {}, element("title", {}, "Salt & soda, thin")),
      ),
    ],
  },
  {
    markers: [
      {
        ANY: ["wheel", "wheelSet"].map((ROOT) => ({ ROOT, NAMESPACE: "http://example.org/w?a&b" })),
      },
      { ATTRIBUTE: "speed", REGEX: "^(slow|fast)-\\d$" },
    ],
    namespace: "http://example.org/w?a&b",
    roots: ["wheel", "wheelSet"].map((name) => element(name, { speed: "fast-2" }, "round")),
  },
  {
    markers: [
      { ROOT: "clay", NAMESPACE: null },
      { ELEMENT: "grog", EXISTS: null },
    ],
    roots: [element("clay", {}, element("grog"), element("water", {}, "20"))],
  },
  {
    markers: [
      { ROOT: "töpferei", NAMESPACE: "urn:example:t" },
      { ATTRIBUTE: "ort", IS: "Höhr" },
    ],
    namespace: "urn:example:t",
    roots: [element("töpferei", { ort: "Höhr" }, "Ton")],
  },
  {
    markers: [{ ROOT: "shelf" }, { DOCTYPE: { CONTAINS: "//DTD Shelf" } }],
    doctype: "-//Example//DTD Shelf 2//EN",
    roots: [element("shelf", {}, element("pot"))],
  },
];

export const XML_PATTERNS = FORMATS.map(({ markers }, at) => ({ id: `xml/${at}`, markers }));

const some = (...values) => fc.constantFrom(...values);
const misc = fc.array(
  some(
    "<!-- a - b -->",
    '<!-- <other a="b"> -->',
    '<?style href="a.xsl"?>',
    `<!--${" x".repeat(900)}-->`,
  ),
  { maxLength: 2 },
);

export const xmlStyle = fc.record({
  encoding: fc.oneof(some("UTF-8"), some(...UTF_ENCODINGS)),
  hasMark: fc.boolean(),
  isDeclared: fc.boolean(),
  hasDoctype: fc.boolean(),
  prefix: some("", "", "k", "oai_dc", "a-very-long-prefix-indeed"),
  quote: some('"', "'"),
  equals: some("=", "=", " = "),
  isReversed: fc.boolean(),
  reference: some(undefined, undefined, "decimal", "hex", "HEX"),
  alsoEscapes: some("", ">", '>"', `>"'`),
  hasCdata: some(false, false, true),
  lineEnd: some("", "\n", "\r\n", "\n\n"),
  inTag: some(" ", "\n    ", "\t"),
  inEndTag: some("", "", " "),
  before: misc,
  after: fc.oneof(fc.constant([]), misc),
});

const ENTITIES = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos" };

function escaped(text, { reference, alsoEscapes }, delimiter = "") {
  return text.replace(/[&<>"']|[^\0-~]/gu, (char) => {
    if (ENTITIES[char])
      return `&<${delimiter}${alsoEscapes}`.includes(char) ? `&${ENTITIES[char]};` : char;
    const code = char.codePointAt(0);
    const hex = `x${reference === "HEX" ? code.toString(16).toUpperCase() : code.toString(16)}`;
    return reference ? `&#${reference === "decimal" ? code : hex};` : char;
  });
}

function spellElement({ name, attributes, children }, style, namespace, isRoot) {
  const { quote, equals, lineEnd, inTag, inEndTag } = style;
  const prefix = namespace && style.prefix;
  const tag = prefix ? `${prefix}:${name}` : name;
  const declared = isRoot && namespace ? { [prefix ? `xmlns:${prefix}` : "xmlns"]: namespace } : {};
  const pairs = Object.entries({ ...declared, ...attributes }).map(
    ([key, value]) => `${inTag}${key}${equals}${quote}${escaped(value, style, quote)}${quote}`,
  );
  const start = `<${tag}${(style.isReversed ? pairs.reverse() : pairs).join("")}`;
  if (children.length === 0) return `${start}/>`;
  const content = (text) => (style.hasCdata ? `<![CDATA[${text}]]>` : escaped(text, style));
  const inner = children.map((child) =>
    typeof child === "string" ? content(child) : spellElement(child, style, namespace),
  );
  return [`${start}>`, ...inner, `</${tag}${inEndTag}>`].join(lineEnd);
}

function caseOf({ at, choice, wrapper, style }) {
  const { roots, namespace, doctype } = FORMATS[at];
  const document = spellXml(roots[choice % roots.length], { namespace, doctype, wrapper }, style);
  return { ...document, expected: wrapper ? [] : [XML_PATTERNS[at].id] };
}

/** `{ text, encoding, bytes }` */
export function spellXml(root, { namespace, doctype, wrapper }, style) {
  const { encoding, quote, lineEnd, before } = style;
  const own = spellElement(root, style, namespace, true);
  // The end tag of a wrapper is the shortest there is, or ends as the root's does.
  const outer = wrapper?.replace("NAME", root.name);
  const body = outer
    ? [`<${outer} note="${"holds another ".repeat(4)}">`, ...before, own, `</${outer}>`].join(
        lineEnd,
      )
    : own;
  const quoted = (text) => quote + text + quote;
  const name = encoding.replace(/[LB]E$/, "");
  const id = doctype ? `PUBLIC ${quoted(doctype)} ${quoted("a.dtd")}` : `SYSTEM ${quoted("a.dtd")}`;
  const parts = [
    ...(style.isDeclared ? [`<?xml version=${quoted("1.0")} encoding=${quoted(name)}?>`] : []),
    ...before,
    ...(doctype || style.hasDoctype ? [`<!DOCTYPE ${/[^<\s>/]+/.exec(body)} ${id}>`] : []),
    body,
    // Bytes cannot find an empty root that has comments on both sides.
    ...(root.children.length > 0 ? style.after : []),
  ];
  const text = parts.join(lineEnd) + lineEnd;
  const bytes = encodeText((style.hasMark ? "\ufeff" : "") + text, encoding);
  return { text, encoding, bytes, rootOffset: text.indexOf(body) * unitWidth(encoding) };
}

/** `expected` is the id of the document's format, or nothing for a wrapper. */
export const xmlCase = fc
  .record({
    at: fc.nat(FORMATS.length - 1),
    choice: fc.nat(1),
    wrapper: some(undefined, undefined, undefined, "w", "NAMEs", "all-NAME"),
    style: xmlStyle,
  })
  .map(caseOf);

/** The cases on which `found`, the answers in their order, are not the expected ones. */
export function wrongAnswers(cases, found) {
  return cases.flatMap(({ text, encoding, expected }, at) =>
    found[at].join() === expected.join()
      ? []
      : `${found[at]} for ${encoding} ${JSON.stringify(text.replace(/( x){2,}/g, "…"))}`,
  );
}
