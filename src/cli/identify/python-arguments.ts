// Scripts written for the Python jsonid use what argparse allows and commander does not: `-njl`,
// `--analyze`, `-p=FILE`, and any unique start of a flag, such as `--bin`.
import type { Command } from "commander";

const ALIASES: ReadonlyMap<string, string> = new Map([
  ["--paths", "--path"],
  ["--analyze", "--analyse"],
  ["--analysis", "--analyse"],
  ["-nj", "--nojson"],
  ["-njl", "--nojsonl"],
  ["-ny", "--noyaml"],
  ["-nt", "--notoml"],
]);

/**
 * The flags that the Python tool has, and then those that each release of ours added. A start
 * belongs to the oldest that knows it, so no later flag can take it or make it ambiguous.
 */
const GENERATIONS: readonly (readonly string[])[] = [
  "path paths analyse analyze analysis nojson nojsonl noyaml notoml binary agentout export html check pronom registry language debug help",
  "version files-from null all format summary obfuscate max-depth max-size max-aliases max-ratio no-builtin target output merge encoding strict-layout",
  "archives name-charset strict ignore-names hash report discover max-nesting max-members enrich root whole-file only except",
].map((names) => names.split(" ").map((name) => `--${name}`));

/** Rewrites each flag to the name that `command` has for it. */
export function spellOutFlags(args: readonly string[], command: Command): string[] {
  const ownFlags = command.options.flatMap(({ long }) => long ?? []);
  const spelled: string[] = [];
  const flagPlaces = new Map<string, number>();
  let at = 0;
  for (; at < args.length && args[at] !== "--"; at++) {
    const argument = args[at] as string;
    const [, written = argument, value = ""] = /^(-[^=]+)(=.*)$/s.exec(argument) ?? [];
    const flag = ALIASES.get(written) ?? completed(written, ownFlags);
    const option = command.options.find(({ long, short }) => flag === long || flag === short);
    flagPlaces.set(flag, spelled.length);
    spelled.push((option?.long ?? flag) + value);
    if (option?.required && !value) spelled.push(...args.slice(++at, at + 1));
  }
  // This start of a released flag is now a whole flag too, but of identifying only.
  const strict = flagPlaces.get("--strict");
  if (strict !== undefined && flagPlaces.has("--pronom")) spelled[strict] = "--strict-layout";
  return [...spelled, ...args.slice(at)];
}

function completed(start: string, ownFlags: readonly string[]): string {
  if (!start.startsWith("--") || ownFlags.includes(start)) return start;
  for (const flags of [...GENERATIONS, ownFlags]) {
    const found = new Set(
      flags.filter((flag) => flag.startsWith(start)).map((flag) => ALIASES.get(flag) ?? flag),
    );
    if (found.size > 0) return found.size === 1 ? [...found].join("") : start;
  }
  return start;
}
