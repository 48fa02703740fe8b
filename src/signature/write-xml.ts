// Written from templates: a DOM takes many times as long (`npm run bench -- writer`).
import {
  type ByteSequence,
  type FileFormat,
  type Fragment,
  type Gap,
  SIGNATURE_NAMESPACE,
  type Signature,
  type SignatureFile,
  type SubSequence,
} from "./model.ts";
import { escapeXml } from "./xml-text.ts";

/** The long form, which both DROID and siegfried read. The same file gives the same text. */
export function writeSignatureXml(file: SignatureFile): string {
  const attributes = writeAttributes({
    xmlns: SIGNATURE_NAMESPACE,
    Version: String(file.version),
    DateCreated: file.dateCreated,
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    `<FFSignatureFile${attributes}>\n`,
    ` <InternalSignatureCollection>\n${writeSignatures(file.signatures)}`,
    " </InternalSignatureCollection>\n",
    ` <FileFormatCollection>\n${writeFormats(file.formats)}`,
    " </FileFormatCollection>\n",
    "</FFSignatureFile>\n",
  ].join("");
}

/** `FileFormat` elements, as whole lines. */
export function writeFormats(formats: readonly FileFormat[]): string {
  return formats.map(writeFormat).join("");
}

function writeFormat(format: FileFormat): string {
  const attributes = writeAttributes({
    ID: String(format.id),
    Name: format.name,
    PUID: format.puid,
    Version: format.version,
    MIMEType: format.mime,
  });
  const children = [
    ...format.signatureIds.map((id) => writeChild("InternalSignatureID", id)),
    ...format.extensions.map((extension) => writeChild("Extension", extension)),
    ...format.priorityOver.map((id) => writeChild("HasPriorityOverFileFormatID", id)),
  ].join("");
  return `  <FileFormat${attributes}${children ? `>\n${children}  </FileFormat>` : "/>"}\n`;
}

function writeChild(tag: string, value: string | number): string {
  return `   <${tag}>${escapeXml(String(value))}</${tag}>\n`;
}

function writeAttributes(attributes: Readonly<Record<string, string | undefined>>): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${escapeXml(value)}"`,
  );
  return written.join("");
}

/** `InternalSignature` elements, as whole lines. */
export function writeSignatures(signatures: readonly Signature[]): string {
  const written = new Map<ByteSequence, string>();
  const pieces: string[] = [];
  for (const { id, sequences } of signatures) {
    pieces.push(`  <InternalSignature ID="${id}" Specificity="Specific">\n`);
    for (const sequence of sequences) {
      const text = written.get(sequence) ?? writeSequence(sequence);
      written.set(sequence, text);
      pieces.push(text);
    }
    pieces.push("  </InternalSignature>\n");
  }
  return pieces.join("");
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
  const opening = ({ minOffset, maxOffset }: Gap) =>
    `     <${tag} Position="${position}" MinOffset="${minOffset}" MaxOffset="${maxOffset}">`;
  const [usual, closing] = [opening(side), `</${tag}>\n`];
  let xml = "";
  side.options.forEach((option, index) => {
    const gap = side.optionGaps?.[index];
    xml += (gap ? opening(gap) : usual) + asNotation(option) + closing;
  });
  return xml;
}

/** Bit masks have an ampersand, and quoted text may have anything. */
function asNotation(bytes: string): string {
  if (!/[&<>]/.test(bytes)) return bytes;
  return bytes.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
