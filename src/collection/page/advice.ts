import { type Html, html } from "../../html/html.ts";
import { ENOUGH_FILES } from "../groups/likeness.ts";
import { renderCommand } from "./chart.ts";

/** What a report tells its reader to do for more, which depends on what made it. */
export interface Advice {
  /** It ends a sentence that starts "Export a report from DROID or siegfried, and". */
  readonly toEnrich: Html | string;
  readonly toSeekDuplicates: string;
  readonly toDraft: Html | string;
  /** What lists all that could not be read. */
  readonly listOfGaps: string;
}

/** `discoverCommand` is the command that would write drafts, if it can be written down. */
export function commandAdvice(discoverCommand?: string): Advice {
  const how = discoverCommand
    ? html`run ${renderCommand(discoverCommand)} where this page's command was run`
    : html`add ${renderCommand("--discover drafts")} to the command that made this page`;
  return {
    toEnrich: html`run ${renderCommand("jsonid --enrich droid.csv --summary --report report.html")}`,
    toSeekDuplicates: "Add --hash sha256 to the command, which then reads every file.",
    toDraft: html`To draft an entry for each group of ${ENOUGH_FILES} or more, ${how}.`,
    listOfGaps: "the command's warnings",
  };
}
