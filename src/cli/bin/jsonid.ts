import { Command } from "commander";
import { listSyntaxes, SYNTAXES } from "../../language/syntaxes.ts";
import { VERSION } from "../../version.ts";
import { commandArguments } from "../arguments.ts";
import { addOutputOptions, addSelectionOptions } from "../compile/options.ts";
import {
  type Flags,
  job,
  refuseIdleFlags,
  refuseIdlePaths,
  refuseWrongInput,
  SIGNATURE_GROUP,
} from "../identify/flag-rules.ts";
import { identifyPaths } from "../identify/identify-paths.ts";
import { addIdentifyOptions, collect, readOptionsOf } from "../identify/options.ts";
import { spellOutFlags } from "../identify/python-arguments.ts";
import { loadRegistry } from "../load-registry.ts";
import { run } from "../run.ts";

const EXAMPLES = `
Examples:
  jsonid collection/
  jsonid --format csv collection/ > formats.csv
  jsonid --enrich droid.csv -o named.csv
  jsonid --registry my-formats/ --summary collection/
  jsonid --pronom -o signatures.xml
  jsonid lookup geojson`;

const program = new Command("jsonid")
  .description(`Identify ${listSyntaxes("and")} files, and the formats built on them.`)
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
  .argument("<syntax>", `one of ${SYNTAXES.join(", ").toUpperCase()}`)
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

void run(program, spellOutFlags(commandArguments(), program));

async function main(positional: readonly string[], flags: Flags): Promise<void> {
  refuseIdleFlags(program, flags);
  refuseIdlePaths(program, flags, positional);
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
    const { enrich } = await import("../enrich.ts");
    await enrich(await loadRegistry(flags), flags.enrich, { ...flags, ...readOptionsOf(flags) });
  } else if (flags.analyse) {
    const { printDocuments } = await import("../analyse/print-documents.ts");
    await printDocuments([...flags.analyse, ...positional], readOptionsOf(flags));
  } else {
    const paths = [...(flags.path ?? []), ...positional];
    const hash = flags.hash ?? (flags.format === "premis" ? "sha256" : undefined);
    const options = { ...flags, ...readOptionsOf(flags), hash };
    refuseWrongInput(program, paths);
    if (paths.length === 0 && flags.filesFrom === undefined) program.outputHelp({ error: true });
    else await identifyPaths(await loadRegistry(flags), paths, options);
  }
}
