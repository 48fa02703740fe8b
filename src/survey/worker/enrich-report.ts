import type { NamedFile } from "../../browser/read-file.ts";
import { type EnrichJob, enrichReport } from "../../collection/enrich/enrich.ts";
import { NoFileFound, Tally } from "../../collection/enrich/tally.ts";
import type { InputFile } from "../../collection/inspect/input-file.ts";
import { findRoot } from "./find-root.ts";
import { openFile } from "./host.ts";

export interface Enriched {
  readonly content: Blob;
  /** The files in the report, and those of them that have a better answer now. */
  readonly listed: number;
  readonly named: number;
  /** Of the files that had to be read, how many were not found, and how many have changed. */
  readonly missing: number;
  readonly changed: number;
}

type Job = Omit<EnrichJob, "finder" | "tally">;

/** As `jsonid --enrich` with `--root`. */
export function enrichFrom(
  report: File,
  files: readonly NamedFile[],
  inputOf: (file: NamedFile) => InputFile,
  job: Job,
): Enriched {
  const byPath = new Map(files.map((each) => [each.name, each]));
  const tally = new Tally(() => {});
  try {
    const root = findRoot(openFile(report), files, job.scan);
    const fileUnderRoot = (steps: readonly string[]) => {
      const found = byPath.get(root + steps.filter((step) => step && step !== ".").join("/"));
      return found && { file: inputOf(found), size: found.file.size };
    };
    const parts = enrichReport(openFile(report), { ...job, tally, finder: { fileUnderRoot } });
    const content = new Blob([...parts] as BlobPart[]);
    const { listed, named } = tally;
    return {
      content,
      listed,
      named,
      missing: tally.missed("missing"),
      changed: tally.missed("changed"),
    };
  } catch (error) {
    const { message } = error as Error;
    throw new Error(
      error instanceof NoFileFound
        ? `${message}. Choose the folder that ${report.name} was made from`
        : `the report ${report.name} cannot be used: ${message}`,
    );
  }
}
