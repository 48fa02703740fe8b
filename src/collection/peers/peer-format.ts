import type { CompleteMatch, FileRecord } from "../record.ts";

/** A match as DROID and siegfried report one. */
export interface PeerFormat {
  /** What our signature gives once installed: PRONOM's id, or else the entry's. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly mime: string;
  readonly match: CompleteMatch;
}

export function peerFormatsOf({
  matches,
  mime = "",
  compression,
  dialect,
}: FileRecord): PeerFormat[] {
  return matches.map((match) => ({
    id: match.puid ?? match.id,
    name: match.name,
    version: match.version ?? "",
    // Neither tool has another place to say that the bytes are compressed, or in a dialect.
    mime: compression || dialect ? mime : (match.formatMime ?? mime),
    match,
  }));
}
