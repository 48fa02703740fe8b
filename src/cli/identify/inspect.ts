import { basename } from "node:path";
import {
  type FileRecord,
  type RecordOptions,
  recordOf,
  unreadRecord,
} from "../../collection/record.ts";
import type { Registry } from "../../language/entry.ts";
import { createIdentifier } from "../../runtime/identifier.ts";
import { DEFAULT_LIMITS } from "../../runtime/limits.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { causeOf } from "../failure.ts";
import { NODE } from "../platform.ts";
import type { FoundFile } from "../walk.ts";
import { readFile, readStdin } from "./read-file.ts";

export type InspectOptions = ReadOptions & RecordOptions;

export function createInspector(
  registry: Registry,
  options: InspectOptions,
): (file: FoundFile) => FileRecord {
  const { identify } = createIdentifier(registry, { ...options, platform: NODE });
  const maxSize = options.limits?.maxSize ?? DEFAULT_LIMITS.maxSize;
  return ({ path, location, problem }) => {
    if (problem) return unreadRecord(path, problem);
    // Most files are turned down by an exception, and recording its stack costs more than the read.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      const { result, ...facts } = location
        ? readFile(location, identify, options.hash)
        : readStdin(maxSize, identify, options.hash);
      return recordOf({ path, name: basename(path), ...facts }, result, registry, options);
    } catch (error) {
      // Even a fault of our own must cost one file, and not a scan of millions.
      return unreadRecord(path, `cannot read: ${causeOf(error)}`);
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  };
}
