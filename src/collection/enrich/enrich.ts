import { joinChunks } from "../../encodings/chunks.ts";
import type { Registry } from "../../language/entry.ts";
import type { Host, InputFile, OpenFile } from "../inspect/input-file.ts";
import type { InspectOptions } from "../inspect/inspector.ts";
import { type FileRecord, type Scan, warningsOf } from "../record.ts";
import { createLocator, type FileFinder } from "./locate.ts";
import { createReader, hasChecksum } from "./read-reported.ts";
import type { ReportedFile } from "./report.ts";
import { ReportFile } from "./report-file.ts";
import { rewriteReport } from "./rewrite-report.ts";
import type { Tally } from "./tally.ts";
import { createJudge } from "./verdict.ts";

export interface EnrichJob {
  readonly registry: Registry;
  readonly scan: Scan;
  readonly options: InspectOptions;
  readonly host: Host;
  readonly finder: FileFinder;
  /** Told what becomes of each file. */
  readonly tally: Tally;
  /** Told of each file before it is read. */
  onFound?(file: InputFile): void;
}

const BATCH_LENGTH = 64 * 1024;

/**
 * The bytes of a report of DROID's or siegfried's, with our answers where they are better.
 * @throws ReportError if it is no such report, or NoFileFound before the last piece.
 */
export function* enrichReport(input: OpenFile, job: EnrichJob): Generator<Uint8Array> {
  const { registry, scan, tally } = job;
  const judge = createJudge(registry);
  const locate = createLocator(job.finder);
  const read = createReader(registry, job.options, job.host);
  const report = new ReportFile(input);

  function improve(file: ReportedFile): FileRecord | undefined {
    tally.listed++;
    if (file.size === 0 || !judge.couldBeOurs(file.claims)) return undefined;
    const located = locate(file);
    if (typeof located === "string") return tally.skip(file, located);
    job.onFound?.(located.file);
    const record = read(located, file);
    if (typeof record === "string") return tally.skip(file, record);
    if (!record.mime) return tally.skip(file, "unread", warningsOf(record).join("; "));
    tally.opened++;
    // The row is of the compressed bytes, and what they hold is another file.
    if (record.compression || !judge.isBetter(record, file.claims)) return undefined;
    if (!hasChecksum(located, file, job.host)) return tally.skip(file, "changed");
    tally.named++;
    return respelled(record, (text) => report.spell(text));
  }

  let [mark, batch] = [report.mark, ""];
  const reread = () => report.reread();
  for (const piece of rewriteReport(report.chunks(), { scan, improve, reread })) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield joinChunks([mark, report.encode(batch)]);
    [mark, batch] = [new Uint8Array(0), ""];
  }
  tally.refuseIfNoneFound();
  yield joinChunks([mark, report.encode(batch)]);
}

function respelled(record: FileRecord, spell: (text: string) => string): FileRecord {
  const matches = record.matches.map((match) => ({
    ...match,
    name: spell(match.name),
    version: match.version && spell(match.version),
  }));
  // The words round a finding's data are ASCII, which every report can hold.
  const findings = JSON.parse(JSON.stringify(record.findings), (_, value) =>
    typeof value === "string" ? spell(value) : value,
  );
  return { ...record, matches, findings };
}
