/**
 * The most that the whole registry may cost each tool's matcher, as a multiple of its time with
 * PRONOM alone. `install` quotes these, and they are the targets in docs/performance.md.
 */
export const SCAN_BUDGET = {
  droid: { other: 2.5, json: 14, xml: 4 },
  siegfried: { other: 2.3, json: 5, xml: 4 },
} as const;
