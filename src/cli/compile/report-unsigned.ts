import { isSignable } from "../../compiler/plan-entries.ts";
import { type Entry, isCoreId } from "../../language/entry.ts";
import { log } from "../report.ts";

export function reportUnsigned(entries: readonly Entry[]): void {
  const unsigned = entries.filter((entry) => !isCoreId(entry.id) && !isSignable(entry));
  if (unsigned.length === 0) return;
  log("note: these formats are only YAML or TOML, and get no byte signature:");
  for (const { id, name } of unsigned) log(`  ${id} ${name}`);
}
