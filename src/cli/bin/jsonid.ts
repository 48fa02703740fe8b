import { Command, Option } from "commander";
import { isPeerFormat } from "../../collection/formats.ts";
import type { Selection } from "../../language/select-entries.ts";
import { VERSION } from "../../version.ts";
import { addOutputOptions, addSelectionOptions, type OutputOptions } from "../compile/options.ts";
import { type IdentifyOptions, identifyPaths } from "../identify/identify-paths.ts";
import { addIdentifyOptions, collect, type ReadFlags, readOptionsOf } from "../identify/options.ts";
import { spellOutFlags } from "../identify/python-arguments.ts";
import { loadRegistry, type RegistryOptions } from "../load-registry.ts";
import { run } from "../run.ts";

interface Flags extends IdentifyOptions, OutputOptions, ReadFlags, RegistryOptions, Selection {
  readonly path?: readonly string[];
  readonly analyse?: readonly string[];
  readonly export?: boolean;
  readonly html?: boolean;
  readonly check?: boolean;
  readonly pronom?: boolean;
  readonly enrich?: string;
  readonly root?: string;
}

const EXAMPLES = `
Examples:
  jsonid collection/
  jsonid --format csv collection/ > formats.csv
  jsonid --enrich droid.csv -o named.csv
  jsonid --registry my-formats/ --summary collection/
  jsonid --pronom -o signatures.xml
  jsonid lookup geojson`;

const SIGNATURE_GROUP = "With --pronom (-o also with --enrich, --export and --html):";

const JOBS = ["analyse", "enrich", "export", "html", "check", "pronom"];

const NOT_WITH_ENRICH =
  "path filesFrom all binary format hash agentout summary obfuscate report discover".split(" ");

const ONLY_IN_SCANS = ["hash", "report", "discover"];

function job(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.conflicts(JOBS.filter((name) => name !== option.attributeName()));
}

const program = new Command("jsonid")
  .description("Identify JSON, JSON Lines, YAML and TOML files, and the formats built on them.")
  .version(VERSION)
  .argument("[paths...]", "files, folders, globs, or - for stdin")
  .addHelpText("after", EXAMPLES)
  .action(main);

addIdentifyOptions(program)
  .optionsGroup("Registry:")
  .option("--registry <path>", "add the entries in a file or folder; repeatable", collect)
  .option("--no-builtin", "leave out the built-in entries")
  .optionsGroup("Instead of identifying:")
  .addOption(job("-a, --analyse <path>", "describe and fingerprint documents").argParser(collect))
  .addOption(job("--enrich <report>", "fill in our names in a report of DROID's or siegfried's"))
  .option("--root <folder>", "with --enrich: where the scanned folder is now")
  .addOption(job("--export", "print the registry as JSON"))
  .addOption(job("--html", "print the registry as a web page"))
  .addOption(job("--check", "test the registry, and its signatures against the parser"))
  .addOption(job("--pronom", "write signatures for DROID (jsonid_pronom.xml) or a --target"))
  .optionsGroup(SIGNATURE_GROUP);
addSelectionOptions(addOutputOptions(program));

program
  .command("core")
  .description("print the entry of a syntax")
  .argument("<syntax>", "JSON, JSONL, YAML or TOML")
  .addHelpText("after", "\nExample:\n  jsonid core JSONL")
  .action(async (name: string) => {
    const flags = program.opts<Flags>();
    const { printCore } = await import("../registry/print.ts");
    printCore(await loadRegistry(flags), name, flags.language);
  });

program
  .command("lookup")
  .description("print the entries with an id, a PRONOM PUID or a name")
  .argument("<query...>", "such as jrid:0019, fmt/1367 or json patch")
  .addHelpText("after", "\nExample:\n  jsonid lookup jrid:0019")
  .action(async (words: string[]) => {
    const flags = program.opts<Flags>();
    const { printLookup } = await import("../registry/print.ts");
    printLookup(await loadRegistry(flags), words.join(" "), flags.language);
  });

void run(program, spellOutFlags(process.argv.slice(2), program));

async function main(positional: readonly string[], flags: Flags): Promise<void> {
  refuseIdleFlags(flags);
  refuseIdlePaths(positional, flags);
  if (flags.pronom) {
    const { exportRegistry } = await import("../compile/export-registry.ts");
    await exportRegistry(await loadRegistry(flags), flags);
  } else if (flags.check) {
    const { checkRegistry } = await import("../compile/check-registry.ts");
    await checkRegistry(await loadRegistry(flags));
  } else if (flags.export) {
    const { printExport } = await import("../registry/print.ts");
    printExport(await loadRegistry(flags), flags.output);
  } else if (flags.html) {
    const { printHtml } = await import("../registry/print-html.ts");
    printHtml(await loadRegistry(flags), flags);
  } else if (flags.enrich !== undefined) {
    const { enrich } = await import("../enrich/enrich.ts");
    await enrich(await loadRegistry(flags), flags.enrich, { ...flags, ...readOptionsOf(flags) });
  } else if (flags.analyse) {
    const { printDocuments } = await import("../analyse/print-documents.ts");
    await printDocuments([...flags.analyse, ...positional], readOptionsOf(flags));
  } else {
    await identify([...(flags.path ?? []), ...positional], flags);
  }
}

/** `jsonid -o results.csv folder` must not seem to have written a file. */
function refuseIdleFlags(flags: Flags): void {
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
    const other = ONLY_IN_SCANS.includes(name) && JOBS.find((each) => each in flags);
    if (other) refuse(`does not go with --${other}: run them one after the other`);
    if (isPeerFormat(flags.format) && (name === "summary" || name === "obfuscate")) {
      refuse(`does not go with --format ${flags.format}: use text, json or csv`);
    }
  }
}

/** `jsonid --check my-formats/` must not seem to have checked that folder. */
function refuseIdlePaths(paths: readonly string[], flags: Flags): void {
  if (flags.enrich !== undefined && paths.length > 0) {
    program.error(
      "error: --enrich takes one report and no paths: give the files' folder with --root",
    );
  }
  const name = (["export", "html", "check", "pronom"] as const).find((each) => flags[each]);
  if (!name || paths.length === 0) return;
  program.error(`error: --${name} takes no paths: give your own entries with --registry`);
}

async function identify(paths: readonly string[], flags: Flags): Promise<void> {
  const options = { ...flags, ...readOptionsOf(flags) };
  const stdinReaders = [...paths, flags.filesFrom, ...(flags.registry ?? [])];
  if (stdinReaders.filter((path) => path === "-").length > 1) {
    program.error("error: stdin (-) can be read only once: give the others as files");
  }
  if (flags.null && flags.filesFrom === undefined)
    program.error("error: -0 needs --files-from, as in: find . -print0 | jsonid -0 --files-from -");
  const hasNoFiles = paths.length === 0 && flags.filesFrom === undefined;
  if (hasNoFiles && (flags.report ?? flags.discover) !== undefined) {
    program.error(
      "error: name the collection too: jsonid --report report.html --discover drafts FOLDER",
    );
  }
  if (hasNoFiles) program.outputHelp({ error: true });
  else await identifyPaths(await loadRegistry(flags), paths, options);
}
