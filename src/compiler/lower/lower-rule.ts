import {
  type KeyMarker,
  looksAtEitherEnd,
  type Marker,
  mapKeyMarkers,
  type Test,
} from "../../language/rule.ts";
import { type Approximation, isForLargeFiles, type Plan, type Variant } from "../ir.ts";
import { conjoin, disjoin, MOST_VARIANTS } from "./combine-variants.ts";

/** Over all the variants of a rule. A signature with so many tells as much as one with more. */
const MOST_PHRASES = 1024;
export const RULE_IS_FULL = `the signatures are full at ${MOST_PHRASES} pieces of text, so no marker is added from here on`;

const tooWide = ({ kind }: Marker) =>
  `with this ${kind === "any" ? "ANY" : "`NEAR: either`"} the rule has more than ${MOST_VARIANTS} variants`;

export interface LoweredMarker<Kind extends string> {
  readonly variant: Variant<Kind>;
  readonly approximations: readonly Approximation[];
  /** The marker less the tests that are lost: itself if none is, and absent if all are. */
  readonly proven?: KeyMarker;
}

/**
 * From markers to the intermediate form. The syntax says what kinds of root it has, and lowers each
 * key marker; `index` is the position in the rule of that marker, or of the ANY that holds it.
 */
export function lowerRule<Kind extends string>(
  markers: readonly Marker[],
  roots: readonly Kind[],
  lowerKeyMarker: (marker: KeyMarker, index: number) => LoweredMarker<Kind>,
): Plan<Kind> {
  const anything = roots.map((root): Variant<Kind> => ({ root, phrases: [] }));
  const approximations = new Map<string, Approximation>();
  const note = (found: Approximation) => approximations.set(JSON.stringify(found), found);

  /** The markers that are not in the signatures as written, and what is there in their place. */
  const weakened = new Map<Marker, KeyMarker | undefined>();

  function lowerMarker(marker: Marker, index: number): Variant<Kind>[] {
    if (marker.kind === "any") {
      return disjoin(
        marker.branches.flatMap((branch) => lowerAll(branch, () => index, lowerMarker)),
      );
    }
    const lowered = lowerKeyMarker(marker, index);
    lowered.approximations.forEach(note);
    if (lowered.proven !== marker) weakened.set(marker, lowered.proven);
    return [lowered.variant];
  }

  /** The markers of one branch move together, so an ANY at most doubles, however many it has. */
  function lowerAtEachEnd(marker: Marker, index: number): Variant<Kind>[] {
    const asWritten = lowerMarker(marker, index);
    if (!looksAtEitherEnd(marker)) return asWritten;
    const atStart = mapKeyMarkers(marker, (each) =>
      each.near === "either" ? { ...each, near: undefined } : each,
    );
    return [...lowerMarker(atStart, index), ...asWritten.filter(isForLargeFiles)];
  }

  function lowerAll(
    all: readonly Marker[],
    indexOf: (position: number) => number,
    lower: typeof lowerMarker,
  ): Variant<Kind>[] {
    let variants = anything;
    for (const [position, marker] of all.entries()) {
      const index = indexOf(position);
      const added = lower(marker, index);
      const reason = reasonToLeaveOut(marker, variants, added);
      if (reason) note({ marker: index, kind: "left-out", reason });
      if (reason) weakened.set(marker, undefined);
      const kept = reason ? anything.filter((each) => withRootOf(each, added).length > 0) : added;
      variants = variants.flatMap((variant) =>
        withRootOf(variant, kept).map((other) => conjoin(variant, other)),
      );
    }
    return variants;
  }

  function provenOf(marker: Marker): Marker[] {
    if (weakened.has(marker)) return [weakened.get(marker) ?? []].flat();
    if (marker.kind === "key") return [marker];
    const branches = marker.branches.map((branch) => branch.flatMap(provenOf));
    return branches.some(({ length }) => length === 0) ? [] : [{ ...marker, branches }];
  }

  const variants = withoutNeedless(lowerAll(markers, (position) => position, lowerAtEachEnd));
  const proven = weakened.size > 0 ? markers.flatMap(provenOf) : markers;
  return { variants, approximations: [...approximations.values()], proven };
}

function withRootOf<Other extends Variant>({ root }: Variant, others: readonly Other[]): Other[] {
  return others.filter((other) => other.root === root);
}

function reasonToLeaveOut(
  marker: Marker,
  variants: readonly Variant[],
  added: readonly Variant[],
): string | undefined {
  const phraseCount = variants.reduce((count, { phrases }) => count + phrases.length, 0);
  if (phraseCount >= MOST_PHRASES) return RULE_IS_FULL;
  const variantCount = variants.flatMap((variant) => withRootOf(variant, added)).length;
  return variantCount > MOST_VARIANTS ? tooWide(marker) : undefined;
}

/** A variant without phrases matches all that any other with its root does. */
function withoutNeedless<Each extends Variant>(variants: readonly Each[]): Each[] {
  return variants.filter((variant) => {
    const bare = variants.find(
      ({ root, phrases }) => root === variant.root && phrases.length === 0,
    );
    return !bare || bare === variant;
  });
}

/** The marker with these tests in place of its own. */
export function withTests(marker: KeyMarker, tests: readonly Test[]): KeyMarker | undefined {
  if (tests.length === 0) return undefined;
  const isSame =
    tests.length === marker.tests.length && tests.every((test, at) => test === marker.tests[at]);
  return isSame ? marker : { ...marker, tests };
}
