import { readdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import type { DraftFolder } from "../../collection/write-drafts.ts";
import { PatternError } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { Failure, ifPossible } from "../failure.ts";
import { patternFilesAt, readPatterns } from "../read-patterns.ts";
import { log } from "../report.ts";
import { writeAtomically } from "../write-output.ts";

export async function openDraftFolder(folder: string): Promise<DraftFolder> {
  return {
    entries: await entriesIn(folder),
    stems: readdirSync(folder).map((name) => basename(name, extname(name))),
    async write(name, text) {
      // Ctrl-C is heard only between turns of the event loop.
      await new Promise(setImmediate);
      const path = join(folder, name);
      writeAtomically(path, text);
      return path;
    },
  };
}

async function entriesIn(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  // It may have none yet.
  for (const file of ifPossible(() => patternFilesAt(folder)) ?? []) {
    try {
      entries.push(...(await readPatterns([file])));
    } catch (error) {
      if (!(error instanceof PatternError || error instanceof Failure)) throw error;
      log(`warning: ${file} does not load, and is left as it is`);
    }
  }
  return entries;
}
