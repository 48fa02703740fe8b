import type { Answer, Outcome, Verdict } from "./judge.ts";

const MIN_RECALL_PERCENT = 97;
const MAX_WRONG_PERCENT = 0.5;

export interface Target {
  readonly holds: boolean;
  readonly text: string;
}

export function recallTarget(outcomes: readonly Outcome[], dataSet = "wild"): Target {
  const { percent, text } = shareOf(outcomes, "right");
  return {
    holds: percent >= MIN_RECALL_PERCENT,
    text: `${dataSet}: ${text} get one right name; at least ${MIN_RECALL_PERCENT}% must`,
  };
}

export function wrongNamesTarget(
  outcomes: readonly Outcome[],
  dataSet = "schemastore",
  mostPercent = MAX_WRONG_PERCENT,
): Target {
  const { percent, text } = shareOf(outcomes, "wrong");
  return {
    holds: percent <= mostPercent,
    text: `${dataSet}: ${text} get a wrong name; at most ${mostPercent}% may`,
  };
}

export function keptIdsTarget(lost: readonly Answer[], total: number): Target {
  const kept = `${total - lost.length} of ${total}`;
  return {
    holds: total > 0 && lost.length === 0,
    text: `jsonid-samples: ${kept} of jsonid's right answers are kept under --all; all must be`,
  };
}

/** With no outcomes the share is NaN, which meets no target. */
function shareOf(outcomes: readonly Outcome[], wanted: Verdict): { percent: number; text: string } {
  const count = outcomes.filter(({ verdict }) => verdict === wanted).length;
  const percent = (100 * count) / outcomes.length;
  return { percent, text: `${count} of ${outcomes.length} files (${percent.toFixed(2)}%)` };
}
