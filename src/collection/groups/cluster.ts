// Joins shapes into clusters, the most alike first.
import { fileUnder } from "../../language/file-under.ts";
import { ENOUGH_FILES, likeness, sharedCore } from "./likeness.ts";
import type { Trait } from "./traits.ts";

/** Equal traits must be the same object. The first is that of the document's first key. */
interface Shaped {
  readonly traits: readonly Trait[];
  readonly files: number;
}

export interface Cluster<Shape> {
  readonly shapes: Shape[];
  readonly counts: Map<Trait, number>;
  core: readonly Trait[];
  files: number;
}

/** Each round joins what is more alike than this. */
const ROUNDS: readonly number[] = [0.7, 0.5, 0.3];
/** Below this, only the clusters that cannot stand by themselves are joined to others. */
const LEAST_FOR_STANDING = 0.4;
/** A cluster is compared with this many at most, so that time grows only with their number. */
const MOST_COMPARED = 24;

/** Largest first. */
export function cluster<Shape extends Shaped>(shapes: readonly Shape[]): Cluster<Shape>[] {
  const totals = new Map<Trait, number>();
  for (const { traits, files } of shapes)
    for (const trait of traits) totals.set(trait, (totals.get(trait) ?? 0) + files);
  let clusters: Cluster<Shape>[] = shapes.map((shape) => ({
    shapes: [shape],
    counts: new Map(shape.traits.map((trait) => [trait, 1])),
    core: shape.traits,
    files: shape.files,
  }));
  for (const least of ROUNDS) clusters = joinAlike(clusters, least, totals);
  return largestFirst(joinByOpening(largestFirst(clusters), totals));
}

function largestFirst<Shape>(clusters: Cluster<Shape>[]): Cluster<Shape>[] {
  return clusters.sort((a, b) => b.files - a.files);
}

function joinAlike<Shape>(
  clusters: Cluster<Shape>[],
  least: number,
  totals: ReadonlyMap<Trait, number>,
): Cluster<Shape>[] {
  const kept: Cluster<Shape>[] = [];
  const having = new Map<Trait, Cluster<Shape>[]>();
  for (const next of largestFirst(clusters)) {
    const stands = next.files >= ENOUGH_FILES;
    let best: Cluster<Shape> | undefined;
    let highest = stands ? Math.max(least, LEAST_FOR_STANDING) : least;
    for (const other of neighboursOf(next, having)) {
      const alike = likeness(next, other, totals);
      if (alike > highest) [best, highest] = [other, alike];
    }
    if (best) absorb(best, next);
    else {
      kept.push(next);
      for (const trait of next.core) if (!having.get(trait)?.push(next)) having.set(trait, [next]);
    }
  }
  return kept;
}

/** Those that share its rarest traits. */
function neighboursOf<Shape>(
  { core }: Cluster<Shape>,
  having: ReadonlyMap<Trait, readonly Cluster<Shape>[]>,
): Set<Cluster<Shape>> {
  const lists = core.flatMap((trait) => (trait.kind === "inner" ? [] : [having.get(trait) ?? []]));
  const neighbours = new Set<Cluster<Shape>>();
  for (const list of lists.sort((a, b) => a.length - b.length)) {
    for (const other of list) if (neighbours.add(other).size === MOST_COMPARED) return neighbours;
  }
  return neighbours;
}

/**
 * Some formats fix one key and little else, as FHIR does `resourceType`. Such a key is not generic,
 * opens most of the files that have it, and is in at most one cluster that stands by itself.
 */
function joinByOpening<Shape extends Shaped>(
  clusters: readonly Cluster<Shape>[],
  totals: ReadonlyMap<Trait, number>,
): Cluster<Shape>[] {
  const shapes = clusters.flatMap((each) => each.shapes);
  const holders = fileUnder(clusters, ({ core }) => core.filter(({ kind }) => kind === "key"));
  const joined = new Set<Cluster<Shape>>();
  for (const [trait, opened] of fileUnder(shapes, ({ traits }) => traits.slice(0, 1))) {
    const all = holders.get(trait) ?? [];
    const [first, ...rest] = all;
    const total = totals.get(trait) ?? 0;
    const isOwn = trait.weight > 1 && filesIn(opened) > total / 2 && filesIn(all) === total;
    const isFree = (each: Cluster<Shape>) => !joined.has(each) && each.core.includes(trait);
    if (!first || !isOwn || !all.every(isFree)) continue;
    if (rest.some(({ files }) => files >= ENOUGH_FILES)) continue;
    if (all.some(({ core }) => core.some(({ kind }) => kind === "address"))) continue;
    for (const other of rest) {
      absorb(first, other);
      joined.add(other);
    }
  }
  return clusters.filter((each) => !joined.has(each));
}

export function filesIn(parts: readonly { readonly files: number }[]): number {
  return parts.reduce((sum, { files }) => sum + files, 0);
}

function absorb<Shape>(into: Cluster<Shape>, from: Cluster<Shape>): void {
  into.core = sharedCore(from, into);
  into.files += from.files;
  for (const shape of from.shapes) into.shapes.push(shape);
  for (const [trait, count] of from.counts)
    into.counts.set(trait, (into.counts.get(trait) ?? 0) + count);
}
