// A record for the `submissions` folder of nationalarchives/pronom. Its maintainers add the ids.
import { PatternError } from "../../language/diagnostic.ts";
import { PLAIN_JSON, PLAIN_JSON_LINES } from "../signature-file.ts";
import { COMPACT_LIMITS, compactForm } from "./compact/compact-form.ts";
import { OFFICIAL_FORMATS, officialFormat, PRONOM_PUID } from "./official-formats.ts";
import type { Job, Output } from "./target.ts";

export const POSITION_TYPES = {
  BOFoffset: "Absolute from BOF",
  EOFoffset: "Absolute from EOF",
  Variable: "Variable",
} as const;

/** @throws PatternError unless exactly one entry has a byte signature. */
export function writePronom({ planned, encodings }: Job): Output {
  const signed = planned.filter(({ plan }) => plan.variants.length > 0);
  const [only] = signed;
  if (!only || signed.length > 1) {
    const message = `a PRONOM submission is for one format, and there are ${signed.length}`;
    const hint = "give one pattern, or one registry id";
    throw new PatternError([{ severity: "error", code: "not-one-format", message, hint }]);
  }
  const { entry } = only;
  const { signatures, losses } = compactForm(only, encodings);
  const puid = entry.puid && PRONOM_PUID.test(entry.puid) ? entry.puid : undefined;
  const official = puid ? officialFormat(puid) : undefined;
  const below = [PLAIN_JSON, ...(entry.syntaxes.includes("json") ? [] : [PLAIN_JSON_LINES])];
  const record = {
    formatName: official?.name ?? entry.name,
    version: official ? official.version : entry.version,
    formatDescription: entry.description || `${entry.name} is a format based on JSON.`,
    formatTypes: "Text (Structured)",
    identifiers: [
      ...(puid ? [{ identifierType: "PUID", identifierText: puid }] : []),
      ...entry.mime.map((type) => ({ identifierType: "MIME", identifierText: type })),
    ],
    internalSignatures: signatures.map(({ name, note, sequences }) => ({
      name,
      note,
      byteSequences: sequences.map(({ reference, maxOffset, notation }) => ({
        positionType: POSITION_TYPES[reference],
        offset: maxOffset === undefined ? null : 0,
        maxOffset: maxOffset ?? null,
        byteSequence: notation,
        endianness: null,
      })),
    })),
    externalSignatures: entry.extensions.map((extension) => ({
      externalSignature: extension,
      signatureType: "File extension",
    })),
    relationships: OFFICIAL_FORMATS.filter((format) => below.includes(format.puid)).map(
      ({ id, name }) => ({
        relationshipType: "Has priority over",
        relatedFormatID: id,
        relatedFormatName: name,
      }),
    ),
  };
  const notes = [
    ...COMPACT_LIMITS,
    ...losses,
    ...(entry.description
      ? []
      : ["the pattern has no description: write one in formatDescription"]),
    ...(puid
      ? [`PRONOM already has ${puid}: offer these signatures as a change to its record`]
      : []),
  ];
  return { text: `${JSON.stringify(record, null, 2)}\n`, notes };
}
