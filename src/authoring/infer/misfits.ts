import type { Value } from "../../runtime/value.ts";
import { weighKey } from "./weigh-key.ts";

/** A sample with less than this share of what most samples have is taken for another format. */
const LEAST_SHARE = 1 / 4;

/** The keys of the root, or of the first map in a root list, which are set apart from those. */
function outerKeys(root: Value): string[] {
  const first = Array.isArray(root) ? root[0] : root;
  if (!(first instanceof Map)) return [];
  return [...first.keys()].map((key) => (first === root ? "{" : "[") + key);
}

/** For each document, why it does not belong with the others, if it does not. */
export function findMisfits(roots: readonly Value[]): (string | undefined)[] {
  const keySets = roots.map((root) => new Set(outerKeys(root)));
  const counts = new Map<string, number>();
  for (const keys of keySets) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const usable = keySets.filter(({ size }) => size > 0).length;
  const weigh = (keys: readonly string[]) =>
    keys.reduce((sum, key) => sum + weighKey(key.slice(1)), 0);
  const usual = [...counts.keys()]
    .filter((key) => (counts.get(key) ?? 0) > usable / 2)
    .sort((a, b) => weigh([b]) - weigh([a]));
  const shared = usual.filter((key) => counts.get(key) === usable);
  // Where all have a telling key in common, a sparse sample is only a small one.
  const isOneFormat = shared.some((key) => weigh([key]) >= 4);
  return keySets.map((keys) => {
    if (keys.size === 0) return "it has no keys at its root, or in the first element of its root";
    const has = usual.filter((key) => keys.has(key));
    if (isOneFormat || weigh(has) >= LEAST_SHARE * weigh(usual)) return undefined;
    const lacks = usual.filter((key) => !keys.has(key)).map((key) => `\`${key.slice(1)}\``);
    return `it lacks ${lacks.slice(0, 3).join(", ")}, which most samples have`;
  });
}
