import type { Registry } from "../../language/entry.ts";
import { nameIn } from "../../language/names.ts";
import type { ReadOptions } from "../../runtime/content.ts";
import { DEFAULT_LIMITS } from "../../runtime/limits.ts";
import { LOADED_LIBRARIES } from "../../runtime/loaded-libraries.ts";
import { createSourceIdentifier, type Identification } from "../../runtime/source-identifier.ts";
import { causeOf } from "../failure.ts";
import type { FoundFile } from "../walk.ts";
import { extensionWarning } from "./extension-warning.ts";
import { type Read, readFile, readStdin } from "./read-file.ts";

export interface InspectOptions extends ReadOptions {
  /** Report every match, whatever its priority. */
  readonly all?: boolean;
  readonly language?: string;
}

export interface ReportedMatch {
  readonly id: string;
  readonly name: string;
  readonly version?: string;
  readonly puid?: string;
  readonly basis: readonly string[];
}

/** All that is said of one file, as plain data. One that could not be read has no `mime`. */
export interface FileReport
  extends Partial<Pick<Identification, "syntax" | "charset" | "compression" | "mime">> {
  readonly path: string;
  readonly size?: number;
  readonly matches: readonly ReportedMatch[];
  /** What went wrong. */
  readonly warnings: readonly string[];
  /** What is only odd: the file is identified, but has another format's extension. */
  readonly remark?: string;
}

export type Inspect = (file: FoundFile) => FileReport;

export function createInspector(registry: Registry, options: InspectOptions): Inspect {
  const identify = createSourceIdentifier(registry, options, LOADED_LIBRARIES);
  const maxSize = options.limits?.maxSize ?? DEFAULT_LIMITS.maxSize;

  function reportOn(path: string, { result, size }: Read<Identification>): FileReport {
    const { syntax, charset, compression, mime } = result;
    const matches = (options.all ? result.allMatches : result.matches).map(
      ({ entry, version, basis }) => {
        const name = options.language ? nameIn(entry, options.language) : entry.name;
        return { id: entry.id, name, version, puid: entry.puid, basis };
      },
    );
    const oddity = extensionWarning(path, result, registry);
    const remark = syntax && oddity;
    const isUnexplained = !syntax && oddity && result.warnings.length === 0;
    const warnings = isUnexplained ? [oddity] : result.warnings;
    return { path, size, syntax, charset, compression, mime, matches, warnings, remark };
  }

  return ({ path, location, problem }) => {
    if (problem) return { path, matches: [], warnings: [problem] };
    // Most files are turned down by an exception, and recording its stack costs more than the read.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      return reportOn(path, location ? readFile(location, identify) : readStdin(maxSize, identify));
    } catch (error) {
      // Even a fault of our own must cost one file, and not a scan of millions.
      return { path, matches: [], warnings: [`cannot read: ${causeOf(error)}`] };
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  };
}
