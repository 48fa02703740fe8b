import { fragment } from "xmlbuilder2";
import {
  type ByteSequence,
  type FileFormat,
  type Fragment,
  SIGNATURE_NAMESPACE,
  type Signature,
  type SignatureFile,
  type SubSequence,
} from "./model.ts";

/** Characters that XML 1.0 forbids, and those that a parser would turn into spaces. */
const NOT_FOR_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** The long form, which both DROID and siegfried read. The same file gives the same text. */
export function writeSignatureXml(file: SignatureFile): string {
  const attributes = {
    xmlns: SIGNATURE_NAMESPACE,
    Version: String(file.version),
    DateCreated: asText(file.dateCreated),
  };
  const root = fragment().ele("FFSignatureFile", attributes).up().end({ allowEmptyTags: true });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    `${root.replace("</FFSignatureFile>", "")}\n`,
    ` <InternalSignatureCollection>\n${writeSignatures(file.signatures)}`,
    " </InternalSignatureCollection>\n",
    ` <FileFormatCollection>\n${writeFormats(file.formats)}`,
    " </FileFormatCollection>\n",
    "</FFSignatureFile>\n",
  ].join("");
}

/** `FileFormat` elements, as whole lines. */
export function writeFormats(formats: readonly FileFormat[]): string {
  if (formats.length === 0) return "";
  const collection = fragment();
  for (const format of formats) {
    const element = collection.ele("FileFormat", {
      ID: String(format.id),
      Name: asText(format.name),
      PUID: asText(format.puid),
      Version: format.version && asText(format.version),
      MIMEType: format.mime && asText(format.mime),
    });
    for (const id of format.signatureIds) element.ele("InternalSignatureID").txt(String(id));
    for (const extension of format.extensions) element.ele("Extension").txt(asText(extension));
    for (const id of format.priorityOver) {
      element.ele("HasPriorityOverFileFormatID").txt(String(id));
    }
  }
  return `${collection.end({ prettyPrint: true, indent: " ", offset: 2 })}\n`;
}

/** xmlbuilder2 passes on whatever looks like an entity, so ampersands are escaped for it. */
function asText(text: string): string {
  const spell = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(NOT_FOR_XML, spell).replaceAll("&", "&amp;");
}

/**
 * `InternalSignature` elements, as whole lines. They hold only numbers and hex notation, and come
 * by the hundred thousand, so they are written without building a DOM.
 */
export function writeSignatures(signatures: readonly Signature[]): string {
  const written = new Map<ByteSequence, string>();
  let xml = "";
  for (const { id, sequences } of signatures) {
    xml += `  <InternalSignature ID="${id}" Specificity="Specific">\n`;
    for (const sequence of sequences) {
      const text = written.get(sequence) ?? writeSequence(sequence);
      written.set(sequence, text);
      xml += text;
    }
    xml += "  </InternalSignature>\n";
  }
  return xml;
}

function writeSequence(sequence: ByteSequence): string {
  const body = sequence.subSequences.map(writeSubSequence).join("");
  return `   <ByteSequence${sequenceAttributes(sequence)}>\n${body}   </ByteSequence>\n`;
}

function sequenceAttributes({ reference, indirect }: ByteSequence): string {
  // PRONOM's own files give a Variable sequence no Reference.
  if (!indirect) return reference === "Variable" ? "" : ` Reference="${reference}"`;
  return (
    ` Reference="Indirect${indirect.from}offset" IndirectOffsetLocation="${indirect.location}"` +
    ` IndirectOffsetLength="${indirect.length}"` +
    ` Endianness="${indirect.littleEndian ? "Little" : "Big"}-endian"`
  );
}

function writeSubSequence(part: SubSequence, index: number): string {
  const maximum = part.maxOffset === undefined ? "" : ` SubSeqMaxOffset="${part.maxOffset}"`;
  return [
    `    <SubSequence Position="${index + 1}" SubSeqMinOffset="${part.minOffset}"${maximum}>\n`,
    `     <Sequence>${asNotation(part.anchor)}</Sequence>\n`,
    ...part.left.map((side, place) => writeFragment("LeftFragment", side, place + 1)),
    ...part.right.map((side, place) => writeFragment("RightFragment", side, place + 1)),
    "    </SubSequence>\n",
  ].join("");
}

function writeFragment(tag: string, side: Fragment, position: number): string {
  const lines = side.options.map((option, index) => {
    const { minOffset, maxOffset } = side.optionGaps?.[index] ?? side;
    const attributes = `Position="${position}" MinOffset="${minOffset}" MaxOffset="${maxOffset}"`;
    return `     <${tag} ${attributes}>${asNotation(option)}</${tag}>\n`;
  });
  return lines.join("");
}

/** Bit masks have an ampersand, and quoted text may have anything. */
function asNotation(bytes: string): string {
  return bytes.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
