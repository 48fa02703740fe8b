// How alike two clusters of shapes are. A rule can ask only for what all its files have, so two
// clusters with too little of that are not alike at all.
import { ENOUGH_POINTS } from "../../language/strength.ts";
import type { Trait } from "./traits.ts";

export interface Profile {
  readonly shapes: readonly unknown[];
  readonly files: number;
  /** How many of the shapes have each trait. */
  readonly counts: ReadonlyMap<Trait, number>;
  /** The traits that all of them have. */
  readonly core: readonly Trait[];
}

/** With this many files, a cluster stands by itself, and gets a draft. */
export const ENOUGH_FILES = 3;
/** Clusters that overlap this much may share less than a rule needs. */
const NEARLY_SAME = 0.7;
/** No more than this may come from keys such as `name` and `id`, which every format has. */
const MOST_GENERIC = 3;
/** Inner keys weigh little, being often content. Those that all the files have seldom are. */
const INNER_IN_CORE = 2;
/** What a shared address alone is worth. */
const BY_ADDRESS = 0.5;
const BY_NAME = 0.2;
/** What a stray gains by sharing uncommon keys that few other files in the collection have. */
const BY_RARITY = 0.3;
const UNCOMMON_KEY = 3;
/** Two tags may be two kinds of record in one format, as a book and an article are. */
const ACROSS_TAGS = 0.7;

export function sharedCore(a: Profile, b: Profile): Trait[] {
  return a.core.filter((trait) => b.counts.get(trait) === b.shapes.length);
}

/** From 0 to 1. What documents claim to be outweighs what they hold. */
export function likeness(a: Profile, b: Profile, totals: ReadonlyMap<Trait, number>): number {
  const core = sharedCore(a, b);
  const shared = core.filter(({ kind }) => kind !== "inner");
  const agreeOn = (kind: Trait["kind"]) => shared.some((trait) => trait.kind === kind);
  const differOn = (kind: Trait["kind"], leastFiles = 1) =>
    a.core.some((own) => {
      const isRival = (other: Trait) => other.kind === kind && other.key === own.key;
      const counts = (trait: Trait) => isRival(trait) && (totals.get(trait) ?? 0) >= leastFiles;
      return counts(own) && !shared.some(isRival) && b.core.some(counts);
    });

  if (shared.length === 0) return 0;
  // PRONOM keeps a record for each version, so versions that can stand alone stay apart.
  if (differOn("version", ENOUGH_FILES)) return 0;
  if (agreeOn("address")) return raised(cosine(a, b), BY_ADDRESS);
  if (differOn("address") || (agreeOn("name") && differOn("tag"))) return 0;
  const alike = cosine(a, b);
  if (weightOf(core) < ENOUGH_POINTS && alike < NEARLY_SAME) return 0;
  const keepsAddress = ({ core, files }: Profile) =>
    core.some(({ kind }) => kind === "address") &&
    alike < (files < ENOUGH_FILES ? BY_ADDRESS : NEARLY_SAME);
  if (keepsAddress(a) || keepsAddress(b)) return 0;
  const isTheirs = (trait: Trait) =>
    trait.weight >= UNCOMMON_KEY && (totals.get(trait) ?? 0) <= 2 * (a.files + b.files);
  const hasStray = Math.min(a.files, b.files) < ENOUGH_FILES;
  if (hasStray && weightOf(shared.filter(isTheirs)) >= ENOUGH_POINTS)
    return raised(alike, BY_RARITY);
  if (differOn("tag")) return alike * ACROSS_TAGS;
  return agreeOn("name") || agreeOn("tag") ? raised(alike, BY_NAME) : alike;
}

function weightOf(traits: readonly Trait[]): number {
  const telling = traits
    .map(({ kind, weight }) => (kind === "inner" ? INNER_IN_CORE * weight : weight))
    .filter((weight) => weight > 1);
  const outerGeneric = traits.filter(({ kind, weight }) => kind !== "inner" && weight <= 1);
  const generic = Math.min(outerGeneric.length, MOST_GENERIC);
  return telling.reduce((sum, weight) => sum + weight, generic);
}

function raised(overlap: number, floor: number): number {
  return floor + overlap * (1 - floor);
}

function cosine(a: Profile, b: Profile): number {
  const product = (left: Profile, right: Profile) => {
    let sum = 0;
    for (const [trait, count] of left.counts)
      sum += trait.weight * count * (right.counts.get(trait) ?? 0);
    return sum;
  };
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}
