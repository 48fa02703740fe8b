import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import { log } from "../report.ts";
import { writeAtomically } from "../write-output.ts";
import type { Site, Step } from "./tool.ts";

/** Ends the name of someone else's file that stood where ours goes. */
const SET_ASIDE = ".before-json2pronom";

export function digestOf(content: Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Puts a file in the home. No step is needed if it is there already. */
export function placing(site: Site, name: string, content: Uint8Array): Step[] {
  const path = join(site.home, name);
  const write = { description: `write ${name}`, path, run: () => writeAtomically(path, content) };
  if (!existsSync(path)) return [write];
  if (readFileSync(path).equals(content)) return [];
  if (isOurs(site, name)) return [write];
  if (existsSync(path + SET_ASIDE)) {
    throw new Failure(`${path} is not the file that was installed: move it away, and try again`);
  }
  return [renaming(site, name, name + SET_ASIDE), write];
}

/** Takes a file of ours out of the home, and puts back any that it displaced. */
export function withdrawing(site: Site, name: string): Step[] {
  const path = join(site.home, name);
  if (existsSync(path) && !isOurs(site, name)) {
    log(`note: ${path} has changed since it was installed, so it stays`);
    return [];
  }
  return [
    ...(existsSync(path) ? [removing(path, `remove ${name}`)] : []),
    ...(existsSync(path + SET_ASIDE) ? [renaming(site, name + SET_ASIDE, name)] : []),
  ];
}

export function removing(path: string, description?: string): Step {
  return { description, path, run: () => rmSync(path, { force: true }) };
}

function renaming({ home }: Site, from: string, to: string): Step {
  const path = join(home, from);
  const run = () => renameSync(path, join(home, to));
  return { description: `rename ${from} to ${to}`, path, run };
}

function isOurs({ home, receipt }: Site, name: string): boolean {
  return receipt.files[name]?.includes(digestOf(readFileSync(join(home, name)))) ?? false;
}
