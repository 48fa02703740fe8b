import { type KeyMarker, type Marker, mapKeyMarkers } from "../../language/rule.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import type { Place } from "./specimen.ts";

/** `either`: near the start of some samples and the end of others. `middle`: beyond DROID. */
export type Reach = "start" | "end" | "either" | "middle";

/** A key after this much content is pushed further by a larger file. */
const BULK = 2048;
/** Leaves room for the marker's own bytes, and for the places being estimates. */
const SAFE_REACH = DROID_WINDOW - 1024;

export function reachOf(places: readonly Place[]): Reach {
  const most = (side: keyof Place) => places.reduce((far, place) => Math.max(far, place[side]), 0);
  const [fromStart, fromEnd] = [most("fromStart"), most("fromEnd")];
  if (fromEnd < SAFE_REACH && fromStart > Math.min(SAFE_REACH, BULK + 4 * fromEnd)) return "end";
  if (fromStart < SAFE_REACH) return "start";
  const isInReach = (place: Place) => Math.min(place.fromStart, place.fromEnd) < SAFE_REACH;
  return places.every(isInReach) ? "either" : "middle";
}

/** The marker, made to look where its key lies. */
export function withReach(marker: Marker, reach: Reach): Marker {
  return mapKeyMarkers(marker, (each) => {
    const nearEnd: KeyMarker = { ...each, near: "end" };
    if (reach === "either") return { kind: "any", branches: [[each], [nearEnd]] };
    return reach === "end" ? nearEnd : each;
  });
}
