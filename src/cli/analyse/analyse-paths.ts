import { analyse } from "../../runtime/analysis/analyse.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { printDocuments } from "./print-documents.ts";

/** Prints the analysis of each JSON, JSON Lines, YAML or TOML file at the paths. */
export function analysePaths(paths: readonly string[], options: ReadOptions = {}): Promise<void> {
  return printDocuments(paths, options, analyse);
}
