import { type Entry, isCoreId, type Registry } from "../language/entry.ts";
import { SYNTAX_FACTS } from "../language/syntaxes.ts";
import type { Identification } from "../runtime/identifier.ts";
import { mostSpecific } from "../runtime/match/matcher.ts";

export const ZIP_PUID = "x-fmt/263";
export const PLAIN_TEXT_PUID = "x-fmt/111";

export function isOfficialPuid(id: string): boolean {
  return /^(x-)?fmt\/\d+$/.test(id);
}

/** With our signatures installed, a file that is only named like JSON is `guess:fmt/817`. */
export function guessedAt(id: string): string {
  return id.replace(/^guess:/, "");
}

/**
 * The most specific PRONOM id that a file of this format has a right to: the entry's own, or that
 * of one which it outranks and which the file matches too (JSON-LD for an RO-Crate), or its syntax's.
 */
export function nearestPuid(
  entry: Entry,
  { allMatches, syntax, dialect, wellFormed, syntaxPuid }: Identification,
  { priorities }: Registry,
): string | undefined {
  if (entry.puid && !isCoreId(entry.id)) return entry.puid;
  if (entry.container) return ZIP_PUID;
  // Only the standard syntax, whole, is what PRONOM's broader records describe.
  if (!syntax || dialect || !wellFormed) return undefined;
  const outranked = priorities.get(entry.id);
  const broader = allMatches.filter((other) => other.entry.puid && outranked?.has(other.entry.id));
  const [nearest] = mostSpecific(broader, priorities);
  return nearest?.entry.puid ?? syntaxPuid ?? SYNTAX_FACTS[syntax].puid;
}
