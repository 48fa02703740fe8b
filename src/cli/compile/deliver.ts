import type { Compilation } from "../../compiler/compile.ts";
import type { Registry } from "../../language/entry.ts";
import { clearProgress, log } from "../report.ts";
import { statsOf } from "../walk.ts";
import { writeOutput } from "../write-output.ts";
import { nextSteps } from "./next-steps.ts";
import type { OutputOptions } from "./options.ts";

export interface DeliveryOptions extends OutputOptions {
  /** If given, it is said with where the output went, and DROID's users are told the next step. */
  readonly contents?: string;
}

/** Writes the output, and says what to know of it and what to run next. */
export async function deliver(
  registry: Registry,
  { text, notes }: Pick<Compilation, "text" | "notes">,
  options: DeliveryOptions,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const { target = "droid", contents } = options;
  const path = options.output === "-" ? undefined : options.output;
  for (const note of notes) log(`note: ${note}`);
  const isFolder = (name: string) => statsOf(name)?.isDirectory() ?? !/\.json$/i.test(name);
  if (target === "pronom" && path !== undefined && isFolder(path)) {
    const { writeSubmission } = await import("./write-submission.ts");
    return writeSubmission(path, registry, text, options.encoding, inputs);
  }
  clearProgress();
  writeOutput(path, text);
  if (contents) log(`wrote ${path ?? "to stdout"}: ${contents}`);
  else if (target === "droid") return;
  for (const line of nextSteps(target, path, options.merge !== undefined)) log(line);
}
