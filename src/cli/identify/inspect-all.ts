import type { FileRecord } from "../../collection/record.ts";
import type { Registry } from "../../language/entry.ts";
import type { FoundFile } from "../walk.ts";
import { createInspector, type InspectOptions } from "./inspect.ts";
import { STDIN } from "./list-files.ts";
import type { Pool } from "./pool.ts";

const BATCH_SIZE = 32;
/** A worker must load and warm up first, so a shorter scan is faster without one. */
const SOLO_MS = 1000;
/** Bounds the results that wait in memory behind one slow file. */
const MAX_WAITING_BATCHES = 256;

interface Batch {
  isDone: boolean;
  readonly answer: FileRecord[] | Promise<FileRecord[]>;
}

/** Records of the files, in their own order, with every core once the scan has run for a while. */
export async function* inspectAll(
  files: Iterable<FoundFile>,
  registry: Registry,
  options: InspectOptions,
): AsyncGenerator<FileRecord[]> {
  const inspect = createInspector(registry, options);
  const startedAt = Date.now();
  const queue: Batch[] = [];
  let pool: Pool | undefined;
  try {
    for (const some of batchesOf(files)) {
      if (!pool && Date.now() - startedAt > SOLO_MS) {
        pool = (await import("./pool.ts")).startPool({ registry, options });
      }
      const answer = some.includes(STDIN) ? undefined : pool?.offer(some);
      const batch: Batch = { answer: answer ?? some.map(inspect), isDone: !answer };
      queue.push(batch);
      void answer?.then(() => Object.assign(batch, { isDone: true }));
      // Workers' messages arrive only between turns of the event loop.
      if (pool) await new Promise(setImmediate);
      while (queue[0]?.isDone || queue.length > MAX_WAITING_BATCHES) {
        yield await (queue.shift() as Batch).answer;
      }
    }
    for (const batch of queue) yield await batch.answer;
  } finally {
    pool?.close();
  }
}

function* batchesOf(files: Iterable<FoundFile>): Generator<FoundFile[]> {
  const batch: FoundFile[] = [];
  for (const file of files) if (batch.push(file) === BATCH_SIZE) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}
