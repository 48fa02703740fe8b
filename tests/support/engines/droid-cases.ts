import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runDroidJobs } from "./droid.ts";

/**
 * Runs a table of small cases, each `{ xml, contents, maxBytes }`, in one DROID. Gives for each case
 * the PUIDs of each of its contents.
 */
export function runDroidCases(cases) {
  const folder = mkdtempSync(join(tmpdir(), "droid-cases-"));
  const saved = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  try {
    const jobs = cases.map(({ xml, contents, maxBytes }, at) => ({
      xmlPath: saved(`${at}.xml`, xml),
      files: contents.map((content, index) => saved(`${at}-${index}`, content)),
      maxBytes,
    }));
    return runDroidJobs(jobs).map((answers) => [...answers.values()]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
