import { writeSignatureXml } from "../../../signature/write-xml.ts";
import { withVersion } from "../../signature-file.ts";
import type { Job, Output } from "../target.ts";
import { additionsTo } from "./merge.ts";
import { splice } from "./splice.ts";

export function writeDroid({ signatureFile, priorities, official, merge }: Job): Output {
  const ours = signatureFile();
  const text = withVersion((version) =>
    official && merge !== undefined
      ? splice(merge, version, additionsTo(official, ours, priorities))
      : writeSignatureXml({ ...ours, version }),
  );
  return { text, notes: [] };
}
