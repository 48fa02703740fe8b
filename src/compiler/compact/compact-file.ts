import type { SignatureFile } from "../../signature/model.ts";
import { parseShortForm } from "../../signature/short-form.ts";
import type { CompactForm } from "./compact-form.ts";

/** A signature file with the one format, so that its compact form can be tried on files. */
export function compactFile({ signatures }: CompactForm): SignatureFile {
  const numbered = signatures.map(({ sequences }, id) => ({
    id,
    sequences: sequences.map(({ reference, maxOffset, notation }) => {
      const slack = maxOffset ? `{0-${maxOffset}}` : "";
      const expression = reference === "EOFoffset" ? notation + slack : slack + notation;
      return { reference, subSequences: parseShortForm(expression, reference) };
    }),
  }));
  const format = {
    id: 1,
    puid: "submission",
    name: "Submission",
    extensions: [],
    priorityOver: [],
  };
  const signatureIds = numbered.map(({ id }) => id);
  return {
    version: 1,
    dateCreated: "",
    signatures: numbered,
    formats: [{ ...format, signatureIds }],
  };
}
