import type { FileFormat, SignatureFile } from "../signature/model.ts";
import { checksum } from "./bytes/byte-sequence.ts";
import type { Format } from "./formats.ts";
import { numbering } from "./numeric-ids.ts";
import type { Priorities } from "./priorities/graph.ts";
import type { SignedEntry } from "./sign-entries.ts";

/** The format wants a date, and the same input must give the same bytes. */
const DATE_CREATED = "1970-01-01T00:00:00";
/** Clear of PRONOM's releases and of our own earlier files, and within a Java `int`. */
const VERSIONS = { first: 100_000_000, count: 2_000_000_000 };

/** Gives formats and signatures their numbers. The file's `version` is left to `withVersion`. */
export function buildSignatureFile(
  formats: readonly Format[],
  signed: readonly SignedEntry[],
  priorities: Priorities,
): SignatureFile {
  // Entries that share a PUID make one format, which takes its number from the first.
  const leaderOf = ({ puid, entries }: Format) => entries[0]?.id ?? puid;
  const { formatId, signatureId } = numbering(
    new Map(signed.map(({ entry, signatures }) => [entry.id, signatures.length])),
    formats.map(leaderOf),
  );
  const signatures = new Map(
    signed.map(({ entry, signatures }) => [
      entry.id,
      signatures.map((sequences, at) => ({ id: signatureId(entry.id, at), sequences })),
    ]),
  );
  const ids = new Map(formats.map((format) => [format.puid, formatId(leaderOf(format))]));
  const fileFormats = formats.map(
    ({ puid, name, version, mime, extensions, entries }): FileFormat => ({
      id: ids.get(puid) ?? 0,
      puid,
      name,
      version,
      mime,
      extensions,
      signatureIds: entries.flatMap(({ id }) => signatures.get(id) ?? []).map(({ id }) => id),
      priorityOver: idsBelow(puid, priorities, ids),
    }),
  );
  return {
    version: 0,
    dateCreated: DATE_CREATED,
    signatures: [...signatures.values()].flat(),
    formats: fileFormats,
  };
}

/** The numbers of those formats in a file that `puid` outranks. */
export function idsBelow(
  puid: string,
  priorities: Priorities,
  ids: ReadonlyMap<string, number>,
): number[] {
  return priorities
    .below(puid)
    .flatMap((lower) => ids.get(lower) ?? [])
    .sort((a, b) => a - b);
}

/**
 * DROID caches a file's formats under its `Version`, and silently drops the files that match a format
 * which the cache lacks. So the number follows from the content, which `write` gives for any number.
 */
export function withVersion(write: (version: number) => string): string {
  const marker = VERSIONS.first + VERSIONS.count;
  const text = write(marker);
  const version = VERSIONS.first + (checksum(text.replaceAll("\r", "")) % VERSIONS.count);
  return text.replace(`Version="${marker}"`, `Version="${version}"`);
}

/** False for a format that is only YAML or TOML, which no tool could ever give as its answer. */
export function isReported({ signatureIds, extensions }: FileFormat): boolean {
  return signatureIds.length + extensions.length > 0;
}
