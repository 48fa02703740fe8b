import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { builtinRegistry } from "../../builtin-registry.ts";
import { distFile } from "../dist-file.ts";
import type { FoundFile } from "../walk.ts";
import type { FileReport } from "./inspect.ts";
import type { WorkerSetup } from "./worker.ts";

/** Past this, the main thread cannot walk and print fast enough to feed more. */
const MAX_WORKERS = 7;
/** Enough that a worker is not idle while the main thread does a batch of its own. */
const BATCHES_PER_WORKER = 4;

/** Gives undefined if the worker died first. */
export type Answer = Promise<FileReport[] | undefined>;

export interface Pool {
  /** Hands files to a worker, unless all are busy or still starting. */
  offer(files: readonly FoundFile[]): Answer | undefined;
  close(): void;
}

/** A worker for each core but the main thread's. */
export function startPool({ registry, options }: Required<WorkerSetup>): Pool {
  const setup = registry === builtinRegistry ? { options } : { registry, options };
  const length = Math.min(MAX_WORKERS, availableParallelism() - 1);
  const members = Array.from({ length }, () => startMember(distFile("jsonid-worker.js"), setup));
  return {
    offer(files) {
      const [idlest] = members
        .filter((one) => one.isReady)
        .sort((a, b) => a.waiting.length - b.waiting.length);
      if (!idlest || idlest.waiting.length >= BATCHES_PER_WORKER) return undefined;
      idlest.worker.postMessage(files);
      return new Promise((resolve) => idlest.waiting.push(resolve));
    },
    close() {
      for (const { worker } of members) void worker.terminate();
    },
  };
}

function startMember(url: URL, workerData: WorkerSetup) {
  const waiting: ((reports?: FileReport[]) => void)[] = [];
  const member = { worker: new Worker(url, { workerData }), waiting, isReady: false };
  member.worker.on("message", (message: FileReport[] | "ready") => {
    if (message === "ready") member.isReady = true;
    else waiting.shift()?.(message);
  });
  member.worker.on("error", () => {
    member.isReady = false;
    for (const resolve of waiting.splice(0)) resolve();
  });
  return member;
}
