import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { log, printError } from "../report.ts";
import { walk } from "../walk.ts";

const LEAST_PAUSE_MS = 200;
/** Looking takes at most this share of the time, however many files there are. */
const MOST_LOAD = 0.1;

/**
 * Runs a job now and after every change, until interrupted. It polls, since change events are lost
 * on network drives and when an editor saves by renaming.
 */
export async function watch(paths: readonly string[], job: () => Promise<unknown>): Promise<never> {
  let seen: string | undefined;
  for (;;) {
    const started = performance.now();
    const state = paths.map(stateOf).join("\n");
    const pause = Math.max(LEAST_PAUSE_MS, (performance.now() - started) / MOST_LOAD);
    if (state !== seen) {
      console.clear();
      await job().catch(printError);
      log("Watching for changes. Press Ctrl+C to stop.");
    }
    seen = state;
    await sleep(pause);
  }
}

function stateOf(path: string): string {
  try {
    const states = Array.from(walk([path]), ({ path, location, problem }) => {
      const stats = problem ? undefined : statSync(location);
      return [path, stats?.mtimeMs, stats?.size, stats?.ino];
    });
    return states.join();
  } catch {
    // A registry id, or a file that is being replaced.
    return "absent";
  }
}
