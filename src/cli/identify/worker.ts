import { parentPort, workerData } from "node:worker_threads";
import { builtinRegistry } from "../../builtin-registry.ts";
import type { Registry } from "../../language/entry.ts";
import type { FoundFile } from "../walk.ts";
import { createInspector, type InspectOptions } from "./inspect.ts";

export interface WorkerSetup {
  /** Absent for the built-in one, which is quicker to load than to copy. */
  readonly registry?: Registry;
  readonly options: InspectOptions;
}

if (parentPort) {
  const port = parentPort;
  const { registry = builtinRegistry, options } = workerData as WorkerSetup;
  const inspect = createInspector(registry, options);
  port.on("message", (files: FoundFile[]) => port.postMessage(files.map(inspect)));
  port.postMessage("ready");
}
