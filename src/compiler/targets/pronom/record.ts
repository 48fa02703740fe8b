/** A format's record in nationalarchives/pronom, as far as we read or write it. */
export interface PronomRecord {
  readonly fileFormatID?: number;
  readonly formatName: string;
  readonly identifiers?: readonly { identifierType: string; identifierText: string }[];
  readonly internalSignatures?: readonly { signatureID?: number; name?: string }[];
  readonly externalSignatures?: readonly { externalSignature: string }[];
  readonly relationships?: readonly Relationship[];
}

export interface Relationship {
  readonly relationshipType: string;
  /** Null until the new format has its number. */
  readonly relatedFormatID: number | null;
  readonly relatedFormatName: string;
}

export function puidOf({ identifiers = [] }: PronomRecord): string | undefined {
  return identifiers.find(({ identifierType }) => identifierType === "PUID")?.identifierText;
}
