// A record for the `submissions` folder of nationalarchives/pronom. Its maintainers add the ids.

import { PatternError } from "../../../language/diagnostic.ts";
import { PRONOM_PUID } from "../../../language/links.ts";
import { familyOf, mainSyntaxOf, SYNTAX_FACTS } from "../../../language/syntaxes.ts";
import { mediaTypesOf } from "../../formats.ts";
import { BASELINES, OFFICIAL_FORMATS } from "../../official/formats.ts";
import { compilerOf } from "../../syntax/compilers.ts";
import type { Job, Output } from "../target.ts";

export const POSITION_TYPES = {
  BOFoffset: "Absolute from BOF",
  EOFoffset: "Absolute from EOF",
  Variable: "Variable",
} as const;

/** @throws PatternError unless exactly one entry has a byte signature. */
export function writePronom({ planned, formats, priorities, compactForms }: Job): Output {
  const entry = planned.length === 1 ? planned[0]?.entry : undefined;
  const format = entry && formats.find(({ entries }) => entries.includes(entry));
  const form = format && compactForms()[0];
  if (!form) {
    const message = `a PRONOM submission is for one format, and there are ${planned.length}`;
    const hint = "give one pattern, or one registry id";
    throw new PatternError([{ severity: "error", code: "not-one-format", message, hint }]);
  }
  const { signatures, limits, losses } = form;
  const puid = PRONOM_PUID.test(format.puid) ? format.puid : undefined;
  // Each relationship means a change to another record, so a format claims only its own syntax.
  const syntaxes = [familyOf(entry), mainSyntaxOf(entry)];
  const loose = compilerOf(entry).outranks(
    format.puid,
    planned.map(({ plan }) => plan),
    [],
  );
  const below = priorities
    .below(format.puid)
    .filter((lower) => BASELINES.has(lower) || !loose.includes(lower))
    .filter((lower) => syntaxes.includes(BASELINES.get(lower) ?? familyOf(entry)));
  const record = {
    formatName: format.name,
    version: format.version,
    formatDescription:
      entry.description ||
      `${entry.name} is a format based on ${SYNTAX_FACTS[familyOf(entry)].name}.`,
    formatTypes: "Text (Structured)",
    identifiers: [
      ...(puid ? [{ identifierType: "PUID", identifierText: puid }] : []),
      ...mediaTypesOf(format).map((type) => ({ identifierType: "MIME", identifierText: type })),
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
    relationships: OFFICIAL_FORMATS.filter((other) => below.includes(other.puid)).map(
      ({ id, name }) => ({
        relationshipType: "Has priority over",
        relatedFormatID: id,
        relatedFormatName: name,
      }),
    ),
  };
  const notes = [
    ...limits,
    ...losses,
    ...(entry.description
      ? []
      : [
          'PRONOM wants a description: give the pattern a "description" beside its "markers" (a bare list goes under "markers"), and compile it again',
        ]),
    ...(puid
      ? [`PRONOM already has ${puid}: offer these signatures as a change to its record`]
      : []),
  ];
  return { text: `${JSON.stringify(record, null, 2)}\n`, notes };
}
