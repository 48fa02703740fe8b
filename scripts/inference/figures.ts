import { grouped } from "../../src/authoring/wording.ts";
import type { Trial } from "./trials.ts";

/** `leastFound` and `mostClaimed` are percentages. */
export interface Floors {
  readonly leastRules: number;
  readonly leastFound: number;
  readonly mostClaimed: number;
}

export interface Figures {
  readonly lines: readonly string[];
  readonly hold: boolean;
}

export function summarise(trials: readonly Trial[], floors: Floors): Figures {
  const total = (count: (trial: Trial) => number) =>
    trials.reduce((sum, trial) => sum + count(trial), 0);
  const rules = total(({ rule }) => (rule ? 1 : 0));
  const types = new Set(trials.map(({ type }) => type)).size;
  const wanted = total((trial) => trial.wanted);
  const found = wanted - total(({ missed }) => missed.length);
  const pairs = total(({ unrelated }) => unrelated);
  const claimed = total((trial) => trial.claimed.length);
  const [foundShare, claimedShare] = [(100 * found) / wanted, (100 * claimed) / pairs];
  const { leastRules, leastFound, mostClaimed } = floors;
  const lines = [
    `Rules written:       ${rules} for ${types} types (at least ${leastRules})`,
    `Unseen files found:  ${foundShare.toFixed(1)}%, ${found} of ${wanted} (at least ${leastFound}%)`,
    `Other files claimed: ${claimedShare.toFixed(3)}%, ${grouped(claimed)} of ${grouped(pairs)} pairs of a rule and a file (at most ${mostClaimed}%)`,
  ];
  const hold = rules >= leastRules && foundShare >= leastFound && claimedShare <= mostClaimed;
  return { lines, hold };
}
