// Commander says what is wrong with a command line. This adds what to type instead.
import { existsSync } from "node:fs";
import type { Command, CommanderError, Option } from "commander";
import { distance } from "fastest-levenshtein";

/** What someone who gives a command one word too many most likely wants. */
const EXCESS_CURES: Readonly<Record<string, string>> = {
  json2pronom:
    "give one pattern file, or one folder of them; put -o before the name of an output file, and quotes round a value with spaces",
  test: "put --match before the files that should match, and --reject before those that should not",
  explain:
    'explain one file at a time, or judge many with "json2pronom test PATTERN --match FILES"',
  samples: "give one pattern, and put -o before the folder to write to",
  workbench: "open patterns and samples in the page itself; to write the page to a file, use -o",
  core: 'give one syntax, or search the registry with "jsonid lookup WORDS"',
};

/** The error and its cure, a line each. They quote what was typed, so they are not yet printable. */
export function describeUsageError(command: Command, error: CommanderError): string[] {
  const [, message = error.message, suggestion] =
    /^(.*)\n\(Did you mean (.*)\?\)$/s.exec(error.message) ?? [];
  const isExcess = error.code === "commander.excessArguments";
  const meant = isExcess || error.code === "commander.unknownOption" ? commandMeant(command) : "";
  if (meant) {
    return [`error: no command is called "${command.args[0]}"`, `hint: did you mean "${meant}"?`];
  }
  if (isExcess) {
    const extra = command.args[command.registeredArguments.length];
    const cure = EXCESS_CURES[command.name()] ?? `write ${usageOf(command)}`;
    return [`error: too many arguments: "${extra}" is not expected here`, `hint: ${cure}`];
  }
  const cure = cureFor(command, error.code, message, suggestion);
  return cure === undefined ? [message] : [message, `hint: ${cure}`];
}

/** Nothing comes back for our own messages, and those on a wrong value, which hold their cure. */
function cureFor(
  command: Command,
  code: string,
  message: string,
  suggestion?: string,
): string | undefined {
  const quoted = /'(.*)'/s.exec(message)?.[1] ?? "";
  const option = command.options.find(({ flags }) => flags === quoted);
  switch (code) {
    case "commander.missingArgument": {
      const argument = command.registeredArguments.find((each) => each.name() === quoted);
      const choices = argument?.argChoices?.join(" or ");
      return `write ${usageOf(command)}, where <${quoted}> is ${choices ?? argument?.description}`;
    }
    case "commander.optionMissingArgument":
      return option && `put a value after it, as in ${optionInUse(option)}`;
    case "commander.missingMandatoryOptionValue":
      return option && `add ${optionInUse(option)}`;
    case "commander.conflictingOption":
      return "leave out one of the two, or run the command once with each";
    case "commander.unknownOption":
      return cureUnknownOption(command, quoted.split("=")[0] ?? "", suggestion);
    default:
      return undefined;
  }
}

function cureUnknownOption(command: Command, flag: string, suggestion?: string): string {
  if (existsSync(flag)) return `for the file of that name, write ./${flag}`;
  const root = command.parent ?? command;
  const owners = [root, ...root.commands]
    .filter(({ options }) => options.some(({ long, short }) => flag === long || flag === short))
    .map((owner) => `"${fullName(owner)}${owner === root ? " PATTERN" : ""}"`);
  if (owners.length > 0) return `${flag} is an option of ${owners.join(" and ")}`;
  if (suggestion) return `did you mean ${suggestion}?`;
  return `"${fullName(command)} --help" lists the options`;
}

/** The subcommand that a first word is a slip for, if it is no file. */
function commandMeant({ args: [word], commands }: Command): string | undefined {
  if (word === undefined || word.length < 3 || /\W/.test(word) || existsSync(word)) return;
  const slips = (name: string) => distance(word.toLowerCase(), name);
  const [nearest] = commands.map((each) => each.name()).sort((a, b) => slips(a) - slips(b));
  return nearest !== undefined && slips(nearest) <= 2 ? nearest : undefined;
}

function optionInUse({ flags, description, argChoices }: Option): string {
  const form = flags.replace(/^-\w, /, "");
  return `${form} (${argChoices ? `one of ${argChoices.join(", ")}` : description})`;
}

function usageOf(command: Command): string {
  return `"${fullName(command)} ${command.usage().replace("[options] ", "")}"`;
}

function fullName(command: Command): string {
  return command.parent ? `${command.parent.name()} ${command.name()}` : command.name();
}
