import { existsSync } from "node:fs";

const LONGEST = 400;
const PLAIN = /^[\p{L}\p{N}_./:=+-]+$/u;
/** What sh, cmd or PowerShell would change even between double quotes. */
const UNQUOTABLE = /["“”„$`%!\p{C}]|\\(\\|$)/u;

/**
 * The command with these arguments and `--discover`, so that it reads the same files in the same
 * way. There is none if it would be long, would need the same stdin, or would differ by shell.
 */
export function discoverCommand(args: readonly string[]): string | undefined {
  if (args.some((arg) => /^(--.*=)?-$/.test(arg) || UNQUOTABLE.test(arg))) return undefined;
  let folder = "drafts";
  for (let number = 2; existsSync(folder); number++) folder = `drafts-${number}`;
  const words = args.map((arg) => (PLAIN.test(arg) ? arg : `"${arg}"`));
  const command = ["jsonid", "--discover", folder, ...words].join(" ");
  return command.length > LONGEST ? undefined : command;
}
