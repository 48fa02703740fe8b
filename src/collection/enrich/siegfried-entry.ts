// One file in a report of sf's, whether that is CSV, JSON or YAML.
import { peerFormatsOf } from "../peers/peer-format.ts";
import { type SiegfriedMatch, siegfriedMatch } from "../peers/siegfried.ts";
import { HASH_ALGORITHMS } from "../record.ts";
import {
  checksumOf,
  type Enrichment,
  type Fields,
  ReportError,
  type ReportedFile,
  roundedSizeOf,
  sizeOf,
} from "./report.ts";

/** Of sf's identifiers, whatever they have been named, only PRONOM's has this field. */
export const PRONOM_FIELD = "version";

export function noPronomResults(): ReportError {
  return new ReportError("it has no PRONOM results to add to: run sf with its default signatures");
}

/** Before 1.5, a match had `id` for its namespace and `puid` for its id. */
export function fieldNamed(name: string, hasField: (name: string) => boolean): string {
  return name === "id" && hasField("puid") ? "puid" : name;
}

/** Of an entry with no place for an answer, as sf writes for a file that it could not open. */
export function countWithoutMatches(file: Fields, enrichment: Enrichment): void {
  if (isFolder(file)) enrichment.passOver("folder");
  else enrichment.improve({ ...fileOf(file, []), isFixed: true });
}

function isFolder(file: Fields): boolean {
  return file("filesize").trim().startsWith("-");
}

function fileOf(file: Fields, known: readonly Fields[]): ReportedFile {
  const size = sizeOf(file("filesize"));
  // sf gives a size of 0 to a file that it could not open.
  const isUnread = !/^\s*$|empty source/.test(file("errors"));
  return {
    tool: "siegfried",
    paths: [file("filename")],
    size: size === 0 && isUnread ? undefined : size,
    roundedSize: roundedSizeOf(file("filesize")),
    checksum: checksumOf(HASH_ALGORITHMS.map(file).find(Boolean) ?? ""),
    claims: known.map((match) => ({
      id: match("id").trim(),
      name: match("format"),
      version: match("version"),
      mime: match("mime"),
      isByContent: !/^\s*((extension|text|mime) match[^;]*(; |$))+$/i.test(match("basis")),
    })),
  };
}

/** What is to replace a file's PRONOM matches, if anything. */
export function betterMatches(
  file: Fields,
  matches: readonly Fields[],
  { improve, scan }: Enrichment,
): SiegfriedMatch[] | undefined {
  const known = matches.filter((match) => !/^(unknown)?$/i.test(match("id").trim()));
  const record = improve(fileOf(file, known));
  return (
    record &&
    peerFormatsOf(record, scan).map((format) => {
      const ours = siegfriedMatch(format, record, scan);
      const same = known.find((match) => match("id").trim() === ours.id);
      return same
        ? { ...ours, version: ours.version || same("version"), class: same("class") }
        : ours;
    })
  );
}
