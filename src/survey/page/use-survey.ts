import { useRef, useState } from "preact/hooks";
import type { Dropped } from "../../browser/dropped-files.ts";
import { createJobQueue } from "../../browser/job-queue.ts";
import type { Jobs } from "../worker/main.ts";
import type { Progress } from "../worker/progress.ts";
import type { Results, SurveyOptions } from "../worker/survey.ts";

export type SurveyState =
  | { readonly stage: "idle" | "cancelled" }
  | { readonly stage: "running"; readonly progress: Progress }
  | { readonly stage: "failed"; readonly problem: string }
  | { readonly stage: "done"; readonly results: Results };

export interface Survey {
  readonly state: SurveyState;
  start(given: Dropped, options: SurveyOptions): Promise<void>;
  /** Ends any work, and drops any results. */
  stop(stage: "idle" | "cancelled"): void;
}

/** Chromium holds the page while it looks up each file in a message. */
const FILES_IN_MESSAGE = 25;

export function useSurvey(): Survey {
  const [state, setState] = useState<SurveyState>({ stage: "idle" });
  const [jobs] = useState(() =>
    createJobQueue<Jobs>((progress) =>
      setState({ stage: "running", progress: progress as Progress }),
    ),
  );
  const running = useRef<AbortController | undefined>(undefined);

  async function start({ files, unreadable }: Dropped, options: SurveyOptions): Promise<void> {
    running.current = new AbortController();
    const { signal } = running.current;
    try {
      for (let at = 0; at === 0 || at < files.length; at += FILES_IN_MESSAGE) {
        setState({ stage: "running", progress: { done: at } });
        await jobs("receive", [files.slice(at, at + FILES_IN_MESSAGE), at], signal);
      }
      setState({ stage: "done", results: await jobs("survey", [unreadable, options], signal) });
    } catch (error) {
      if (!signal.aborted) setState({ stage: "failed", problem: (error as Error).message });
    }
  }

  function stop(stage: "idle" | "cancelled"): void {
    running.current?.abort();
    setState({ stage });
  }

  return { state, start, stop };
}
