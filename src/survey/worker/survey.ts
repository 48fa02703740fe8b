import type { Dropped } from "../../browser/dropped-files.ts";
import type { NamedFile } from "../../browser/read-file.ts";
import { builtinRegistry as registry } from "../../builtin-registry.ts";
import { createFormatter } from "../../collection/formats.ts";
import { groupsOf } from "../../collection/groups/groups.ts";
import type { InputFile } from "../../collection/inspect/input-file.ts";
import { createInspector } from "../../collection/inspect/inspector.ts";
import type { Advice } from "../../collection/page/advice.ts";
import type { Census } from "../../collection/page/census.ts";
import { renderReport } from "../../collection/page/render-report.ts";
import { type FileRecord, type Scan, warningOf } from "../../collection/record.ts";
import { registryDigest } from "../../collection/registry-digest.ts";
import { Study } from "../../collection/study.ts";
import { type Enriched, enrichFrom } from "./enrich-report.ts";
import { HOST, inputFile, PACKING, REFUSED } from "./host.ts";
import { noteProgress } from "./progress.ts";

export interface SurveyOptions {
  /** What the report is about: the folders or files that were given. */
  readonly subjects: readonly string[];
  /** What the browser may have left out of them. */
  readonly caveat: string;
  readonly archives: boolean;
  readonly checksums: boolean;
  /** DROID's or siegfried's. It then says which files there are. */
  readonly report?: File;
}

export interface Results {
  readonly page: Blob;
  /** A row for each file, or the other tool's report with our answers in it. */
  readonly list: { readonly csv: Blob } | Enriched;
  readonly count: number;
  readonly unreadCount: number;
  /** The first `UNREAD_NAMED` of the unread files. */
  readonly unread: readonly { readonly path: string; readonly cause?: string }[];
}

const UNREAD_NAMED = 100;

const ADVICE: Advice = {
  toEnrich: "give it to the survey page together with the folder",
  toSeekDuplicates: "Tick “Find duplicates” on the survey page, and start again.",
  toDraft: "",
  listOfGaps: "the rows of the survey's spreadsheet",
};

/** As `jsonid --report`, with `--format csv` or with `--enrich`. */
export function survey(
  given: Dropped,
  { subjects, caveat, archives, checksums, report }: SurveyOptions,
): Results {
  const study = new Study({ packing: PACKING });
  const scan: Scan = {
    hash: checksums ? "sha256" : undefined,
    registryDigest: registryDigest(registry),
  };
  const options = { hash: scan.hash, outlines: study.needs.outlines };
  const unread: Results["unread"][number][] = [];
  let [done, unreadCount] = [0, 0];

  const inputOf = (each: NamedFile) =>
    inputFile(each, (part) => noteProgress({ done, path: each.name, part }));

  function add(found: FileRecord): void {
    const record = withoutFlags(found);
    study.add(record, record.path);
    if (record.parent === undefined) done++;
    if (record.mime || ++unreadCount > UNREAD_NAMED) return;
    unread.push({ path: record.path, cause: warningOf(record) });
  }

  function listFiles(): Blob {
    const inspect = createInspector(registry, { ...options, archives }, HOST);
    const formatter = createFormatter({ format: "csv" }, scan, 0);
    // Without a byte order mark, Excel does not read it as UTF-8.
    const rows = [`\ufeff${formatter.header}`];
    for (const file of inWalkOrder([
      ...given.files.map(inputOf),
      ...given.unreadable.map(refused),
    ])) {
      for (const record of inspect.withMembers(file, inspect(file))) {
        add(record);
        rows.push(formatter.row(record));
      }
    }
    return new Blob([rows.join("")], { type: "text/csv" });
  }

  const job = { registry, scan, options, host: HOST, takesAnyChecksum: true, onRecord: add };
  const list = report ? enrichFrom(report, given.files, inputOf, job) : { csv: listFiles() };
  const census = study.census as Census;
  const page = renderReport(census, {
    groups: groupsOf(study.unnamed.all()),
    advice: ADVICE,
    caveat: report ? undefined : caveat,
    paths: report ? [report.name] : subjects,
    scan,
    date: new Date(),
  });
  return {
    page: new Blob([page], { type: "text/html" }),
    list,
    count: census.count,
    unreadCount,
    unread,
  };
}

/** `path` is one that the browser listed, but would not open. */
function refused(path: string): InputFile {
  const isFolder = path.endsWith("/");
  const problem = `${isFolder ? "cannot list this folder" : "cannot read"}: ${REFUSED}`;
  const open = () => {
    throw new Error(REFUSED);
  };
  return { path: isFolder ? path.slice(0, -1) : path, problem, isFolder, open };
}

/** By name within each folder, as the command goes. */
function inWalkOrder(files: readonly InputFile[]): InputFile[] {
  return files
    .map((file) => ({ file, key: file.path.replaceAll("/", "\0") }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ file }) => file);
}

function withoutFlags(record: FileRecord): FileRecord {
  if (record.findings.length === 0) return record;
  return { ...record, findings: record.findings.map((each) => ({ ...each, hidesFlag: true })) };
}
