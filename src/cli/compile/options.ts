import { type Command, InvalidArgumentError, Option } from "commander";
import { TARGET_TRAITS, TARGETS, type Target } from "../../compiler/targets/target.ts";
import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";

export interface OutputOptions {
  readonly target?: Target;
  readonly output?: string;
  readonly merge?: string;
  readonly encoding?: readonly UtfEncoding[];
  readonly strictLayout?: boolean;
  readonly wholeFile?: boolean;
}

export const WHOLE_FILE = [
  "--whole-file",
  "siegfried: look for markers past the first 64 KiB too; slow on large JSON",
] as const;

/** The options that `json2pronom PATTERN` and `jsonid --pronom` share. */
export function addOutputOptions(command: Command): Command {
  return command
    .addOption(new Option("--target <tool>", "what to write for (default: droid)").choices(TARGETS))
    .option("-o, --output <file>", "write to this file; - is stdout; for pronom, also a folder")
    .option("--merge <official.xml>", "add to PRONOM's signature file, since DROID loads only one")
    .option("--encoding <names>", `sign only these of ${UTF_ENCODINGS.join(", ")}`, addEncodings)
    .option("--strict-layout", "read depth from indentation, as `layout: strict` does")
    .option(...WHOLE_FILE)
    .hook("preAction", refuseMismatch);
}

/** The options that `jsonid --pronom` and `install` share. */
export function addSelectionOptions(command: Command): Command {
  const addWords = (list: string, earlier?: readonly string[]) => {
    const words = addItems(list).filter(Boolean);
    if (words.length === 0)
      throw new InvalidArgumentError("Give categories or ids, such as heritage,jrid:0019.");
    return [...(earlier ?? []), ...words];
  };
  return command
    .option("--only <words>", "take only these categories and ids, with commas between", addWords)
    .option("--except <words>", "leave out these categories and ids", addWords);
}

function refuseMismatch(command: Command): void {
  const { target = "droid", merge, strictLayout, wholeFile } = command.opts<OutputOptions>();
  const refuse = (flag: string, trait: "takesMerge" | "takesStrictLayout" | "takesWholeFile") => {
    if (TARGET_TRAITS[target][trait]) return;
    const others = TARGETS.filter((other) => TARGET_TRAITS[other][trait]).join(", ");
    command.error(`error: ${flag} does not go with --target ${target}, only with ${others}`);
  };
  if (merge !== undefined) refuse("--merge", "takesMerge");
  if (wholeFile) refuse("--whole-file", "takesWholeFile");
  if (strictLayout) refuse("--strict-layout", "takesStrictLayout");
}

/** Splits a list at its commas, and adds it to those that the option was given before. */
export function addItems(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(",").map((item) => item.trim())];
}

/** In any letter case, with or without the hyphen. `utf16` stands for both byte orders. */
export function encodingsNamed(name: string): UtfEncoding[] {
  const fold = (text: string) => text.toUpperCase().replace(/[-_]/g, "");
  const found = UTF_ENCODINGS.filter((known) =>
    [fold(known), fold(known).slice(0, 5)].includes(fold(name)),
  );
  if (found.length > 0) return found;
  throw new InvalidArgumentError(`Choose from ${UTF_ENCODINGS.join(", ")}.`);
}

function addEncodings(list: string, earlier: readonly UtfEncoding[] = []): UtfEncoding[] {
  const added = addItems(list).flatMap(encodingsNamed);
  return UTF_ENCODINGS.filter((known) => earlier.includes(known) || added.includes(known));
}
