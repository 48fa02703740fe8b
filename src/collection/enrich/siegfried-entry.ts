// One file in a report of sf's, whether that is CSV, JSON or YAML.
import { peerFormatsOf } from "../peers/peer-format.ts";
import { type SiegfriedMatch, siegfriedMatch } from "../peers/siegfried.ts";
import { HASH_ALGORITHMS } from "../record.ts";
import { checksumOf, type Enrichment, ReportError, sizeOf } from "./report.ts";

/** A field's value by its name, which is empty if there is none. */
export type Fields = (name: string) => string;

/** Of sf's identifiers, whatever they have been named, only PRONOM's has this field. */
export const PRONOM_FIELD = "version";

export function noPronomResults(): ReportError {
  return new ReportError("it has no PRONOM results to add to: run sf with its default signatures");
}

/** What is to replace a file's PRONOM matches, if anything. */
export function betterMatches(
  file: Fields,
  matches: readonly Fields[],
  { improve, scan }: Enrichment,
): SiegfriedMatch[] | undefined {
  const known = matches.filter((match) => !/^(unknown)?$/i.test(match("id").trim()));
  const record = improve({
    paths: [file("filename")],
    size: sizeOf(file("filesize")),
    checksum: checksumOf(HASH_ALGORITHMS.map(file).find(Boolean) ?? ""),
    claims: known.map((match) => ({
      id: match("id").trim(),
      isByContent: !/^\s*((extension|text|mime) match[^;]*(; |$))+$/i.test(match("basis")),
    })),
  });
  return (
    record &&
    peerFormatsOf(record).map((format) => {
      const ours = siegfriedMatch(format, record, scan);
      const same = known.find((match) => match("id").trim() === ours.id);
      return same
        ? { ...ours, version: ours.version || same("version"), class: same("class") }
        : ours;
    })
  );
}
