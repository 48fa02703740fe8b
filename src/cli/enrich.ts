import { constants } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { enrichReport } from "../collection/enrich/enrich.ts";
import { type FileFinder, type SizedFile, stepsOf } from "../collection/enrich/locate.ts";
import { ReportError } from "../collection/enrich/report.ts";
import { NoFileFound, Tally } from "../collection/enrich/tally.ts";
import { footerParts } from "../collection/formats.ts";
import type { OpenFile } from "../collection/inspect/input-file.ts";
import type { FileRecord } from "../collection/record.ts";
import type { Registry } from "../language/entry.ts";
import { isSamePath } from "./collection/check-targets.ts";
import { attempt, Failure } from "./failure.ts";
import { formatterFor, type IdentifyOptions } from "./identify/identify-paths.ts";
import { scanOf } from "./identify/scan-of.ts";
import { inputFile, STDIN } from "./input-file.ts";
import { HOST } from "./platform.ts";
import { log } from "./report.ts";
import { writeStdout } from "./stdio.ts";
import { foundFile, locationOf, statsOf } from "./walk.ts";
import { refuseToOverwrite, streamOutput } from "./write-output.ts";

export interface EnrichOptions extends IdentifyOptions {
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
  if (output !== undefined && options.report && isSamePath(output, options.report)) {
    throw new Failure(`-o and --report both name ${output}: give each a file of its own`);
  }
  if (root !== undefined && !statsOf(root)?.isDirectory()) {
    throw new Failure(`--root ${root} is not a folder`);
  }
  const isStudied = options.report !== undefined || options.discover !== undefined;
  const studies = isStudied ? await import("./collection/study.ts") : undefined;
  const study = studies?.startStudy([path], options);
  const isPremis = options.format === "premis";
  const hash = options.hash ?? (isPremis ? "sha256" : undefined);
  const formatter =
    options.summary || isPremis
      ? await formatterFor(registry, [], { ...options, hash })
      : undefined;
  const tally = new Tally((warning) => log(`warning: ${warning}`));
  let rows = formatter?.header ?? "";
  const onRecord = (record: FileRecord) => {
    study?.add(record, record.path);
    rows += formatter?.row(record) ?? "";
  };
  const enriched = enrichReport(openReport(path), {
    registry,
    options: { ...options, hash, outlines: study?.needs.outlines },
    takesAnyChecksum: options.hash === undefined,
    tally,
    host: HOST,
    scan: await scanOf(registry, { ids: options.ids }),
    finder: finderFor(root, dirname(path)),
    onFound: (file) => refuseToOverwrite(output, [file.path]),
    onRecord: study || formatter ? onRecord : undefined,
  });

  /** What the formatter writes, in place of the enriched report. */
  function* formatted(): Generator<string> {
    for (const _ of enriched) {
      yield rows;
      rows = "";
    }
    if (formatter) yield* footerParts(formatter);
  }

  const isReplaced = isPremis || (formatter && (output === undefined || output === "-"));
  try {
    await streamOutput(output, isReplaced ? formatted() : enriched);
  } catch (error) {
    if (error instanceof ReportError) throw new Failure(`cannot enrich ${path}: ${error.message}`);
    if (!(error instanceof NoFileFound)) throw error;
    const cure =
      root === undefined
        ? "if they have moved, give their folder with --root"
        : `is ${root} the folder that was scanned?`;
    throw new Failure(`${error.message}: ${cure}`);
  }
  if (formatter && !isReplaced) for (const part of footerParts(formatter)) writeStdout(part);
  if (study) await studies?.finishStudy(study, registry, [path], { ...options, hash });
  log(tally.summary());
}

/** It may be stdin or a FIFO, and stays open until the process ends. */
function openReport(path: string): OpenFile {
  const file = inputFile(
    path === "-" ? STDIN : { path, location: locationOf(path) },
    constants.O_RDONLY,
  );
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
  const location = locationOf(path);
  const stats = statsOf(location);
  if (!stats?.isFile()) return undefined;
  return { file: inputFile(foundFile(location, stats)), size: stats.size };
}
