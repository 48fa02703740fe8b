// Adds to the text of a signature file. Parsing it and writing it again would lose its layout and
// shift tables, and an archive should be able to see with `diff` that only lines were added.
import type { FileFormat, Signature } from "../../signature/model.ts";
import { writeFormats, writeSignatures } from "../../signature/write-xml.ts";

export interface Additions {
  readonly version: number;
  readonly comment: string;
  readonly signatures: readonly Signature[];
  readonly formats: readonly FileFormat[];
  /** What each existing format gains, in the order of the file. */
  readonly gains: readonly Pick<FileFormat, "signatureIds" | "priorityOver">[];
}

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
export function splice(xml: string, additions: Additions): string {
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
      const root = `<${name}${withVersion(attributes, additions.version)}>`;
      return indent + root + withNewlines(`\n<!-- ${additions.comment} -->`);
    }
    const isEmptyTag = attributes.endsWith("/");
    const lines = slash || isEmptyTag ? linesFor(name, indent) : "";
    if (!lines) return tag;
    if (!isEmptyTag) return withNewlines(lines) + tag;
    return `${indent}<${name}${attributes.slice(0, -1)}>${withNewlines(`\n${lines}`)}${indent}</${name}>`;
  };

  return xml
    .replace(/^\ufeff/, "")
    .replace(/^(<\?xml[^>]*?encoding\s*=\s*["'])(?!UTF-8["'])[^"']*/i, "$1UTF-8")
    .replace(MARKUP, edit);
}

function withVersion(attributes: string, version: number): string {
  const written = `Version="${version}"`;
  const old = [...attributes.matchAll(ATTRIBUTE)].find(([, name]) => name === "Version");
  if (!old) return `${attributes} ${written}`;
  return attributes.slice(0, old.index) + written + attributes.slice(old.index + old[0].length);
}

/** Priorities come by the ten thousand, so they are not indented. */
function gainedLines(gain: Additions["gains"][number] | undefined, indent: string): string {
  const line = (name: string) => (id: number) => `<${name}>${id}</${name}>\n`;
  return [
    ...(gain?.signatureIds ?? []).map(line("InternalSignatureID")).map((text) => indent + text),
    ...(gain?.priorityOver ?? []).map(line("HasPriorityOverFileFormatID")),
  ].join("");
}
