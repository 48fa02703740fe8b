import type { JobTable, Reply, Request } from "./serve-jobs.ts";

export type JobQueue<Jobs extends JobTable> = <Job extends keyof Jobs & string>(
  job: Job,
  inputs: Parameters<Jobs[Job]>,
  signal?: AbortSignal,
) => Promise<Awaited<ReturnType<Jobs[Job]>>>;

/** A job that is no longer wanted gets this long to end, since a new worker takes time to start. */
const GRACE_MS = 1000;
const NO_WORKER = "the browser would not run the page's background script (a Web Worker)";

/** Defined by scripts/build/single-page.ts. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** Runs jobs in turn, in a worker of its own. `onProgress` hears what a job tells on its way. */
export function createJobQueue<Jobs extends JobTable>(
  onProgress?: (progress: unknown) => void,
): JobQueue<Jobs> {
  let idle: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function send(request: Request, signal?: AbortSignal): Promise<unknown> {
    signal?.throwIfAborted();
    const worker = idle ?? new Worker(workerUrl);
    idle = undefined;
    const reply = await replyTo(request, worker, signal, onProgress);
    if (reply) idle = worker;
    else worker.terminate();
    signal?.throwIfAborted();
    if (reply && "value" in reply) return reply.value;
    throw new Error(reply?.problem ?? NO_WORKER);
  }

  return (job, inputs, signal) => {
    const result = queue.then(() => send({ job, inputs }, signal));
    queue = result.catch(() => {});
    return result as never;
  };
}

/** Gives nothing if the worker fails, or is still at work after the grace period. */
async function replyTo(
  request: Request,
  worker: Worker,
  signal?: AbortSignal,
  onProgress?: (progress: unknown) => void,
) {
  const answered = new AbortController();
  const reply = await new Promise<Reply | undefined>((resolve) => {
    worker.onmessage = ({ data }) => {
      if (!("progress" in data)) resolve(data);
      else if (!signal?.aborted) onProgress?.(data.progress);
    };
    worker.onerror = () => resolve(undefined);
    signal?.addEventListener("abort", () => setTimeout(resolve, GRACE_MS), {
      signal: answered.signal,
    });
    worker.postMessage(request);
  });
  answered.abort();
  return reply;
}
