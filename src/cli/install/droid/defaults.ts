// The settings in droid.properties that name the signature files for a new profile.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure.ts";
import { writeAtomically } from "../../write-output.ts";
import type { Site, Step } from "../tool.ts";
import { assignmentsOf, valueIn, withAssignments, withValue } from "./properties.ts";

/** A kind of signature file. Its setting holds a name in its folder, without `.xml`. */
export interface Slot {
  readonly folder: string;
  readonly setting: string;
}

export const BINARY: Slot = {
  folder: "signature_files",
  setting: "profile.defaultBinarySigFileVersion",
};

export const CONTAINER: Slot = {
  folder: "container_sigs",
  setting: "profile.defaultContainerSigFileVersion",
};

const PROPERTIES = "droid.properties";

export function assignmentsIn(home: string, { setting }: Slot): string[] {
  return assignmentsOf(readProperties(home), setting);
}

/** The name of the file that DROID now uses. */
export function defaultIn(home: string, slot: Slot): string | undefined {
  return fileNamedBy(assignmentsIn(home, slot));
}

export function isInstalled({ receipt }: Site, { folder }: Slot, name?: string): boolean {
  return `${folder}/${name}` in receipt.files;
}

export function makingDefault(home: string, slot: Slot, name: string): Step[] {
  const change = (text: string) => withValue(text, slot.setting, name.replace(/\.xml$/, ""));
  return editing(home, `make ${name} the default`, change);
}

/**
 * Puts back the default from before our first install, or `fallback` if that file has gone. A
 * default that someone has chosen since then stays.
 */
export function restoringDefault(site: Site, slot: Slot, fallback?: string): Step[] {
  const { home, receipt } = site;
  if (!isInstalled(site, slot, defaultIn(home, slot))) return [];
  const before = receipt.settings?.[slot.setting] ?? [];
  const name = fileNamedBy(before);
  const restoring = (description: string, assignments: readonly string[]) =>
    editing(home, description, (text) => withAssignments(text, slot.setting, assignments));
  const unset = "leave the choice of a default to DROID";
  if (name === undefined) return restoring(unset, before);
  if (existsSync(join(home, slot.folder, name)) && !isInstalled(site, slot, name)) {
    return restoring(`make ${name} the default again`, before);
  }
  return fallback === undefined ? restoring(unset, []) : makingDefault(home, slot, fallback);
}

function fileNamedBy(assignments: readonly string[]): string | undefined {
  const value = valueIn(assignments);
  return value ? `${value}.xml` : undefined;
}

function editing(home: string, description: string, change: (text: string) => string): Step[] {
  const path = join(home, PROPERTIES);
  const now = readProperties(home);
  if (change(now) === now) return [];
  const run = () => {
    // Read again, since an earlier step may have changed another setting.
    const text = change(readProperties(home));
    if (text === "") rmSync(path);
    else writeAtomically(path, Buffer.from(text, "latin1"));
  };
  return [{ description: `${description}, in ${PROPERTIES}`, path, run }];
}

function readProperties(home: string): string {
  const path = join(home, PROPERTIES);
  const text = existsSync(path) ? readFileSync(path, "latin1") : "";
  if (!text.includes("\0")) return text;
  throw new Failure(`${path} is not text that DROID can read: save it as Latin-1 or ASCII`);
}
