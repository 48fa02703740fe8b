import type { Marker } from "../../language/rule.ts";
import type { Approximation, Plan, Variant } from "../ir.ts";
import { conjoin, disjoin } from "./combine-variants.ts";
import { lowerKeyMarker } from "./lower-key-marker.ts";

/** Each variant costs a full set of signatures. An ANY that would pass this is left out. */
export const MOST_VARIANTS = 16;

const ANYTHING: readonly Variant[] = [
  { root: "map", startsWithMap: false, phrases: [] },
  { root: "list", startsWithMap: false, phrases: [] },
];

/** From markers to the intermediate form. */
export function lowerRule(markers: readonly Marker[]): Plan {
  const approximations = new Map<string, Approximation>();
  const note = (found: Approximation) => approximations.set(JSON.stringify(found), found);

  function lowerMarker(marker: Marker, index: number): Variant[] {
    if (marker.kind === "any") {
      return disjoin(marker.branches.flatMap((branch) => lowerAll(branch, () => index)));
    }
    const lowered = lowerKeyMarker(marker, index);
    lowered.approximations.forEach(note);
    return [lowered.variant];
  }

  function lowerAll(
    all: readonly Marker[],
    indexOf: (position: number) => number,
  ): readonly Variant[] {
    return all.reduce((variants, marker, position) => {
      const index = indexOf(position);
      const added = lowerMarker(marker, index);
      const combine = (more: readonly Variant[]) =>
        variants.flatMap((variant) => more.flatMap((other) => conjoin(variant, other)));
      const combined = combine(added);
      if (combined.length <= MOST_VARIANTS) return combined;
      const reason = `with this ANY the rule has more than ${MOST_VARIANTS} variants`;
      note({ marker: index, kind: "left-out", reason });
      return combine(ANYTHING.filter(({ root }) => added.some((other) => other.root === root)));
    }, ANYTHING);
  }

  const variants = lowerAll(markers, (position) => position);
  return { variants: withoutNeedless(variants), approximations: [...approximations.values()] };
}

/** A variant without phrases matches all that any other with its root does. */
function withoutNeedless(variants: readonly Variant[]): Variant[] {
  return variants.filter((variant) => {
    const bare = variants.find(
      ({ root, phrases }) => root === variant.root && phrases.length === 0,
    );
    return !bare || bare === variant;
  });
}
