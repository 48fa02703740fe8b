import type { Registry } from "../../language/entry.ts";
import type { Selection } from "../../language/select-entries.ts";

export const TOOL_NAMES = ["droid", "siegfried"] as const;
export type ToolName = (typeof TOOL_NAMES)[number];

export interface InstallOptions extends Selection {
  readonly home?: string;
  readonly roy?: string;
  readonly registry?: readonly string[];
  readonly wholeFile?: boolean;
  readonly dryRun?: boolean;
  readonly undo?: boolean;
}

export interface Receipt {
  /** The SHA-256 digests of what we wrote, by path within the home. Anything else is not ours. */
  readonly files: Readonly<Record<string, readonly string[]>>;
  /** Each setting as it was written before our first install, for each line that had it. */
  readonly settings?: Readonly<Record<string, readonly string[]>>;
  /** The signature file that was built on, and the newest release in the home at that time. */
  readonly base?: { readonly name: string; readonly newest: number };
  /** The same for the container signature file. */
  readonly containerBase?: Receipt["base"];
}

/** A tool's home, and what earlier installs did to it. */
export interface Site {
  readonly home: string;
  readonly receipt: Receipt;
}

/** One change to a home. Steps are planned first, so that a dry run shows just what a run does. */
export interface Step {
  /** In the imperative. Absent for our own bookkeeping. */
  readonly description?: string;
  /** What it changes. */
  readonly path: string;
  readonly run: () => void;
}

export interface Installation {
  /** By path within the home, with `/` between folders. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** What puts the files to use, once they are in place. */
  readonly activation: readonly Step[];
  /** What the tool will need to know at the next install, or to undo this one. */
  readonly remembered?: Omit<Receipt, "files">;
  /** How to try it. */
  readonly advice: readonly string[];
}

/** What differs between the programs that we install in. */
export interface Tool {
  readonly title: string;
  /** What to do if there is no home yet. */
  readonly makingHome: string;
  /** The home that the program itself would use. */
  findHome(options: InstallOptions): string;
  /** Builds what is to be installed, and changes nothing in the home. */
  prepare(site: Site, registry: Registry, options: InstallOptions): Promise<Installation>;
  /** The reverse of `activation`. */
  deactivation?(site: Site): Step[];
  /** What the program has cached that is stale once these files of ours change or go. */
  staleCaches?(home: string, changed: readonly string[]): string[];
}
