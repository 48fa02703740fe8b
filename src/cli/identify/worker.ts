import { parentPort, workerData } from "node:worker_threads";
import type { Registry } from "../../language/entry.ts";
import type { FoundFile } from "../walk.ts";
import { createInspector, type InspectOptions } from "./inspect.ts";

export interface WorkerSetup {
  readonly registry: Registry;
  readonly options: InspectOptions;
}

if (parentPort) {
  const port = parentPort;
  const { registry, options } = workerData as WorkerSetup;
  const inspect = createInspector(registry, options);
  port.on("message", (files: FoundFile[]) => port.postMessage(files.map(inspect)));
  port.postMessage("ready");
}
