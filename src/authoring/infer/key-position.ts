import { type Marker, mapKeyMarkers } from "../../language/rule.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import type { Place } from "./specimen.ts";

/** `either`: near the start of some samples and the end of others. `middle`: where DROID does not look. */
export type Position = "start" | "end" | "either" | "middle";

/** A key after this much content is pushed further by a larger file. */
const BULK = 2048;
/** Leaves room for the marker's own bytes, and for the places being estimates. */
const WINDOW = DROID_WINDOW - 1024;

export function positionOf(places: readonly Place[]): Position {
  const most = (side: keyof Place) => places.reduce((far, place) => Math.max(far, place[side]), 0);
  const [fromStart, fromEnd] = [most("fromStart"), most("fromEnd")];
  if (fromEnd < WINDOW && fromStart > Math.min(WINDOW, BULK + 4 * fromEnd)) return "end";
  if (fromStart < WINDOW) return "start";
  const isInWindow = (place: Place) => Math.min(place.fromStart, place.fromEnd) < WINDOW;
  return places.every(isInWindow) ? "either" : "middle";
}

/** The marker, made to look where its key lies. */
export function atPosition({ marker, position }: { marker: Marker; position: Position }): Marker {
  if (position !== "end" && position !== "either") return marker;
  return mapKeyMarkers(marker, (each) => ({ ...each, near: position }));
}
