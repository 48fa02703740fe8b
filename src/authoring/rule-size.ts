import type { Diagnostic } from "../language/diagnostic.ts";
import type { Entry } from "../language/entry.ts";
import { keyMarkers } from "../language/rule.ts";
import { grouped } from "./wording.ts";

const MOST_MARKERS = 1000;

/**
 * For work that tries each marker against all the others.
 * @param mostOutermost a further limit, for which an ANY counts as one.
 */
export function reportTooManyMarkers(
  entry: Entry,
  command: string,
  mostOutermost = MOST_MARKERS,
): Diagnostic[] {
  const [markers, most] =
    entry.markers.length > mostOutermost
      ? [entry.markers, mostOutermost]
      : [keyMarkers(entry.markers), MOST_MARKERS];
  if (markers.length <= most) return [];
  return [
    {
      severity: "error",
      code: "too-many-markers",
      message: `${command} takes ${grouped(most)} markers, and this rule has ${grouped(markers.length)}`,
      hint: "keep the markers that tell the format from others, or make one REGEX of many values",
      file: entry.file,
      span: markers[most]?.span,
    },
  ];
}
