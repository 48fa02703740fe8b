import { parseShortForm } from "../../src/signature/short-form.ts";

export const hex = (text) => Buffer.from(text).toString("hex").toUpperCase();

/** A long-form sequence, from `"BOF 7B{0-4}22"`, `"EOF 7D"` or, for a Variable one, `"22"`. */
export function sequence(text) {
  const [, end, expression] = /^(?:([BE]OF) )?(.*)$/s.exec(text);
  const reference = end ? `${end}offset` : "Variable";
  return { reference, subSequences: parseShortForm(expression, reference) };
}

/**
 * A signature file from `{ puid: { all: [sequence…], over: [puid…] } }`. A format with `all` has one
 * signature, with the same id as itself.
 */
export function signatureFile(formats, firstId = 1) {
  const idOf = (puid) => firstId + Object.keys(formats).indexOf(puid);
  const entries = Object.entries(formats);
  return {
    version: 1,
    dateCreated: "2026-01-01T00:00:00",
    signatures: entries
      .filter(([, { all }]) => all)
      .map(([puid, { all }]) => ({
        id: idOf(puid),
        sequences: all.map((one) => (typeof one === "string" ? sequence(one) : one)),
      })),
    formats: entries.map(([puid, { all, over = [], ...rest }]) => ({
      id: idOf(puid),
      puid,
      name: `Format ${puid}`,
      extensions: [],
      signatureIds: all ? [idOf(puid)] : [],
      priorityOver: over.map(idOf),
      ...rest,
    })),
  };
}

/** XML with a format `t/N` for each piece of `ByteSequence` markup, counted from 1. */
export function xmlWith(...sequences) {
  const each = (write) => sequences.map((markup, index) => write(index + 1, markup)).join("\n");
  return `<FFSignatureFile Version="1" xmlns="http://www.nationalarchives.gov.uk/pronom/SignatureFile">
<InternalSignatureCollection>
${each((id, markup) => `<InternalSignature ID="${id}">${markup}</InternalSignature>`)}
</InternalSignatureCollection>
<FileFormatCollection>
${each((id) => `<FileFormat ID="${id}" Name="T" PUID="t/${id}"><InternalSignatureID>${id}</InternalSignatureID></FileFormat>`)}
</FileFormatCollection>
</FFSignatureFile>`;
}

export const shortForm = (reference, expression) =>
  `<ByteSequence Reference="${reference}" Sequence="${expression.replaceAll("&", "&amp;")}"/>`;

/** A small seeded generator of whole numbers below a limit. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
