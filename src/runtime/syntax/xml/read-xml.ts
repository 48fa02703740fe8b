// XML, and how to tell damaged XML from HTML and from other text that starts with `<`.
import type { Encoding } from "../../../encodings/charset.ts";
import { encodingLabelled } from "../../../encodings/labels.ts";
import type { Found } from "../../content.ts";
import type { EncodedText } from "../../decode/encoded-text.ts";
import type { Finding } from "../../findings.ts";
import { ALL_XML } from "../../match/xml-selection.ts";
import { type MemoryCosts, type ReadSettings, refuseIfDense } from "../../settings.ts";
import type { Value } from "../../value.ts";
import { kindNamed } from "../names.ts";
import type { Refusal } from "../reader.ts";
import { isLabelOf } from "./declaration.ts";
import { MALFORMED_DOCTYPE } from "./dtd.ts";
import { type Fault, parseXml, type XmlReading } from "./parse-xml.ts";
import { localOf } from "./tree.ts";

const XML_1_1 = "fmt/1776";

const COSTS: MemoryCosts = [[/<[^/]|=/g, 400]];

/** The elements with which pages, and the parts and templates of pages, start. */
const HTML_ELEMENT =
  /^(html|head|body|meta|link|title|base|script|style|template|div|span|p|a|b|i|u|em|strong|font|center|br|hr|h[1-6]|ul|ol|li|dl|table|tr|td|form|input|button|label|select|img|iframe|pre|code|blockquote|nav|main|header|footer|section|article|aside|figure|details|picture)$/i;

/** Those of them that XML formats do not choose for a root. */
const ONLY_HTML = /^(body|div|span|p|h[1-6]|ul|ol)$/i;

const PAGE_OR_TEMPLATE = /\.(html?|md|vue|svelte|hbs|mustache|erb|ejs|twig|liquid|php|[jt]sx)$/i;

export function readXml(text: EncodedText, settings: ReadSettings): Found | Refusal {
  const reading = parseXml(text, settings.selection.xml ?? ALL_XML, settings.limits);
  const faults = faultsOf(reading);
  const [fault] = faults;
  const isSound = !reading.limit && faults.every(({ kind }) => kind === "encoding");
  if (isHtmlPage(reading, settings) || !(isSound || isMeantAsXml(reading, settings))) {
    return { fault: fault && describe(fault), rulesOut: isSound ? ["yaml"] : [] };
  }
  if (reading.limit) throw reading.limit;
  if (fault && settings.strict) {
    const cause = describe(fault);
    return { findings: [{ code: "invalid-syntax", syntax: "xml", cause }], isFinal: true };
  }
  return found(reading, fault, text.encoding, settings);
}

export function readXmlRecords(text: EncodedText, settings: ReadSettings): Value[] {
  refuseIfDense(text.whole, COSTS, settings);
  const { value, limit } = parseXml(text, ALL_XML, settings.limits);
  if (limit) throw limit;
  return [value];
}

/** Bytes in an encoding that cannot be decoded here are not the file's fault. */
function faultsOf({ faults, declaration: { encoding } }: XmlReading): readonly Fault[] {
  const isKnown = faults.length === 0 || encoding === undefined || encodingLabelled(encoding);
  return isKnown ? faults : faults.filter(({ kind }) => kind !== "encoding");
}

function found(
  reading: XmlReading,
  fault: Fault | undefined,
  charset: Encoding,
  { limits }: ReadSettings,
): Found {
  const { value, declaration, root, hasLongValue } = reading;
  const findings: Finding[] = [];
  if (fault?.kind === "cut") findings.push({ code: "cut-text", place: fault.place });
  else if (fault) findings.push({ code: "ill-formed", cause: describe(fault) });
  if (hasLongValue) findings.push({ code: "long-value", most: limits.maxSize });
  const declared = declaration.encoding;
  if (declared && !isLabelOf(charset, declared)) {
    findings.push({ code: "other-charset", declared, charset });
  }
  return {
    syntax: "xml",
    value,
    wellFormed: !fault,
    isWeak: !declaration.version && !root?.declaresNamespace && HTML_ELEMENT.test(root?.name ?? ""),
    syntaxPuid: declaration.version === "1.1" ? XML_1_1 : undefined,
    findings,
  };
}

/** A page can be well formed by chance. XHTML has a declaration or a namespace. */
function isHtmlPage(
  { declaration, root, hasDoctype }: XmlReading,
  { name = "" }: ReadSettings,
): boolean {
  if (declaration.version || root?.declaresNamespace || kindNamed(name) === "xml") return false;
  if (!hasDoctype && ONLY_HTML.test(root?.name ?? "")) return true;
  return root?.name.toLowerCase() === "html" || PAGE_OR_TEMPLATE.test(name);
}

/** Of text that is not well formed, or was not read to its end. */
function isMeantAsXml(reading: XmlReading, settings: ReadSettings): boolean {
  const { declaration, root, hasDoctype, hasChild, faults, limit } = reading;
  if (declaration.version) return true;
  if (limit && faults.length === 0 && (hasDoctype || !HTML_ELEMENT.test(root?.name ?? ""))) {
    return true;
  }
  if (!root || root.name.toLowerCase() === "html") return false;
  if (kindNamed(settings.name) === "xml") return true;
  // SGML needs no system id.
  if (faults[0]?.cause === MALFORMED_DOCTYPE) return false;
  const isKnownRoot = settings.selection.xml?.child(localOf(root.name))?.isNamed ?? false;
  const isMarked = root.declaresNamespace || hasDoctype;
  if (HTML_ELEMENT.test(root.name)) return isMarked && isKnownRoot;
  if (isMarked) return true;
  return hasChild && (isKnownRoot || faults[0]?.kind === "cut");
}

function describe({ cause, place }: Fault): string {
  return `${cause} at ${place}`;
}
