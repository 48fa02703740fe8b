import { type Command, InvalidArgumentError, Option } from "commander";
import { encodingExists } from "iconv-lite";
import { PEER_FORMATS } from "../../collection/formats.ts";
import { HASH_ALGORITHMS } from "../../collection/record.ts";
import { SYNTAX_NAMES, SYNTAXES, type Syntax } from "../../language/syntaxes.ts";
import { DEFAULT_LIMITS, type Limits } from "../../runtime/limits.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { Failure } from "../failure.ts";

export type ReadFlags = Limits &
  Pick<ReadOptions, "strict" | "ignoreNames"> &
  Partial<Record<`no${Syntax}`, boolean>>;

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** What the flags that the Python tool has do besides, and their short forms. */
const FLAG_NOTES: Readonly<Partial<Record<Syntax, string>>> = {
  json: " (-nj)",
  jsonl: ", and do not decompress (-njl)",
  yaml: " (-ny)",
  toml: " (-nt)",
};

export function addIdentifyOptions(command: Command): Command {
  const format = new Option("--format <format>", "all but text give a row for every file")
    .choices(["text", "json", "csv", ...PEER_FORMATS, "premis"])
    .default("text");
  const ids = new Option(
    "--ids <registry>",
    "give the nearest official PUID in place of our ids",
  ).choices(["pronom"]);
  const agentout = new Option("--agentout", "print jsonid's JSON object for each file");
  const hash = new Option("--hash <algorithm>", "give the checksum of every file").choices(
    HASH_ALGORITHMS,
  );
  command
    .optionsGroup("Input:")
    .option("-p, --path <path>", "the same as giving the path alone; repeatable", collect)
    .option("--files-from <file>", "read paths from a file or from - (stdin), one to a line")
    .option("-0, --null", "those paths end in NUL, as from find -print0")
    .option("-z, --archives", "also identify the members of ZIP, 7z, tar, WARC and ARC files")
    .option("--name-charset <charset>", "that of members' names which are not UTF-8", nameCharset);
  for (const syntax of SYNTAXES) {
    command.option(
      `--no${syntax}`,
      `do not try ${SYNTAX_NAMES[syntax]}${FLAG_NOTES[syntax] ?? ""}`,
    );
  }
  return command
    .option("--strict", "read only RFC 8259 as JSON: no dialect, and no damaged JSON or XML")
    .option("--ignore-names", "go by content alone, even for a lone number in a .txt file")
    .optionsGroup("Results:")
    .option("--all", "print every match, not only the most specific")
    .option("--binary", "also list the files that are not identified")
    .addOption(format)
    .addOption(ids)
    .addOption(hash)
    .addOption(agentout.conflicts(["format", "summary"]))
    .option("--summary", "count files and bytes for each format")
    .option("--report <file.html>", "also write a page about the collection, with charts")
    .option("--discover <folder>", "draft entries there for the formats that have no name")
    .option("--obfuscate", "give random ids for paths, and only size, MIME type and format")
    .option("--language <tag>", "the language of format names; English where there is none")
    .option("--debug", "name each file on stderr as it is done")
    .optionsGroup("Limits for one file:")
    .addOption(limit("--max-depth <levels>", "nesting", DEFAULT_LIMITS.maxDepth))
    .addOption(
      limit("--max-size <MiB>", "YAML, TOML, XML entities or one value", DEFAULT_LIMITS.maxSize),
    )
    .addOption(
      limit("--max-aliases <values>", "what YAML aliases expand to", DEFAULT_LIMITS.maxAliases),
    )
    .addOption(limit("--max-ratio <ratio>", "decompression, past 64 MiB", DEFAULT_LIMITS.maxRatio))
    .addOption(limit("--max-nesting <levels>", "archives in archives", DEFAULT_LIMITS.maxNesting))
    .addOption(limit("--max-members <count>", "members of an archive", DEFAULT_LIMITS.maxMembers));
}

function nameCharset(name: string): string {
  if (encodingExists(name)) return name;
  throw new InvalidArgumentError("It must name a charset, such as cp437, cp866 or shift_jis.");
}

function limit(flags: string, description: string, usual: number): Option {
  return new Option(flags, description).default(usual).argParser((text) => {
    if (/^[1-9]\d*$/.test(text)) return Number(text);
    throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  });
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const { maxDepth, maxSize, maxAliases, maxRatio, maxNesting, maxMembers } = flags;
  const syntaxes = SYNTAXES.filter((syntax) => !flags[`no${syntax}`]);
  if (syntaxes.length === 0) throw new Failure("every parser is dropped: leave out one --no… flag");
  return {
    syntaxes,
    strict: flags.strict,
    ignoreNames: flags.ignoreNames,
    limits: { maxDepth, maxSize, maxAliases, maxRatio, maxNesting, maxMembers },
  };
}
