// Which of jsonid's flags go together. A flag that would do nothing is refused, not ignored.
import { type Command, Option } from "commander";
import { isPeerFormat } from "../../collection/formats.ts";
import type { Selection } from "../../language/select-entries.ts";
import type { OutputOptions } from "../compile/options.ts";
import type { RegistryOptions } from "../load-registry.ts";
import type { IdentifyOptions } from "./identify-paths.ts";
import type { ReadFlags } from "./options.ts";

export interface Flags
  extends IdentifyOptions,
    OutputOptions,
    ReadFlags,
    RegistryOptions,
    Selection {
  readonly path?: readonly string[];
  readonly analyse?: readonly string[];
  readonly export?: boolean;
  readonly html?: boolean;
  readonly check?: boolean;
  readonly pronom?: boolean;
  readonly enrich?: string;
  readonly root?: string;
}

export const SIGNATURE_GROUP = "With --pronom (-o also with --enrich, --export and --html):";

const JOBS = ["analyse", "enrich", "export", "html", "check", "pronom"];

const NOT_WITH_ENRICH = "path filesFrom all binary agentout obfuscate".split(" ");

const ONLY_IN_SCANS = ["hash", "report", "discover"];

/** A flag for a job other than identifying. A run does only one job. */
export function job(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.conflicts(JOBS.filter((name) => name !== option.attributeName()));
}

/** `jsonid -o results.csv folder` must not seem to have written a file. */
export function refuseIdleFlags(program: Command, flags: Flags): void {
  const isEnriching = flags.enrich !== undefined;
  if (flags.output !== undefined && !(flags.pronom || flags.export || flags.html || isEnriching)) {
    program.error(
      "error: --output is for --pronom, --enrich, --export and --html: to keep results, write jsonid PATH > FILE",
    );
  }
  for (const option of program.options) {
    const { long, helpGroupHeading } = option;
    const name = option.attributeName();
    if (program.getOptionValueSource(name) !== "cli" || name === "output") continue;
    const refuse = (why: string) => program.error(`error: ${long} ${why}`);
    const needs = (other: string) => refuse(`goes with ${other}: add that, or leave ${long} out`);
    if (helpGroupHeading === SIGNATURE_GROUP && !flags.pronom) needs("--pronom");
    if (name === "root" && !isEnriching) needs("--enrich");
    if (isEnriching && NOT_WITH_ENRICH.includes(name)) {
      refuse(
        "does not go with --enrich, which keeps the report's own files and shape: leave it out",
      );
    }
    if (isEnriching && flags.format !== "premis") {
      if (name === "format" && !flags.summary) {
        refuse("does not go with --enrich, unless it is premis or is that of a --summary");
      }
      if (name === "hash" && flags.report === undefined) needs("--report or --format premis");
    }
    const other =
      ONLY_IN_SCANS.includes(name) && JOBS.find((each) => each in flags && each !== "enrich");
    if (other) refuse(`does not go with --${other}: run them one after the other`);
    const hasOneId = isPeerFormat(flags.format) || flags.format === "premis";
    if (name === "ids" && !hasOneId && !isEnriching) {
      refuse(
        "goes with --enrich, or --format droid, siegfried, siegfried-yaml or premis: JSON and CSV have the field nearestPuid",
      );
    }
    if (hasOneId && (name === "summary" || name === "obfuscate")) {
      refuse(`does not go with --format ${flags.format}: use text, json or csv`);
    }
  }
}

/** `jsonid --check my-formats/` must not seem to have checked that folder. */
export function refuseIdlePaths(program: Command, flags: Flags, paths: readonly string[]): void {
  if (flags.enrich !== undefined && paths.length > 0) {
    program.error(
      "error: --enrich takes one report and no paths: give the files' folder with --root",
    );
  }
  const name = (["export", "html", "check", "pronom"] as const).find((each) => flags[each]);
  if (!name || paths.length === 0) return;
  program.error(`error: --${name} takes no paths: give your own entries with --registry`);
}

/** Checks the paths and flags of a scan. */
export function refuseWrongInput(program: Command, paths: readonly string[]): void {
  const { filesFrom, registry = [], null: endsInNul, report, discover } = program.opts<Flags>();
  if ([...paths, filesFrom, ...registry].filter((path) => path === "-").length > 1) {
    program.error("error: stdin (-) can be read only once: give the others as files");
  }
  if (filesFrom !== undefined) return;
  if (endsInNul) {
    program.error("error: -0 needs --files-from, as in: find . -print0 | jsonid -0 --files-from -");
  }
  if (paths.length === 0 && (report ?? discover) !== undefined) {
    program.error(
      "error: name the collection too: jsonid --report report.html --discover drafts FOLDER",
    );
  }
}
