import { isSignable } from "../../compiler/plan-entries.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import {
  CONTAINERS,
  categoriesOf,
  type Selection,
  selectEntries,
  unknownWords,
} from "../../language/select-entries.ts";
import { log, usageError } from "../report.ts";

/** What `--only` and `--except` leave of a registry. */
export function chooseFormats(registry: Registry, selection: Selection): Registry {
  for (const flag of ["only", "except"] as const) {
    const [unknown] = unknownWords(registry, selection[flag] ?? []);
    if (unknown === undefined) continue;
    const words = [...categoriesOf(registry), CONTAINERS, "xml"].join(", ");
    throw usageError(
      `--${flag} has "${unknown}", which is no id or category: choose from ${words}`,
    );
  }
  const chosen = selectEntries(registry, selection);
  if (chosen === registry || chosen.entries.some(isSignable)) return chosen;
  throw usageError("--except leaves no format that has a signature: name fewer");
}

export function reportUnsigned(entries: readonly Entry[]): void {
  const unsigned = entries.filter((entry) => !isCoreId(entry.id) && !isSignable(entry));
  if (unsigned.length === 0) return;
  log("note: these formats are only YAML or TOML, and get no byte signature:");
  for (const { id, name } of unsigned) log(`  ${id} ${name}`);
}
