import { joinChunks } from "../../encodings/chunks.ts";
import type { Registry } from "../../language/entry.ts";
import type { Host, InputFile, OpenFile } from "../inspect/input-file.ts";
import type { InspectOptions } from "../inspect/inspector.ts";
import { type FileRecord, type Scan, warningsOf } from "../record.ts";
import { createLocator, type FileFinder, type Located } from "./locate.ts";
import { createReader, hasChecksum } from "./read-reported.ts";
import { mergedRecord, Parents, theirRecord } from "./records.ts";
import type { Enrichment, ReportedFile } from "./report.ts";
import { ReportFile } from "./report-file.ts";
import { rewriteReport } from "./rewrite-report.ts";
import { isBroken, type Miss, type Tally } from "./tally.ts";
import { createJudge } from "./verdict.ts";

export interface EnrichJob {
  readonly registry: Registry;
  readonly scan: Scan;
  /** With a `hash`, every file is read for which the report has no such checksum. */
  readonly options: InspectOptions;
  /** A checksum of the report's will do in any algorithm. */
  readonly takesAnyChecksum?: boolean;
  readonly host: Host;
  readonly finder: FileFinder;
  /** Told what becomes of each file. */
  readonly tally: Tally;
  /** Told of each file before it is read. */
  onFound?(file: InputFile): void;
  /** Given one record for each file of the report, members included, and none for a folder. */
  onRecord?(record: FileRecord): void;
}

const BATCH_LENGTH = 64 * 1024;

/**
 * The bytes of a report of DROID's or siegfried's, with our answers where they are better.
 * @throws ReportError if it is no such report, or NoFileFound before the last piece.
 */
export function* enrichReport(input: OpenFile, job: EnrichJob): Generator<Uint8Array> {
  const { scan, tally } = job;
  const report = new ReportFile(input);
  const improve = createImprover(job);
  const enrichment: Enrichment = {
    scan,
    improve(file) {
      const record = improve(file);
      return record && respelled(record, (text) => report.spell(text));
    },
    passOver: (kind, text) => tally.passOver(kind, text),
    reread: () => report.reread(),
  };
  let [mark, batch] = [report.mark, ""];
  for (const piece of rewriteReport(report.chunks(), enrichment)) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield joinChunks([mark, report.encode(batch)]);
    [mark, batch] = [new Uint8Array(0), ""];
  }
  tally.refuseIfNoneFound();
  yield joinChunks([mark, report.encode(batch)]);
}

function createImprover(job: EnrichJob): Enrichment["improve"] {
  const { registry, options, tally, onRecord } = job;
  const judge = createJudge(registry, options.syntaxes);
  const locate = createLocator(job.finder);
  const read = createReader(registry, options, job.host);
  const parents = new Parents();

  const lacksChecksum = ({ checksum }: ReportedFile) =>
    options.hash !== undefined &&
    (job.takesAnyChecksum ? !checksum : checksum?.algorithm !== options.hash);
  const isWanted = (file: ReportedFile) =>
    file.size !== 0 && (judge.couldBeOurs(file.claims) || judge.isPromised(file.paths[0]));

  function find(file: ReportedFile): { located: Located; ours: FileRecord } | Miss {
    let miss: Miss = { kind: "missing" };
    for (const located of locate(file)) {
      if (located === "changed") {
        if (miss.kind === "missing") miss = { kind: "changed" };
        continue;
      }
      job.onFound?.(located.file);
      const ours = read(located, file);
      if (!("kind" in ours)) {
        if (!ours.mime) return { kind: "unread", cause: warningsOf(ours).join("; ") };
        return { located, ours: lacksChecksum(file) ? ours : { ...ours, hash: undefined } };
      }
      if (miss.kind === "missing") miss = ours;
    }
    return miss;
  }

  function skip(file: ReportedFile, miss: Miss): undefined {
    const record = theirRecord(file, miss);
    tally.miss(record.path, miss);
    onRecord?.(record);
  }

  return (listed) => {
    tally.listed++;
    const file = parents.withParent(listed);
    if (!isWanted(file) && !lacksChecksum(file)) {
      tally.pass(file.size === 0 ? "empty" : "of another format");
      return void onRecord?.(theirRecord(file));
    }
    const found = find(file);
    if ("kind" in found) return skip(file, found);
    const { located, ours } = found;
    const isBetter = judge.isBetter(ours, file.claims);
    const isBroad = judge.areBroad(file.claims);
    const foundAt = located.within === undefined ? located.file.path : ours.path;
    const record = mergedRecord(file, ours, { isBetter, isBroad, foundAt });
    if ((isBetter || isBroken(record)) && !hasChecksum(located, file, job.host))
      return skip(file, { kind: "changed" });
    tally.open(record);
    onRecord?.(record);
    if (!isBetter) return undefined;
    if (file.isFixed) {
      return void tally.warnOfFew(`${record.path}: its entry is incomplete, and stays as it is`);
    }
    tally.named++;
    return ours;
  };
}

function respelled(record: FileRecord, spell: (text: string) => string): FileRecord {
  const matches = record.matches.map((match) => ({
    ...match,
    name: spell(match.name),
    version: match.version && spell(match.version),
  }));
  // Only a finding's data needs respelling, since our own words are ASCII.
  const findings = JSON.parse(JSON.stringify(record.findings), (_, value) =>
    typeof value === "string" ? spell(value) : value,
  );
  return { ...record, matches, findings };
}
