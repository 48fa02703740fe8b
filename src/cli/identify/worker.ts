import { parentPort, workerData } from "node:worker_threads";
import type { Registry } from "../../language/entry.ts";
import type { FoundFile } from "../walk.ts";
import { createInspector, type InspectOptions } from "./inspect.ts";

export interface WorkerSetup {
  readonly registry: Registry;
  readonly options: InspectOptions;
}

/** The bundler gives this module a file of its own, as long as it is imported only dynamically. */
export const WORKER_URL: URL = new URL(import.meta.url);

if (parentPort) {
  const port = parentPort;
  const { registry, options } = workerData as WorkerSetup;
  const inspect = createInspector(registry, options);
  port.on("message", (files: FoundFile[]) => port.postMessage(files.map(inspect)));
  port.postMessage("ready");
}
