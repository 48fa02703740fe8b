import { createInspector, type InspectOptions } from "../../collection/inspect/inspector.ts";
import type { FileRecord } from "../../collection/record.ts";
import type { Registry } from "../../language/entry.ts";
import { inputFile, STDIN } from "../input-file.ts";
import { HOST } from "../platform.ts";
import type { FoundFile } from "../walk.ts";
import type { Pool } from "./pool.ts";

const BATCH_SIZE = 32;
/** A worker must load and warm up first, so a shorter scan is faster without one. */
const SOLO_MS = 1000;
/** Bounds the results that wait in memory behind one slow file. */
const MAX_WAITING_BATCHES = 256;

interface Batch {
  isDone: boolean;
  readonly files: readonly FoundFile[];
  readonly answer: FileRecord[] | Promise<FileRecord[]>;
}

/** Records of the files, in their own order, with every core once the scan has run for a while. */
export async function* inspectAll(
  files: Iterable<FoundFile>,
  registry: Registry,
  options: InspectOptions,
): AsyncGenerator<FileRecord[]> {
  const inspect = createInspector(registry, options, HOST);
  const startedAt = Date.now();
  const queue: Batch[] = [];
  let pool: Pool | undefined;

  /** Members are read on this thread, as they are printed, since they may be too many to hold. */
  async function* recordsOf({ files, answer }: Batch): AsyncGenerator<FileRecord[]> {
    const records = await answer;
    if (!options.archives) return yield records;
    for (const [at, record] of records.entries()) {
      for (const some of batchesOf(
        inspect.withMembers(inputFile(files[at] as FoundFile), record),
      )) {
        yield some;
        // Node frees the zlib stream of a damaged member only between turns of the event loop.
        if (record.archive) await new Promise(setImmediate);
      }
    }
  }

  try {
    for (const some of batchesOf(files)) {
      if (!pool && Date.now() - startedAt > SOLO_MS) {
        pool = (await import("./pool.ts")).startPool({ registry, options });
      }
      const answer = some.includes(STDIN) ? undefined : pool?.offer(some);
      const batch: Batch = {
        files: some,
        answer: answer ?? some.map((file) => inspect(inputFile(file))),
        isDone: !answer,
      };
      queue.push(batch);
      void answer?.then(() => Object.assign(batch, { isDone: true }));
      // Workers' messages arrive only between turns of the event loop.
      if (pool) await new Promise(setImmediate);
      while (queue[0]?.isDone || queue.length > MAX_WAITING_BATCHES) {
        yield* recordsOf(queue.shift() as Batch);
      }
    }
    for (const batch of queue) yield* recordsOf(batch);
  } finally {
    pool?.close();
  }
}

function* batchesOf<Item>(items: Iterable<Item>): Generator<Item[]> {
  const batch: Item[] = [];
  for (const item of items) if (batch.push(item) === BATCH_SIZE) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}
