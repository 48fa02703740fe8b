import { childElements, doctypeOf } from "../../../runtime/match/xml-nodes.ts";
import type { Storage, Style } from "../syntax.ts";
import { writeRoot, type XmlLayout } from "./write-xml.ts";

interface Habits extends XmlLayout, Pick<Style, "name" | "addsDoctype"> {
  readonly omitsDeclaration?: boolean;
  /** Comments and processing instructions, before the root and after it. */
  readonly before?: readonly string[];
  readonly after?: readonly string[];
}

const COMMENT = "<!-- A sample: <draft> is no element here. -->";
const INSTRUCTION = '<?xml-stylesheet type="text/css" href="sample.css"?>';

/** Between them these have every habit that the signatures allow for. */
const WRITERS: readonly Habits[] = [
  { name: "indented", quote: '"', indent: "  " },
  { name: "minified", quote: '"', omitsDeclaration: true, isReversed: true },
  { name: "python", quote: "'", prefix: "ns", indent: "  ", references: /[^\0-~]/gu },
  {
    name: "commented",
    quote: '"',
    indent: "  ",
    hasEndTags: true,
    before: [COMMENT, INSTRUCTION],
    after: [COMMENT],
  },
  { name: "doctype", quote: '"', indent: " ", addsDoctype: true, hasEndTags: true },
  {
    name: "windows",
    quote: '"',
    prefix: "longprefix",
    indent: "\t",
    newline: "\r\n",
    isReversed: true,
    wrapsAttributes: true,
  },
  {
    name: "undeclared",
    quote: "'",
    prefix: "x",
    indent: "    ",
    omitsDeclaration: true,
    hasEndTags: true,
    before: [COMMENT],
    after: ["<?sample end?>"],
  },
];

export const XML_STYLES: readonly Style[] = WRITERS.map((habits) => ({
  ...habits,
  write([document = null], storage) {
    const { before = [], after = [], indent, newline = "\n" } = habits;
    const [root] = childElements(document);
    if (!root) return "";
    const { tag, text } = writeRoot(...root, habits);
    const ids = doctypeOf(document) ?? (habits.addsDoctype ? ["sample.dtd"] : undefined);
    const doctype = ids ? [writeDoctype(tag, ids, habits)] : [];
    const lines = [...declaration(habits, storage), ...before, ...doctype, text, ...after];
    return lines.map((line) => line + (indent === undefined ? "" : newline)).join("");
  },
}));

/** Only UTF-8, and UTF-16 behind a byte order mark, may go undeclared. */
function declaration(
  { quote, omitsDeclaration }: Habits,
  { encoding, hasBom }: Storage = { encoding: "UTF-8", hasBom: false },
): string[] {
  const name = hasBom ? encoding.replace(/[BL]E$/, "") : encoding;
  if (omitsDeclaration && (name === "UTF-8" || name === "UTF-16")) return [];
  return [`<?xml version="1.0" encoding="${name}"?>`.replaceAll('"', quote)];
}

function writeDoctype(tag: string, ids: readonly string[], { quote }: Habits): string {
  // An id has no escapes, so one that holds a quote takes the other.
  const other = quote === '"' ? "'" : '"';
  const literals = ids.map((id) => (id.includes(quote) ? other + id + other : quote + id + quote));
  const keyword = ids.length === 0 ? [] : [ids.length > 1 ? "PUBLIC" : "SYSTEM"];
  return `<!DOCTYPE ${[tag, ...keyword, ...literals].join(" ")}>`;
}
