// When our answer is better than the one in a report.
import { isCoreId, type Registry } from "../../language/entry.ts";
import { ZIP_PUID } from "../nearest-puid.ts";
import type { FileRecord } from "../record.ts";
import type { Claim } from "./report.ts";

const PLAIN_TEXT = "x-fmt/111";

export interface Judge {
  /** False for a file that a signature has shown to be of another kind, which is never opened. */
  couldBeOurs(claims: readonly Claim[]): boolean;
  /** Of a file that could be ours. */
  isBetter(record: FileRecord, claims: readonly Claim[]): boolean;
}

export function createJudge({ entries }: Registry): Judge {
  const cores = entries.filter(({ id }) => isCoreId(id));
  const broad = new Set([PLAIN_TEXT, ...cores.flatMap(({ puid }) => puid ?? [])]);
  const known = new Set([...broad, ...entries.flatMap(({ id, puid }) => [id, puid])]);
  if (entries.some(({ container }) => container)) known.add(ZIP_PUID);
  return {
    couldBeOurs: (claims) => claims.every(({ id, isByContent }) => !isByContent || known.has(id)),
    isBetter({ matches: [first] }, claims) {
      if (!first) return false;
      // Parsing is surer than a signature for the same format: PRONOM's for glTF takes 3D Tiles too.
      if (!isCoreId(first.id)) return true;
      // "JSON" says less than any format's name, even one that was given for an extension.
      const { nearestPuid } = first;
      return claims.every(
        ({ id }) => broad.has(guessedAt(id)) && nearestPuid && id !== nearestPuid,
      );
    },
  };
}

/** With our signatures installed, a file that is only named like JSON is `guess:fmt/817`. */
function guessedAt(id: string): string {
  return id.replace(/^guess:/, "");
}
