import { formatEntry } from "../../collection/registry/entry-yaml.ts";
import { formatExport } from "../../collection/registry/export.ts";
import type { Registry } from "../../language/entry.ts";
import { CORE_NAMES, entryWithId, searchEntries } from "../../language/find-entries.ts";
import { log, usageError } from "../report.ts";
import { writeStdout } from "../stdio.ts";
import { refuseToOverwrite, writeOutput } from "../write-output.ts";

/** To stdout, unless an output file is named. */
export function printExport(registry: Registry, output?: string): void {
  refuseToOverwrite(
    output,
    registry.entries.map(({ file }) => file),
  );
  writeOutput(output, formatExport(registry, new Date()));
}

/** Any `name` but JSON, JSONL, YAML or TOML is wrong usage. */
export function printCore(registry: Registry, name: string, language?: string): void {
  if (!CORE_NAMES.includes(name)) {
    throw usageError(`no syntax is called "${name}": choose from ${CORE_NAMES.join(", ")}`);
  }
  printLookup(registry, name, language);
}

/** Finding nothing is an answer, not a failure: scripts written for jsonid expect exit 0. */
export function printLookup(registry: Registry, query: string, language?: string): void {
  const entry = entryWithId(registry, query);
  if (entry) {
    writeStdout(formatEntry(entry, language));
    return;
  }
  const { items, isNear } = searchEntries(registry, query);
  if (isNear) log(`note: no entry has "${query}", so these are the ones with a near spelling`);
  // jsonid's layout has no field for the id, which is what a search is for.
  const documents = items.map((found) => `# ${found.id}\n${formatEntry(found, language)}`);
  if (documents.length > 0) writeStdout(documents.join("---\n"));
  else log(`no entry found for "${query}": give an id, a PRONOM PUID, an extension or fewer words`);
}
