import { SignatureFileError } from "../../signature/error.ts";
import type { SignatureFile } from "../../signature/model.ts";
import { type OfficialContainers, readContainerXml } from "../../signature/read-container-xml.ts";
import { readSignatureXml } from "../../signature/read-xml.ts";

export const MERGED_MARK = "Merged by json2pronom";

/** Whether any release of ours wrote the text, by merging or on its own. */
export function isMerged(xml: string): boolean {
  return (
    xml.includes(`<!-- ${MERGED_MARK}`) ||
    /\b(PUID|Puid)\s*=\s*["'](jrid:|jsonid2pronom\/)/.test(xml)
  );
}

/** @throws SignatureFileError if the text is not a signature file, or is already merged. */
export function readRelease(xml: string): SignatureFile {
  // A signature that DROID drops from the official file stays in the text, and is dropped again.
  return unlessMerged(xml, readSignatureXml(xml, { onDropped: () => {} }));
}

/** @throws SignatureFileError if the text is not a container signature file, or is already merged. */
export function readContainerRelease(xml: string): OfficialContainers {
  return unlessMerged(xml, readContainerXml(xml));
}

function unlessMerged<Release>(xml: string, release: Release): Release {
  if (!isMerged(xml)) return release;
  const message = "it is already merged: give the official signature file";
  throw new SignatureFileError("already-merged", message);
}
