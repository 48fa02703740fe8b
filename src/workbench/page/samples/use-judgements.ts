import { useEffect, useRef, useState } from "preact/hooks";
import { type FileVerdict, isAsExpected } from "../../../authoring/judge/verdict.ts";
import { sampleJobs } from "../job-queue.ts";
import type { Sample } from "./use-samples.ts";

export interface Judgement {
  /** The pattern that was judged. After an edit, it is the old one until the sample is judged again. */
  readonly text: string;
  readonly verdict?: FileVerdict;
  /** Why there is no verdict. */
  readonly problem?: string;
}

export interface Row {
  readonly sample: Sample;
  readonly judgement?: Judgement;
  readonly isCurrent: boolean;
  readonly isWrong: boolean;
}

const REDRAW_MS = 80;

/** Judges each sample that lacks a verdict for this text, the smallest first. */
export function useJudgements(text: string | undefined, samples: readonly Sample[]): Row[] {
  const [judgements] = useState(() => new Map<string, Judgement>());
  const [, setDraws] = useState(0);
  const timer = useRef(0);

  useEffect(() => {
    if (text === undefined) return;
    const stale = new AbortController();
    const redrawSoon = () => {
      timer.current ||= window.setTimeout(() => {
        timer.current = 0;
        setDraws((count) => count + 1);
      }, REDRAW_MS);
    };
    const isDue = ({ key }: Sample) => {
      const known = judgements.get(key);
      return known?.text !== text || !known.verdict;
    };
    (async () => {
      for (const { key, file } of samples.filter(isDue).sort((a, b) => a.file.size - b.file.size)) {
        const outcome = await sampleJobs("judgeSample", [text, file], stale.signal).then(
          (verdict) => ({ verdict }),
          (error: Error) => ({ problem: error.message }),
        );
        if (stale.signal.aborted) return;
        judgements.set(key, { text, ...outcome });
        redrawSoon();
      }
    })();
    return () => stale.abort();
  }, [text, samples, judgements]);

  return samples.map((sample) => {
    const judgement = judgements.get(sample.key);
    const isRight = judgement?.verdict && isAsExpected(judgement.verdict, sample.shouldMatch);
    const isCurrent = judgement !== undefined && judgement.text === text;
    return { sample, judgement, isCurrent, isWrong: judgement !== undefined && !isRight };
  });
}
