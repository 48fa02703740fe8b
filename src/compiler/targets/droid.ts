import { writeSignatureXml } from "../../signature/write-xml.ts";
import { mergeSignatures } from "../merge/merge.ts";
import { buildSignatureFile } from "../signature-file.ts";
import type { Job, Output } from "./target.ts";

export function writeDroid({ registry, signedEntries, merge, file }: Job): Output {
  if (merge === undefined) return { text: writeSignatureXml(file), notes: [] };
  const ours = buildSignatureFile(registry, signedEntries, { usePronomIds: true });
  return { text: mergeSignatures(merge, ours), notes: [] };
}
