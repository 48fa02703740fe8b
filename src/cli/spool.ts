import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Spool } from "../collection/premis.ts";
import { attempt } from "./failure.ts";

const BATCH_LENGTH = 1024 * 1024;

/** Past a batch, lines go to a temporary file that has no name, so that nothing can leave it behind. */
export function createSpool(): Spool {
  const folder = tmpdir();
  const using = <Result>(step: () => Result) => attempt(`use a temporary file in ${folder}`, step);
  const sizes: number[] = [];
  let descriptor: number | undefined;
  let batch = "";

  function store(): void {
    if (descriptor === undefined) {
      const path = join(folder, `jsonid-${crypto.randomUUID()}.tmp`);
      descriptor = openSync(path, "wx+", 0o600);
      unlinkSync(path);
    }
    const bytes = Buffer.from(batch);
    writeFileSync(descriptor, bytes);
    sizes.push(bytes.length);
    batch = "";
  }

  return {
    add(line) {
      batch += `${line}\n`;
      if (batch.length >= BATCH_LENGTH) using(store);
    },
    *lines() {
      let position = 0;
      for (const size of sizes) {
        const bytes = Buffer.alloc(size);
        position += using(() => readSync(descriptor as number, bytes, 0, size, position));
        yield* linesOf(bytes.toString());
      }
      if (descriptor !== undefined) closeSync(descriptor);
      yield* linesOf(batch);
    },
  };
}

function linesOf(batch: string): string[] {
  return batch.split("\n").slice(0, -1);
}
