// A worker's end of job-queue.ts.

export type JobTable = Record<string, (...inputs: never[]) => unknown>;

export interface Request {
  readonly job: string;
  readonly inputs: readonly unknown[];
}

export type Reply = { readonly value: unknown } | { readonly problem: string };

export function serveJobs(jobs: JobTable): void {
  addEventListener("message", async ({ data: { job, inputs } }: MessageEvent<Request>) => {
    const run = jobs[job] as (...given: readonly unknown[]) => unknown;
    try {
      postMessage({ value: await run(...inputs) } satisfies Reply);
    } catch (error) {
      postMessage({ problem: (error as Error).message } satisfies Reply);
    }
  });
}

export function tellProgress(progress: unknown): void {
  postMessage({ progress });
}
