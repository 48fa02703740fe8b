import { constants } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { enrichReport } from "../collection/enrich/enrich.ts";
import { type FileFinder, type SizedFile, stepsOf } from "../collection/enrich/locate.ts";
import { ReportError } from "../collection/enrich/report.ts";
import { bytesOf, hasStrayBytes } from "../collection/enrich/stray-bytes.ts";
import { NoFileFound, Tally } from "../collection/enrich/tally.ts";
import type { OpenFile } from "../collection/inspect/input-file.ts";
import type { InspectOptions } from "../collection/inspect/inspector.ts";
import type { Registry } from "../language/entry.ts";
import { attempt, Failure } from "./failure.ts";
import { scanOf } from "./identify/scan-of.ts";
import { inputFile, STDIN } from "./input-file.ts";
import { HOST } from "./platform.ts";
import { log } from "./report.ts";
import { foundFile, statsOf, toLocation } from "./walk.ts";
import { refuseToOverwrite, streamOutput } from "./write-output.ts";

export interface EnrichOptions extends InspectOptions {
  /** Where the scanned folder, or one above it, is now. */
  readonly root?: string;
  readonly output?: string;
}

/**
 * `jsonid --enrich`.
 * @throws Failure if it is no report of DROID's or siegfried's, or none of its files can be found.
 */
export async function enrich(
  registry: Registry,
  path: string,
  options: EnrichOptions,
): Promise<void> {
  const { root, output } = options;
  // Appending to the report would never end.
  refuseToOverwrite(output === undefined || output === "-" ? "/dev/stdout" : output, [path]);
  if (root !== undefined && !statsOf(root)?.isDirectory()) {
    throw new Failure(`--root ${root} is not a folder`);
  }
  const tally = new Tally((warning) => log(`warning: ${warning}`));
  const parts = enrichReport(openReport(path), {
    registry,
    options,
    tally,
    host: HOST,
    scan: await scanOf(registry, {}),
    finder: finderFor(root, dirname(path)),
    onFound: (file) => refuseToOverwrite(output, [file.path]),
  });
  try {
    await streamOutput(output, parts);
  } catch (error) {
    if (error instanceof ReportError) throw new Failure(`cannot enrich ${path}: ${error.message}`);
    if (!(error instanceof NoFileFound)) throw error;
    const cure =
      root === undefined
        ? "if they have moved, give their folder with --root"
        : `is ${root} the folder that was scanned?`;
    throw new Failure(`${error.message}: ${cure}`);
  }
  log(tally.summary());
}

/** It may be stdin or a FIFO, and stays open until the process ends. */
function openReport(path: string): OpenFile {
  const file = inputFile(path === "-" ? STDIN : { path, location: path }, constants.O_RDONLY);
  const open = attempt(`read ${path}`, file.open);
  return { ...open, read: (...range) => attempt(`read ${path}`, () => open.read(...range)) };
}

function finderFor(root: string | undefined, reportFolder: string): FileFinder {
  if (root !== undefined) return { fileUnderRoot: (steps) => fileAt(join(root, ...steps)) };
  return {
    *filesAt(path) {
      yield fileAt(path);
      if (!isAbsolute(path)) yield fileAt(join(reportFolder, ...stepsOf(path)));
    },
  };
}

function fileAt(path: string): SizedFile | undefined {
  const location = hasStrayBytes(path) ? toLocation(Buffer.from(bytesOf(path))) : path;
  const stats = statsOf(location);
  if (!stats?.isFile()) return undefined;
  return { file: inputFile(foundFile(location, stats)), size: stats.size };
}
