import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { builtinRegistry } from "../../builtin-registry.ts";
import { type FileRecord, unreadByError } from "../../collection/record.ts";
import { distFile } from "../dist-file.ts";
import type { FoundFile } from "../walk.ts";
import type { WorkerSetup } from "./worker.ts";

/** Past this, the main thread cannot walk and print fast enough to feed more. */
const MAX_WORKERS = 7;
/** Enough that a worker is not idle while the main thread does a batch of its own. */
const BATCHES_PER_WORKER = 4;

export interface Pool {
  /** Hands files to a worker, unless all are busy or still starting. */
  offer(files: readonly FoundFile[]): Promise<FileRecord[]> | undefined;
  close(): void;
}

/** A worker for each core but the main thread's. */
export function startPool({ registry, options }: Required<WorkerSetup>): Pool {
  const workerData = registry === builtinRegistry ? { options } : { registry, options };
  const length = Math.min(MAX_WORKERS, availableParallelism() - 1);
  const start = () => new Worker(distFile("jsonid-worker.js"), { workerData });
  const workers = Array.from({ length }, () => new PoolWorker(start));
  return {
    offer(files) {
      const [idlest] = workers
        .filter((one) => one.isReady)
        .sort((a, b) => a.jobs.length - b.jobs.length);
      return idlest && idlest.jobs.length < BATCHES_PER_WORKER ? idlest.ask(files) : undefined;
    },
    close() {
      for (const { worker } of workers) void worker?.terminate();
    },
  };
}

interface Job {
  readonly files: readonly FoundFile[];
  resolve(records: FileRecord[] | Promise<FileRecord[]>): void;
}

/** A worker that is replaced when it dies, so that a file which kills it costs that file only. */
export class PoolWorker {
  isReady = false;
  worker: Worker | undefined;
  readonly jobs: Job[] = [];
  private readonly start: () => Worker;

  constructor(start: () => Worker) {
    this.start = start;
    this.worker = this.spawn();
  }

  ask(files: readonly FoundFile[]): Promise<FileRecord[]> {
    this.worker ??= this.spawn();
    this.worker.postMessage(files);
    return new Promise((resolve) => this.jobs.push({ files, resolve }));
  }

  private spawn(): Worker {
    return (
      this.start()
        .on("message", (message: FileRecord[] | "ready") => {
          if (message === "ready") this.isReady = true;
          else this.jobs.shift()?.resolve(message);
        })
        // Answers that it gave before it died may arrive after the error, but not after the exit.
        .once("error", (error) => this.worker?.once("exit", () => this.recover(error)))
    );
  }

  /** The first job was the fatal one. Its files are tried singly, to find which is to blame. */
  private recover(error: unknown): void {
    this.worker = undefined;
    this.isReady = false;
    for (const [index, { files, resolve }] of this.jobs.splice(0).entries()) {
      if (index > 0) resolve(this.ask(files));
      else if (files.length === 1) resolve(files.map(({ path }) => unreadByError(path, error)));
      else resolve(Promise.all(files.map((file) => this.ask([file]))).then((all) => all.flat()));
    }
  }
}
