import type { Marker } from "../../language/rule.ts";
import type { Approximation, Plan, Variant } from "../ir.ts";
import { conjoin, disjoin, MOST_VARIANTS } from "./combine-variants.ts";
import { lowerKeyMarker } from "./lower-key-marker.ts";

/** Over all the variants of a rule. A signature with so many tells as much as one with more. */
const MOST_PHRASES = 1024;
export const RULE_IS_FULL = `the signatures are full at ${MOST_PHRASES} pieces of text, so no marker is added from here on`;

const TOO_WIDE = `with this ANY the rule has more than ${MOST_VARIANTS} variants`;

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
    let variants = ANYTHING;
    for (const [position, marker] of all.entries()) {
      const index = indexOf(position);
      const added = lowerMarker(marker, index);
      const reason = reasonToLeaveOut(variants, added);
      if (reason) note({ marker: index, kind: "left-out", reason });
      const kept = reason ? ANYTHING.filter((each) => withRootOf(each, added).length > 0) : added;
      variants = variants.flatMap((variant) =>
        withRootOf(variant, kept).map((other) => conjoin(variant, other)),
      );
    }
    return variants;
  }

  const variants = lowerAll(markers, (position) => position);
  return { variants: withoutNeedless(variants), approximations: [...approximations.values()] };
}

function withRootOf({ root }: Variant, others: readonly Variant[]): Variant[] {
  return others.filter((other) => other.root === root);
}

function reasonToLeaveOut(
  variants: readonly Variant[],
  added: readonly Variant[],
): string | undefined {
  const phraseCount = variants.reduce((count, { phrases }) => count + phrases.length, 0);
  if (phraseCount >= MOST_PHRASES) return RULE_IS_FULL;
  const variantCount = variants.flatMap((variant) => withRootOf(variant, added)).length;
  return variantCount > MOST_VARIANTS ? TOO_WIDE : undefined;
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
