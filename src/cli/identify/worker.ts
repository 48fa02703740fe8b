import { parentPort, workerData } from "node:worker_threads";
import { builtinRegistry } from "../../builtin-registry.ts";
import { createInspector, type InspectOptions } from "../../collection/inspect/inspector.ts";
import type { Registry } from "../../language/entry.ts";
import { inputFile } from "../input-file.ts";
import { HOST } from "../platform.ts";
import type { FoundFile } from "../walk.ts";

export interface WorkerSetup {
  /** Absent for the built-in one, which is quicker to load than to copy. */
  readonly registry?: Registry;
  readonly options: InspectOptions;
}

if (parentPort) {
  const port = parentPort;
  const { registry = builtinRegistry, options } = workerData as WorkerSetup;
  const inspect = createInspector(registry, options, HOST);
  port.on("message", (files: FoundFile[]) =>
    port.postMessage(files.map((file) => inspect(inputFile(file)))),
  );
  port.postMessage("ready");
}
