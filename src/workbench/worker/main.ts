// The page's worker. Everything that parses, compiles or reads a file runs here, so that the page
// itself only draws.
import "./no-eval.ts";
import { checkPattern, explainPattern } from "./check-pattern.ts";
import { describeOfficial, exportPattern } from "./export-pattern.ts";
import { inferPattern, keysIn } from "./infer-pattern.ts";
import { judgeSample } from "./judge-sample.ts";
import { rewritePattern } from "./rewrite-pattern.ts";

const JOBS = {
  checkPattern,
  explainPattern,
  rewritePattern,
  judgeSample,
  inferPattern,
  keysIn,
  describeOfficial,
  exportPattern,
};

export type Jobs = typeof JOBS;

export interface Request {
  readonly job: keyof Jobs;
  readonly inputs: readonly unknown[];
}

export type Reply = { readonly value: unknown } | { readonly problem: string };

addEventListener("message", async ({ data: { job, inputs } }: MessageEvent<Request>) => {
  const run = JOBS[job] as (...given: readonly unknown[]) => unknown;
  try {
    postMessage({ value: await run(...inputs) } satisfies Reply);
  } catch (error) {
    postMessage({ problem: (error as Error).message } satisfies Reply);
  }
});
