import type { Value } from "../../runtime/value.ts";
import { findCandidates } from "./candidates.ts";
import { weighKey } from "./weigh-key.ts";

/** The merit of a marker that is hardly worth having, and the gain that is worth losing samples. */
const POOR_MERIT = 2.5;
const CLEAR_GAIN = 3;
const MOST_KEYS_TRIED = 20;

/** The keys of the root, or of the first map in a root list, which are set apart from those. */
function outerKeys(root: Value): Set<string> {
  const first = Array.isArray(root) ? root[0] : root;
  const keys = first instanceof Map ? [...first.keys()] : [];
  return new Set(keys.map((key) => (first === root ? "{" : "[") + key));
}

function bestMerit(roots: readonly Value[]): number {
  const specimens = roots.map((value) => ({ value, places: new Map() }));
  const sound = findCandidates(specimens, () => 0).find(({ basis }) => basis !== "value");
  return sound?.merit ?? -Infinity;
}

/**
 * For each document, why it does not belong with the others, if it does not. Documents are left
 * out only if they are the few, and all that stands between the rest and a good rule.
 */
export function findMisfits(roots: readonly Value[]): (string | undefined)[] {
  const documents = roots.map((root) => ({ root, keys: outerKeys(root) }));
  const usable = documents.filter(({ keys }) => keys.size > 0);
  const counts = new Map<string, number>();
  for (const { keys } of usable)
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const count = (key: string) => counts.get(key) ?? 0;
  const meritWith = (key?: string) =>
    bestMerit(usable.filter(({ keys }) => !key || keys.has(key)).map(({ root }) => root));

  const merit = usable.length > 0 ? meritWith() : Infinity;
  const leastCount = merit === -Infinity ? 0 : (2 * usable.length) / 3;
  const needed = [...counts.keys()]
    .filter((key) => count(key) >= leastCount && count(key) > usable.length / 2)
    .sort((a, b) => count(b) - count(a) || weighKey(b.slice(1)) - weighKey(a.slice(1)))
    .slice(0, merit < POOR_MERIT ? MOST_KEYS_TRIED : 0)
    .find(
      (key) => merit === -Infinity || meritWith(key) >= Math.max(POOR_MERIT, merit + CLEAR_GAIN),
    );
  return documents.map(({ keys }) => {
    if (keys.size === 0) return "it has no keys at its root, or in the first element of its root";
    if (!needed || keys.has(needed)) return undefined;
    return `it lacks \`${needed.slice(1)}\`, which the other samples have`;
  });
}
