import { SCAN_BUDGET } from "./scan-budget.ts";
import type { InstallOptions, ToolName } from "./tool.ts";

const WAYS_OUT =
  '--only installs fewer formats, and "jsonid --enrich" adds the names to a finished report instead.';

/** What scans will cost from now on. Figures hold only for what the benchmark measures. */
export function costOf(
  tool: ToolName,
  patterns: readonly string[],
  { only, except, registry, wholeFile }: InstallOptions,
): string {
  if (wholeFile) {
    return `Scans will take longer, and far longer on large JSON files with --whole-file; ${WAYS_OUT}`;
  }
  if ([patterns, only, except, registry].some((words) => words?.length)) {
    return `Scans will take longer, most of all on JSON and XML files, and each format adds a little; ${WAYS_OUT}`;
  }
  const { other, json, xml } = SCAN_BUDGET[tool];
  return `Matching will take up to about ${json} times as long on JSON files, ${xml} times on XML and ${other} times on others; ${WAYS_OUT}`;
}
