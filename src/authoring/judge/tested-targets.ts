import { DROID_WINDOW } from "../../signature/model.ts";

/** The targets whose signatures the bundled matcher can run, and how far each tool searches. */
export const TARGET_WINDOWS = { droid: DROID_WINDOW, siegfried: -1, pronom: DROID_WINDOW } as const;

export type TestedTarget = keyof typeof TARGET_WINDOWS;
export const TESTED_TARGETS = Object.keys(TARGET_WINDOWS) as readonly TestedTarget[];
