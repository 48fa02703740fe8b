import type { ContainerFile, ContainerSignature } from "./model.ts";
import { writeSignatures } from "./write-xml.ts";
import { escapeXml } from "./xml-text.ts";

/** A whole file. DROID looks inside the files that the binary signatures give one of `triggers`. */
export function writeContainerXml(
  signatures: readonly ContainerSignature[],
  triggers: readonly string[],
  version: number,
): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    `<ContainerSignatureMapping schemaVersion="1.0" signatureVersion="${version}">\n`,
    ` <ContainerSignatures>\n${writeContainerSignatures(signatures)} </ContainerSignatures>\n`,
    ` <FileFormatMappings>\n${writeMappings(signatures)} </FileFormatMappings>\n`,
    " <TriggerPuids>\n",
    ...triggers.map((puid) => `  <TriggerPuid ContainerType="ZIP" Puid="${escapeXml(puid)}"/>\n`),
    " </TriggerPuids>\n",
    "</ContainerSignatureMapping>\n",
  ].join("");
}

/** `ContainerSignature` elements, as whole lines. */
export function writeContainerSignatures(signatures: readonly ContainerSignature[]): string {
  const lines = signatures.flatMap(({ id, description, files }) => [
    `  <ContainerSignature Id="${id}" ContainerType="ZIP">\n`,
    `   <Description>${escapeXml(description)}</Description>\n`,
    `   <Files>\n${files.map((file) => writeFile(file, id)).join("")}   </Files>\n`,
    "  </ContainerSignature>\n",
  ]);
  return lines.join("");
}

/** `FileFormatMapping` elements, as whole lines. */
export function writeMappings(signatures: readonly ContainerSignature[]): string {
  return signatures
    .map(({ id, puid }) => `  <FileFormatMapping signatureId="${id}" Puid="${escapeXml(puid)}"/>\n`)
    .join("");
}

function writeFile({ path, sequences }: ContainerFile, id: number): string {
  const start = `    <File><Path>${escapeXml(path)}</Path>`;
  if (!sequences) return `${start}</File>\n`;
  return [
    `${start}<BinarySignatures><InternalSignatureCollection>\n`,
    writeSignatures([{ id, sequences }]),
    "    </InternalSignatureCollection></BinarySignatures></File>\n",
  ].join("");
}
