// Not every record is a further file. The summary and the page both count by these rules.
import type { FileRecord } from "./record.ts";

/** Gives the same for all the paths that lead to one file. */
export type IdentityOf = (path: string) => string | undefined;

/** What files are counted in. `shownPath` is the one that the scan prints. */
export interface Ledger<Entry> {
  add(record: FileRecord, shownPath: string): Entry;
  /** An archive proves to have a fault, after some of its members have been counted. */
  amend(entry: Entry, before: FileRecord, after: FileRecord): void;
  /** A link to a file that is counted already, or the same path again. */
  addLink?(record: FileRecord, shownPath: string, first: Entry): void;
  addUnlistedFolder?(record: FileRecord): void;
}

/** This bounds the memory. A link to a file that comes after these counts as a file of its own. */
const MOST_REMEMBERED = 5_000_000;

/** @returns a function that takes the records in the order of the scan. */
export function countFiles<Entry>(
  ledger: Ledger<Entry>,
  identityOf?: IdentityOf,
): (record: FileRecord, shownPath: string) => void {
  const seen = new Map<string, Entry>();
  /** Those whose members may still come, by their paths. */
  const archives = new Map<string | undefined, { record: FileRecord; entry: Entry }>();
  /** The last file was seen before, and so were any members that follow. */
  let isRepeat = false;

  return (record, shownPath) => {
    const { path, parent, findings } = record;
    // Another tool's report is counted as it stands, so that the totals agree.
    const identity = parent === undefined && !record.reported ? identityOf?.(path) : undefined;
    if (parent === undefined) {
      if (archives.size > 0) archives.clear();
      isRepeat = identity !== undefined && seen.has(identity);
    }
    const around = path === `${parent}#` ? archives.get(parent) : undefined;
    if (isRepeat) {
      if (identity) ledger.addLink?.(record, shownPath, seen.get(identity) as Entry);
    } else if (findings[0]?.code === "unlisted-folder") ledger.addUnlistedFolder?.(record);
    else if (around) {
      const before = around.record;
      around.record = { ...before, findings: [...before.findings, ...findings] };
      ledger.amend(around.entry, before, around.record);
    } else {
      const entry = ledger.add(record, shownPath);
      if (record.archive && !record.reported) archives.set(path, { record, entry });
      if (identity && seen.size < MOST_REMEMBERED) seen.set(identity, entry);
    }
  };
}
