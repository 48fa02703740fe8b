import type { Registry } from "../../language/entry.ts";
import { renderRegistryPage } from "../../workbench/registry-page/render-page.ts";
import { patternFilesAt } from "../read-patterns.ts";
import { refuseToOverwrite, writeOutput } from "../write-output.ts";

export interface HtmlOptions {
  /** A file to write in place of stdout. */
  readonly output?: string;
  readonly language?: string;
  /** The paths given to `--registry`, whose entries the page marks as local. */
  readonly registry?: readonly string[];
}

export function printHtml(registry: Registry, options: HtmlOptions = {}): void {
  const localFiles = (options.registry ?? []).flatMap(patternFilesAt);
  refuseToOverwrite(options.output, localFiles);
  const page = renderRegistryPage(registry, {
    language: options.language,
    isLocal: ({ file }) => localFiles.includes(file),
  });
  writeOutput(options.output, page);
}
