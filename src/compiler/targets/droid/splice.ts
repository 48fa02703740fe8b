// Adds to the text of a signature file. Parsing it and writing it again would lose its layout and
// shift tables, and an archive should be able to see with `diff` how little changed.
import type { FileFormat, Signature } from "../../../signature/model.ts";
import { writeFormats, writeSignatures } from "../../../signature/write-xml.ts";
import { escapeXml } from "../../../signature/xml-text.ts";

export interface Additions {
  readonly comment: string;
  readonly signatures: readonly Signature[];
  readonly formats: readonly FileFormat[];
  /** What each existing format gains, in the order of the file. */
  readonly gains: readonly Gain[];
}

export type Gain = Pick<FileFormat, "mime" | "signatureIds" | "extensions" | "priorityOver">;

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`;
/** Comments and the like are matched too, so that tags inside them are passed over. */
const MARKUP = new RegExp(
  "([ \\t]{0,80})(?:<!--[^]*?-->|<!\\[CDATA\\[[^]*?\\]\\]>|<\\?[^]*?\\?>|" +
    "<(/?)(FFSignatureFile|InternalSignatureCollection|FileFormatCollection|FileFormat)" +
    `(?=[\\s/>])(${ATTRIBUTES})>)`,
  "g",
);
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** Takes well-formed XML, and gives it back for writing as UTF-8 with no byte order mark. */
export function splice(xml: string, version: number, additions: Additions): string {
  const withNewlines = (text: string) => (isCrlf ? text.replaceAll("\n", "\r\n") : text);
  const isCrlf = xml.includes("\r\n");
  let formatIndex = 0;
  const linesFor = (name: string, indent: string) => {
    if (name === "InternalSignatureCollection") return writeSignatures(additions.signatures);
    if (name === "FileFormatCollection") return writeFormats(additions.formats);
    return name === "FileFormat" ? gainedLines(additions.gains[formatIndex++], indent) : "";
  };

  const edit = (tag: string, indent: string, slash: string, name?: string, attributes = "") => {
    if (name === undefined) return tag;
    if (name === "FFSignatureFile" && !slash) {
      const root = `<${name}${withAttribute(attributes, "Version", String(version))}>`;
      return indent + root + withNewlines(`\n<!-- ${additions.comment} -->`);
    }
    const isEmptyTag = attributes.endsWith("/");
    const mime = name === "FileFormat" && !slash ? additions.gains[formatIndex]?.mime : undefined;
    const lines = slash || isEmptyTag ? linesFor(name, indent) : "";
    if (slash) return withNewlines(lines) + tag;
    if (!lines && !mime) return tag;
    const kept = isEmptyTag ? attributes.slice(0, -1) : attributes;
    const start = `${indent}<${name}${mime ? withAttribute(kept, "MIMEType", mime) : kept}>`;
    return isEmptyTag ? `${start}${withNewlines(`\n${lines}`)}${indent}</${name}>` : start;
  };

  return xml
    .replace(/^\ufeff/, "")
    .replace(/^(<\?xml[^>]*?encoding\s*=\s*["'])(?!UTF-8["'])[^"']*/i, "$1UTF-8")
    .replace(MARKUP, edit);
}

function withAttribute(attributes: string, wanted: string, value: string): string {
  const written = `${wanted}="${escapeXml(value)}"`;
  const old = [...attributes.matchAll(ATTRIBUTE)].find(([, name]) => name === wanted);
  if (!old) return `${attributes} ${written}`;
  return attributes.slice(0, old.index) + written + attributes.slice(old.index + old[0].length);
}

/** Priorities come by the ten thousand, so they are not indented. */
function gainedLines(gain: Gain | undefined, indent: string): string {
  const lines = (name: string, values: readonly (string | number)[] = [], lead = indent) =>
    values.map((value) => `${lead}<${name}>${escapeXml(String(value))}</${name}>\n`).join("");
  return (
    lines("InternalSignatureID", gain?.signatureIds) +
    lines("Extension", gain?.extensions) +
    lines("HasPriorityOverFileFormatID", gain?.priorityOver, "")
  );
}
