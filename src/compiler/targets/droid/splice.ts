import type { FileFormat, Signature } from "../../../signature/model.ts";
import { writeFormats, writeSignatures } from "../../../signature/write-xml.ts";
import { escapeXml } from "../../../signature/xml-text.ts";
import { editTags, withAttribute } from "../edit-xml.ts";

export interface Additions {
  readonly comment: string;
  readonly signatures: readonly Signature[];
  readonly formats: readonly FileFormat[];
  /** What each existing format gains, in the order of the file. */
  readonly gains: readonly Gain[];
}

export type Gain = Pick<FileFormat, "mime" | "signatureIds" | "extensions" | "priorityOver">;

const EDITED = [
  "FFSignatureFile",
  "InternalSignatureCollection",
  "FileFormatCollection",
  "FileFormat",
];

/** The text of a binary signature file, with the additions and a new version. */
export function splice(xml: string, version: number, additions: Additions): string {
  let formatIndex = 0;
  const linesFor = (name: string, indent: string) => {
    if (name === "InternalSignatureCollection") return writeSignatures(additions.signatures);
    if (name === "FileFormatCollection") return writeFormats(additions.formats);
    return name === "FileFormat" ? gainedLines(additions.gains[formatIndex++], indent) : "";
  };

  return editTags(xml, EDITED, ({ text, indent, name, isClosing, attributes }) => {
    if (name === "FFSignatureFile" && !isClosing) {
      const root = `<${name}${withAttribute(attributes, "Version", String(version))}>`;
      return `${indent}${root}\n<!-- ${additions.comment} -->`;
    }
    const isEmptyTag = attributes.endsWith("/");
    const mime =
      name === "FileFormat" && !isClosing ? additions.gains[formatIndex]?.mime : undefined;
    const lines = isClosing || isEmptyTag ? linesFor(name, indent) : "";
    if (isClosing) return lines + text;
    if (!lines && !mime) return text;
    const kept = isEmptyTag ? attributes.slice(0, -1) : attributes;
    const start = `${indent}<${name}${mime ? withAttribute(kept, "MIMEType", mime) : kept}>`;
    return isEmptyTag ? `${start}\n${lines}${indent}</${name}>` : start;
  });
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
