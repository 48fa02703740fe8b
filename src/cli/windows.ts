// Where Windows differs from other systems in its names and its files.
import { renameSync } from "node:fs";
import { win32 } from "node:path";
import { causeOf } from "./failure.ts";

export const IS_WINDOWS: boolean = process.platform === "win32";

const DEVICE = /^(?:nul|con|prn|aux|(?:com|lpt)[1-9])(?=:?$| *\.)/i;

/**
 * The device that Windows takes a name for, in any folder and with any extension. Node would make
 * a real file of that name, which few other programs can open or delete.
 */
export function deviceNamedBy(path: string): string | undefined {
  return DEVICE.exec(win32.basename(path))?.[0].toUpperCase();
}

const IN_USE = ["EPERM", "EBUSY", "EACCES"];
const PAUSES_MS = [10, 50, 200, 500, 1000];

/** Windows cannot rename a file that is open, as a new one briefly is in a virus scanner. */
export function renameWhenFree(from: string, to: string): void {
  for (let tries = 0; ; tries++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!IS_WINDOWS || !IN_USE.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      const pause = PAUSES_MS[tries];
      if (pause === undefined) {
        throw new Error(`${causeOf(error)}; if another program has it open, close it there`);
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
