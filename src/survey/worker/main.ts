// The page's worker. All reading happens here, so that the page itself only draws.
import "../../browser/no-eval.ts";
import type { NamedFile } from "../../browser/read-file.ts";
import { serveJobs } from "../../browser/serve-jobs.ts";
import { mergeSignatures } from "./merge-signatures.ts";
import { type SurveyOptions, survey } from "./survey.ts";

const received: NamedFile[] = [];

const JOBS = {
  /** Files come a few at a time, since copying thousands to a worker would stall the page. */
  receive(files: NamedFile[], from: number): void {
    received.splice(from, Infinity, ...files);
  },
  survey: (unreadable: string[], options: SurveyOptions) =>
    survey({ files: received.splice(0), unreadable }, options),
  mergeSignatures,
};

export type Jobs = typeof JOBS;

serveJobs(JOBS);
