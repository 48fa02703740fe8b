import type { SignatureFile } from "../../../signature/model.ts";
import { writeSignatureXml } from "../../../signature/write-xml.ts";
import { atStart, ZIP_START } from "../../containers/container-formats.ts";
import { ZIP } from "../../official/zip-formats.ts";
import type { Priorities } from "../../priorities/graph.ts";
import { withVersion } from "../../signature-file.ts";
import type { Job, Output } from "../target.ts";
import { additionsTo } from "./merge.ts";
import { splice } from "./splice.ts";

export function writeDroid(job: Job): Output {
  const { signatureFile, planned, containers, priorities, official, merge } = job;
  const needsZip = !official && containers.length > 0;
  // Among formats of plain JSON, a file of ours must not start to claim every ZIP file.
  const getsZip = needsZip && planned.length === 0;
  const ours = getsZip ? withZip(signatureFile(), priorities) : signatureFile();
  const text = withVersion((version) =>
    official && merge !== undefined
      ? splice(merge, version, additionsTo(official, ours, priorities))
      : writeSignatureXml({ ...ours, version }),
  );
  const note = "DROID looks inside ZIP files only when it has PRONOM's formats too: add --merge";
  return { text, notes: needsZip && !getsZip ? [note] : [] };
}

/** DROID looks inside only those files that a byte signature has called ZIP. */
function withZip(file: SignatureFile, priorities: Priorities): SignatureFile {
  const formats = file.formats.map((format) =>
    priorities.below(format.puid).includes(ZIP.puid)
      ? { ...format, priorityOver: [ZIP.id, ...format.priorityOver] }
      : format,
  );
  return {
    ...file,
    signatures: [...file.signatures, { id: ZIP.id, sequences: [atStart(ZIP_START)] }],
    formats: [...formats, { ...ZIP, signatureIds: [ZIP.id] }],
  };
}
