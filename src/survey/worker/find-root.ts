// A report's paths are those of another time, and often of another computer. The files themselves
// show which of the given folders they lead into, so nobody has to say.
import type { NamedFile } from "../../browser/read-file.ts";
import { stepsOf } from "../../collection/enrich/locate.ts";
import type { Enrichment, ReportedFile } from "../../collection/enrich/report.ts";
import { ReportFile } from "../../collection/enrich/report-file.ts";
import { rewriteReport } from "../../collection/enrich/rewrite-report.ts";
import type { OpenFile } from "../../collection/inspect/input-file.ts";
import type { Scan } from "../../collection/record.ts";

const ENOUGH_WITNESSES = 1000;
/** A name that is this common says little, and would cost much. */
const MOST_NAMESAKES = 50;

/**
 * The start of the given paths, such as `drive/2024/`, after which they agree best with the report's.
 * @throws ReportError
 */
export function findRoot(report: OpenFile, files: readonly NamedFile[], scan: Scan): string {
  const byName = new Map<string, NamedFile[]>();
  for (const each of files) {
    const name = each.file.name.normalize();
    const namesakes = byName.get(name) ?? [];
    if (namesakes.length < MOST_NAMESAKES) byName.set(name, [...namesakes, each]);
  }
  const votes = new Map<string, number>();
  let witnesses = 0;

  function vote({ paths, size }: ReportedFile): undefined {
    const old = stepsOf(paths[0].normalize());
    const namesakes = byName.get(old.at(-1) ?? "") ?? [];
    const alike = namesakes.filter(({ file }) => size === undefined || file.size === size);
    if (alike.length > 0) witnesses++;
    for (const { name } of alike) {
      const steps = name.split("/");
      const shared = sharedAtEnd(steps, old);
      const root = [...steps.slice(0, -shared), ""].join("/");
      votes.set(root, (votes.get(root) ?? 0) + shared);
    }
  }

  const reading: Enrichment = { scan, improve: vote, passOver() {}, reread: () => [] };
  for (const _ of rewriteReport(new ReportFile(report).chunks(), reading)) {
    if (witnesses >= ENOUGH_WITNESSES) break;
  }
  const [best] = [...votes].sort((a, b) => b[1] - a[1]);
  // A report may list only archives' members, or files that have changed.
  return best?.[0] ?? topFolderOf(files[0]?.name ?? "");
}

function topFolderOf(path: string): string {
  return path.slice(0, path.indexOf("/") + 1);
}

function sharedAtEnd(steps: readonly string[], old: readonly string[]): number {
  let count = 0;
  while (count < steps.length && steps.at(-1 - count)?.normalize() === old.at(-1 - count)) count++;
  return count;
}
