import type { FileVerdict } from "../../../authoring/judge/verdict.ts";
import { DROID_WINDOW } from "../../../signature/model.ts";

/** Bytes that one marker's sequences match. */
export interface Highlight {
  readonly marker: number;
  readonly start: number;
  readonly end: number;
}

export function highlightsOf(verdict?: FileVerdict): Highlight[] {
  // The spans of a member count in its own bytes, which a ZIP file holds compressed.
  if (!verdict?.isSignable || verdict.member !== undefined) return [];
  return verdict.markers.flatMap(({ bytes }, marker) =>
    bytes.spans.map(({ start, end }) => ({ marker, start, end })),
  );
}

/** DROID searches up to `headEnd` from the start, and back to `tailStart` from the end. */
export function windowsOf(size: number): { headEnd: number; tailStart: number } {
  return { headEnd: Math.min(size, DROID_WINDOW), tailStart: Math.max(0, size - DROID_WINDOW) };
}
