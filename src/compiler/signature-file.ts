import { CORE_IDS, type Entry, type Registry } from "../language/entry.ts";
import type { FileFormat, SignatureFile } from "../signature/model.ts";
import type { SignedEntry } from "./bytes/sign-entries.ts";
import { formatIds, signatureId } from "./numeric-ids.ts";
import { signaturePriorities } from "./signature-priorities.ts";

export interface SignatureFileOptions {
  /** Report an entry that has a PRONOM PUID under it, as a file beside PRONOM's own must. */
  readonly usePronomIds?: boolean;
}

export const PLAIN_JSON = "fmt/817";
export const PLAIN_JSON_LINES = "fmt/2054";

/** DROID chooses between installed files by this number, so it stays clear of PRONOM's. */
const VERSION = 9000;
/** The format wants a date, and the same input must give the same bytes. */
const DATE_CREATED = "1970-01-01T00:00:00";

export function buildSignatureFile(
  registry: Registry,
  sources: readonly SignedEntry[],
  { usePronomIds = false }: SignatureFileOptions = {},
): SignatureFile {
  const puidOf = ({ id, puid }: Entry) => (usePronomIds && puid) || id;
  const entryIds = formatIds(sources.map(({ entry }) => entry.id));
  const numbered = sources.map((source) => {
    const id = entryIds.get(source.entry.id) ?? 0;
    const signatures = source.signatures.map((sequences, at) => ({
      id: signatureId(id, at),
      sequences,
    }));
    const { entry } = source;
    const baselinePuid = { [CORE_IDS.json]: PLAIN_JSON, [CORE_IDS.jsonl]: PLAIN_JSON_LINES }[
      entry.id
    ];
    return { entry, puid: baselinePuid ?? puidOf(entry), id, signatures };
  });
  // Entries that share a PUID make one format, which takes its id and name from the first.
  const leaders = new Map(numbered.toReversed().map((source) => [source.puid, source]));
  const priorities = signaturePriorities(registry, puidOf);
  const formats = numbered
    .filter((source) => leaders.get(source.puid) === source)
    .map(({ id, puid, entry }): FileFormat => {
      const members = numbered.filter((source) => source.puid === puid);
      const signatureIds = members.flatMap(({ signatures }) => signatures.map((each) => each.id));
      const lower =
        signatureIds.length > 0 ? [...(priorities.get(puid) ?? []), ...baselinesBelow(puid)] : [];
      // DROID names a file by its extension alone when the format has no signature.
      const extensions =
        signatureIds.length > 0 ? members.flatMap((each) => each.entry.extensions) : [];
      return {
        id,
        puid,
        name: entry.name,
        version: members.length === 1 ? entry.version : undefined,
        mime: entry.mime.join(", ") || undefined,
        extensions: [...new Set(extensions)],
        signatureIds,
        priorityOver: [...new Set(lower)]
          .flatMap((name) => leaders.get(name)?.id ?? [])
          .sort((a, b) => a - b),
      };
    });
  const signatures = numbered.flatMap((source) => source.signatures);
  return { version: VERSION, dateCreated: DATE_CREATED, signatures, formats };
}

function baselinesBelow(puid: string): string[] {
  if (puid === PLAIN_JSON) return [];
  return puid === PLAIN_JSON_LINES ? [PLAIN_JSON] : [PLAIN_JSON, PLAIN_JSON_LINES];
}
