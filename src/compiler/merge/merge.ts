// DROID loads one signature file, so ours is of use beside PRONOM's only when the two are one.
import { SignatureFileError } from "../../signature/error.ts";
import type { FileFormat, SignatureFile } from "../../signature/model.ts";
import { readSignatureXml } from "../../signature/read-xml.ts";
import { addedPriorities } from "./priorities.ts";
import { splice } from "./splice.ts";

const MERGED_MARK = "Merged by json2pronom";
const OUR_PUID = /^(jrid:|jsonid2pronom\/)/;
/** V122 becomes 1000122, which no release will be and which still shows the one that it came from. */
const MERGED_VERSION_BASE = 1_000_000;
const FIRST_OWN_ID = 1_000_000;

/**
 * The official text with our signatures added. A format of ours whose PUID the file has gives that
 * format its signatures and priorities; any other is added whole.
 * @throws SignatureFileError if the text is not a signature file, or is already merged.
 */
export function mergeSignatures(officialXml: string, ours: SignatureFile): string {
  // A signature that DROID drops from the official file stays in the text, and is dropped again.
  const official = readSignatureXml(officialXml, { onDropped: () => {} });
  refuseIfMerged(officialXml, official);

  // A format with no signature would only add to DROID's guesses by extension.
  const ourFormats = ours.formats.filter(({ signatureIds }) => signatureIds.length > 0);
  const officialIds = new Map(official.formats.map(({ puid, id }) => [puid, id]));
  const newFormats = ourFormats.filter(({ puid }) => !officialIds.has(puid));
  const formatId = renumbering(
    newFormats.map(({ id }) => id),
    official.formats.flatMap(({ id, priorityOver }) => [id, ...priorityOver]),
  );
  const signatureId = renumbering(
    ours.signatures.map(({ id }) => id),
    official.formats
      .flatMap((format) => format.signatureIds)
      .concat(official.signatures.map(({ id }) => id)),
  );

  const ids = new Map(officialIds);
  for (const { puid, id } of newFormats) ids.set(puid, formatId(id));
  const ourSignatures = new Map(ourFormats.map(({ puid, signatureIds }) => [puid, signatureIds]));
  const priorities = addedPriorities(official, ours);
  const gainOf = ({ puid }: FileFormat) => ({
    signatureIds: (ourSignatures.get(puid) ?? []).map(signatureId),
    priorityOver: [...(priorities.get(puid) ?? [])].flatMap((lower) => ids.get(lower) ?? []),
  });

  return splice(officialXml, {
    version: MERGED_VERSION_BASE + (official.version % MERGED_VERSION_BASE),
    comment: `${MERGED_MARK}: version ${official.version}, with signatures for JSON formats added`,
    signatures: ours.signatures.map((signature) => ({
      ...signature,
      id: signatureId(signature.id),
    })),
    formats: newFormats.map((format) => ({
      ...format,
      id: formatId(format.id),
      ...gainOf(format),
    })),
    gains: official.formats.map(gainOf),
  });
}

function refuseIfMerged(xml: string, { formats }: SignatureFile): void {
  const ourFormat = formats.find(({ puid }) => OUR_PUID.test(puid));
  if (!ourFormat && !xml.includes(`<!-- ${MERGED_MARK}`)) return;
  const evidence = ourFormat ? ` (it has ${ourFormat.puid})` : "";
  const message = `it is already merged${evidence}: give the official signature file`;
  throw new SignatureFileError("already-merged", message);
}

/** Keeps each of our ids unless it is taken, so that releases differ as little as they can. */
function renumbering(ours: readonly number[], taken: readonly number[]): (id: number) => number {
  const official = new Set(taken);
  const used = new Set([...taken, ...ours]);
  const moved = new Map<number, number>();
  let free = FIRST_OWN_ID;
  for (const id of ours.filter((id) => official.has(id))) {
    while (used.has(free)) free++;
    moved.set(id, free++);
  }
  return (id) => moved.get(id) ?? id;
}

/** Whether this release or an earlier one wrote the text, by merging or on its own. */
export function isMerged(xml: string): boolean {
  return (
    xml.includes(`<!-- ${MERGED_MARK}`) || /\bPUID\s*=\s*["'](jrid:|jsonid2pronom\/)/.test(xml)
  );
}
