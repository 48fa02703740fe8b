import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { enrichReport } from "../../collection/enrich/enrich.ts";
import { ReportError, type ReportedFile } from "../../collection/enrich/report.ts";
import { createJudge } from "../../collection/enrich/verdict.ts";
import type { InspectOptions } from "../../collection/inspect/inspector.ts";
import type { FileRecord } from "../../collection/record.ts";
import type { Registry } from "../../language/entry.ts";
import { Failure } from "../failure.ts";
import { scanOf } from "../identify/scan-of.ts";
import { log } from "../report.ts";
import { refuseToOverwrite, streamOutput } from "../write-output.ts";
import { createLocator } from "./locate.ts";
import { createReader } from "./read-reported.ts";
import { ReportFile } from "./report-file.ts";
import { Tally } from "./tally.ts";

export interface EnrichOptions extends InspectOptions {
  readonly root?: string;
  readonly output?: string;
}

const BATCH_LENGTH = 64 * 1024;

/**
 * Writes a report of DROID's or siegfried's again, with our answers where they are better.
 * @throws Failure if it is no such report, or if none of its files can be found.
 */
export async function enrich(
  registry: Registry,
  path: string,
  options: EnrichOptions,
): Promise<void> {
  const { root, output } = options;
  // Appending to the report would never end.
  refuseToOverwrite(output === undefined || output === "-" ? "/dev/stdout" : output, [path]);
  if (root !== undefined && !(existsSync(root) && statSync(root).isDirectory())) {
    throw new Failure(`--root ${root} is not a folder`);
  }
  const scan = await scanOf(registry, {});
  const judge = createJudge(registry);
  const locate = createLocator({ root, reportFolder: dirname(path) });
  const reader = createReader(registry, options);
  const tally = new Tally();

  function betterRecord(file: ReportedFile): FileRecord | undefined {
    tally.listed++;
    if (file.size === 0 || !judge.couldBeOurs(file.claims)) return undefined;
    const located = locate(file);
    if (typeof located === "string") return tally.skip(file, located);
    refuseToOverwrite(output, [located.file.path]);
    const record = reader.recordOf(located, file);
    if (typeof record === "string") return tally.skip(file, record);
    if (!record.mime) return tally.skip(file, "unread", record.warnings.join("; "));
    tally.opened++;
    // The row is of the compressed bytes, and what they hold is another file.
    if (record.compression || !judge.isBetter(record, file.claims)) return undefined;
    if (!reader.hasChecksum(located, file)) return tally.skip(file, "changed");
    tally.named++;
    return record;
  }

  function* parts(): Generator<Uint8Array> {
    const report = new ReportFile(path);
    const improve = (file: ReportedFile) => {
      const record = betterRecord(file);
      return record && respelled(record, (text) => report.spell(text));
    };
    let [mark, batch] = [report.mark, ""];
    for (const piece of enrichReport(report.chunks(), {
      scan,
      improve,
      reread: () => report.reread(),
    })) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      yield Buffer.concat([mark, report.encode(batch)]);
      [mark, batch] = [Buffer.alloc(0), ""];
    }
    tally.refuseIfNoneFound(root);
    yield Buffer.concat([mark, report.encode(batch)]);
  }

  try {
    await streamOutput(output, parts());
  } catch (error) {
    throw error instanceof ReportError
      ? new Failure(`cannot enrich ${path}: ${error.message}`)
      : error;
  }
  log(tally.summary());
}

function respelled(record: FileRecord, spell: (text: string) => string): FileRecord {
  const matches = record.matches.map((match) => ({
    ...match,
    name: spell(match.name),
    version: match.version && spell(match.version),
  }));
  return { ...record, matches, warnings: record.warnings.map(spell) };
}
