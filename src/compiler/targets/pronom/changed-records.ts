// PRONOM's check wants every relationship stated in both of its records.
import { OFFICIAL_FORMATS } from "../../official/formats.ts";
import { type PronomRecord, puidOf, type Relationship } from "./record.ts";

/**
 * The records that a submission changes, by PUID. Given the repository's own records, these are
 * whole and ready to replace them; without, they hold only what is to be added.
 */
export function changedRecords(
  submission: PronomRecord,
  repository?: readonly PronomRecord[],
): Map<string, PronomRecord> {
  const records = repository ?? OFFICIAL_FORMATS.map(({ id, puid, name }) => stub(id, puid, name));
  const ownPuid = puidOf(submission);
  const existing = records.find((record) => ownPuid && puidOf(record) === ownPuid);
  // The repository's script gives a new format the next number.
  const nextId = repository ? highest(records.map((each) => each.fileFormatID)) + 1 : null;
  const inverse: Relationship = {
    relationshipType: "Has lower priority than",
    relatedFormatID: existing?.fileFormatID ?? nextId,
    relatedFormatName: existing?.formatName ?? submission.formatName,
  };
  const changed = records
    .filter(({ fileFormatID }) =>
      submission.relationships?.some(({ relatedFormatID }) => relatedFormatID === fileFormatID),
    )
    .map((record) => withRelationships(record, [inverse]));
  if (existing && repository) changed.push(extended(existing, submission, repository));
  return new Map(changed.map((record) => [puidOf(record) ?? "", record]));
}

function stub(fileFormatID: number, puid: string, formatName: string): PronomRecord {
  return {
    fileFormatID,
    formatName,
    identifiers: [{ identifierType: "PUID", identifierText: puid }],
  };
}

/** A format that PRONOM has gains the signatures, in place of any that an earlier run gave it. */
function extended(
  record: PronomRecord,
  { internalSignatures = [], externalSignatures = [], relationships = [] }: PronomRecord,
  repository: readonly PronomRecord[],
): PronomRecord {
  const all = repository.flatMap((each) => each.internalSignatures ?? []);
  const lastId = highest(all.map(({ signatureID }) => signatureID));
  const added = internalSignatures.map((each, at) => ({ signatureID: lastId + 1 + at, ...each }));
  return {
    ...withRelationships(record, relationships),
    internalSignatures: united(record.internalSignatures, added, ({ name }) => name),
    externalSignatures: united(
      record.externalSignatures,
      externalSignatures,
      ({ externalSignature }) => externalSignature,
    ),
  };
}

function withRelationships(record: PronomRecord, added: readonly Relationship[]): PronomRecord {
  const keyOf = (each: Relationship) => `${each.relationshipType} ${each.relatedFormatID}`;
  return { ...record, relationships: united(record.relationships, added, keyOf) };
}

function united<Item>(
  old: readonly Item[] = [],
  added: readonly Item[],
  keyOf: (item: Item) => unknown,
): Item[] {
  const keys = new Set(added.map(keyOf));
  return [...old.filter((item) => !keys.has(keyOf(item))), ...added];
}

function highest(numbers: readonly (number | undefined)[]): number {
  return numbers.reduce<number>((most, each) => Math.max(most, each ?? 0), 0);
}
