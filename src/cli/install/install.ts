import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { causeOf, Failure } from "../failure.ts";
import { draftsOf, refuseIfReadOnly } from "../write-output.ts";
import { chooseEntries } from "./choose-entries.ts";
import { costOf } from "./cost.ts";
import { droid } from "./droid/droid.ts";
import { digestOf, placing, removing, withdrawing } from "./file-steps.ts";
import { readReceipt, savingReceipt } from "./receipt.ts";
import { say } from "./say.ts";
import { siegfried } from "./siegfried/siegfried.ts";
import type { InstallOptions, Site, Step, Tool, ToolName } from "./tool.ts";

const TOOLS: Readonly<Record<ToolName, Tool>> = { droid, siegfried };

/** `json2pronom install TOOL`. After each step the tool has a whole set of signatures, old or new. */
export function install(
  name: ToolName,
  patterns: readonly string[],
  options: InstallOptions,
): Promise<void> {
  return inHome(name, options, async (tool, site, record) => {
    const registry = await chooseEntries(patterns, options);
    const { files, activation, remembered, advice } = await tool.prepare(site, registry, options);

    const earlier = site.receipt.files;
    const digests = [...files].map(([file, content]) => [file, digestOf(content)] as const);
    const receiptWith = (kept: typeof earlier) => {
      const added = digests.map(([file, digest]) => [file, [...(kept[file] ?? []), digest]]);
      return savingReceipt(record, {
        ...remembered,
        files: { ...kept, ...Object.fromEntries(added) },
      });
    };
    const leaving = Object.keys(earlier).filter((file) => !files.has(file));
    const placings = [...files].map(([file, content]) => placing(site, file, content));
    const arriving = [...files.keys()].filter((_, index) => placings[index]?.length);
    const steps = [
      receiptWith(earlier),
      ...clearingCaches(tool, site, [...arriving, ...leaving]),
      ...placings.flat(),
      ...activation,
      ...leaving.flatMap((file) => withdrawing(site, file)),
      receiptWith({}),
    ];
    carryOut(site, steps, options);
    say("", costOf(name, patterns, options), ...(options.dryRun ? [] : advice));
  });
}

/** `json2pronom install TOOL --undo`. */
export function undo(name: ToolName, options: InstallOptions): Promise<void> {
  return inHome(name, options, async (tool, site, record) => {
    if (!existsSync(record)) return say("Nothing is installed there, so there is nothing to undo.");
    const leaving = Object.keys(site.receipt.files);
    const steps = [
      ...(tool.deactivation?.(site) ?? []),
      ...leaving.flatMap((file) => withdrawing(site, file)),
      ...clearingCaches(tool, site, leaving),
      removing(record),
    ];
    carryOut(site, steps, options);
  });
}

async function inHome(
  name: ToolName,
  options: InstallOptions,
  job: (tool: Tool, site: Site, record: string) => Promise<void>,
): Promise<void> {
  const tool = TOOLS[name];
  const home = resolve(options.home ?? tool.findHome(options));
  try {
    if (!statSync(home, { throwIfNoEntry: false })?.isDirectory()) {
      const remedy = `${tool.makingHome}, or name its home with --home`;
      throw new Failure(`${tool.title} has no home folder at ${home}: ${remedy}`);
    }
    say(`${tool.title}'s home is ${home}`);
    const record = join(home, `json2pronom-${name}.json`);
    await job(tool, { home, receipt: readReceipt(record) }, record);
  } catch (error) {
    const { syscall, path = home } = error as NodeJS.ErrnoException;
    throw syscall ? new Failure(`cannot use ${path}: ${causeOf(error)}`) : error;
  }
}

function clearingCaches(tool: Tool, { home }: Site, changed: readonly string[]): Step[] {
  const caches = tool.staleCaches?.(home, changed) ?? [];
  return caches.map((cache) => removing(join(home, cache), `remove the stale cache ${cache}`));
}

function carryOut({ home, receipt }: Site, steps: readonly Step[], { dryRun }: InstallOptions) {
  const paths = steps.map(({ path }) => path);
  for (const path of paths) refuseIfReadOnly(path);
  const earlier = Object.keys(receipt.files).map((file) => join(home, file));
  // What a run that was killed left of these files.
  const drafts = [...new Set([...paths, ...earlier])].flatMap(draftsOf);
  const done: string[] = [];
  try {
    for (const { description, run } of [...drafts.map((draft) => removing(draft)), ...steps]) {
      if (!dryRun) run();
      if (description) done.push(`  ${description}`);
    }
  } finally {
    // Not between the steps: if the reader of stdout has gone, a write ends the process.
    if (done.length > 0) say(dryRun ? "Without --dry-run, this would:" : "Steps taken:", ...done);
  }
  if (done.length === 0) say("Nothing needs to change.");
}
