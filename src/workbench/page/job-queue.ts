import { BUILT_IN } from "../built-in.ts";
import type { Jobs, Reply, Request } from "../worker/main.ts";

export type JobQueue = <Job extends keyof Jobs>(
  job: Job,
  inputs: Parameters<Jobs[Job]>,
  signal?: AbortSignal,
) => Promise<Awaited<ReturnType<Jobs[Job]>>>;

/** A job that is no longer wanted gets this long to end, since a new worker takes time to start. */
const GRACE_MS = 1000;
const NO_WORKER = "the browser would not run the page's background script (a Web Worker)";

const workerUrl = URL.createObjectURL(
  new Blob([BUILT_IN.workerSource], { type: "text/javascript" }),
);

/** Runs jobs in turn, in a worker of its own. */
function createJobQueue(): JobQueue {
  let idle: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function send(request: Request, signal?: AbortSignal): Promise<unknown> {
    signal?.throwIfAborted();
    const worker = idle ?? new Worker(workerUrl);
    idle = undefined;
    const reply = await replyTo(request, worker, signal);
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
async function replyTo(request: Request, worker: Worker, signal?: AbortSignal) {
  const answered = new AbortController();
  const reply = await new Promise<Reply | undefined>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve(undefined);
    signal?.addEventListener("abort", () => setTimeout(resolve, GRACE_MS), {
      signal: answered.signal,
    });
    worker.postMessage(request);
  });
  answered.abort();
  return reply;
}

/** There are three queues, so that a large sample or a merge never delays the editor's messages. */
export const editorJobs: JobQueue = createJobQueue();
export const sampleJobs: JobQueue = createJobQueue();
export const taskJobs: JobQueue = createJobQueue();
