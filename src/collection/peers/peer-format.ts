import { SYNTAX_FACTS } from "../../language/syntaxes.ts";
import { isOfficialPuid, PLAIN_TEXT_PUID, ZIP_PUID } from "../nearest-puid.ts";
import type { CompleteMatch, FileRecord, Scan } from "../record.ts";

/** A match as DROID and siegfried report one. */
export interface PeerFormat {
  /** What our signature gives once installed: PRONOM's id, or else the entry's. See `Scan.ids`. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly mime: string;
  readonly match: CompleteMatch;
}

export function peerFormatsOf(record: FileRecord, scan: Pick<Scan, "ids">): PeerFormat[] {
  const { matches, mime = "", compression, dialect } = record;
  return matches.map((match) => ({
    id: scan.ids === "pronom" ? officialIdOf(match, record) : (match.puid ?? match.id),
    name: match.name,
    version: match.version ?? "",
    // Neither tool has another place to say that the bytes are compressed, or in a dialect.
    mime: compression || dialect ? mime : (match.formatMime ?? mime),
    match,
  }));
}

/** PRONOM has only plain text for JSON that is damaged or in a dialect. A local entry may give any id. */
function officialIdOf(
  { id, nearestPuid, basis }: CompleteMatch,
  { syntax, dialect, wellFormed }: FileRecord,
): string {
  if (nearestPuid && isOfficialPuid(nearestPuid)) return nearestPuid;
  // Without a syntax it is a container format, or another tool's answer, which has no basis.
  if (!syntax) return basis.length > 0 ? ZIP_PUID : id;
  return wellFormed && !dialect ? SYNTAX_FACTS[syntax].puid : PLAIN_TEXT_PUID;
}
