import { describeMarker } from "../language/describe-marker.ts";
import type { Marker } from "../language/rule.ts";

const PLACES = { end: " near the end", either: " near either end" } as const;

/** A marker in plain words, with its NEAR, which may be all that sets two branches apart. */
export function describePlacedMarker(marker: Marker): string {
  if (marker.kind === "key")
    return describeMarker(marker) + (marker.near ? PLACES[marker.near] : "");
  const inner = (each: Marker) =>
    each.kind === "any" ? `(${describePlacedMarker(each)})` : describePlacedMarker(each);
  return marker.branches.map((branch) => branch.map(inner).join(" and ")).join(", or ");
}
