// The page's worker. Everything that parses, compiles or reads a file runs here, so that the page
// itself only draws.
import "../../browser/no-eval.ts";
import { serveJobs } from "../../browser/serve-jobs.ts";
import { checkPattern, explainPattern } from "./check-pattern.ts";
import { describeOfficial, exportPattern } from "./export-pattern.ts";
import { inferPattern, keysIn } from "./infer-pattern.ts";
import { judgeSample } from "./judge-sample.ts";
import { rewritePattern } from "./rewrite-pattern.ts";

const JOBS = {
  checkPattern,
  explainPattern,
  rewritePattern,
  judgeSample,
  inferPattern,
  keysIn,
  describeOfficial,
  exportPattern,
};

export type Jobs = typeof JOBS;

serveJobs(JOBS);
