import { deflateSync, inflateSync } from "node:zlib";
import { counted, grouped } from "../../authoring/wording.ts";
import { filesIn } from "../../collection/groups/cluster.ts";
import { type Group, groupsOf } from "../../collection/groups/groups.ts";
import { ENOUGH_FILES } from "../../collection/groups/likeness.ts";
import { commandAdvice } from "../../collection/page/advice.ts";
import type { Packing } from "../../collection/page/file-table.ts";
import { renderReport } from "../../collection/page/render-report.ts";
import type { RecordOptions } from "../../collection/record.ts";
import { Study } from "../../collection/study.ts";
import type { Registry } from "../../language/entry.ts";
import { scanOf } from "../identify/scan-of.ts";
import { inputFile } from "../input-file.ts";
import { NODE } from "../platform.ts";
import { log } from "../report.ts";
import { outliveReader } from "../stdio.ts";
import { identityOf } from "../walk.ts";
import { writeAtomically } from "../write-output.ts";
import { checkReportPath, isWithin, prepareDraftFolder } from "./check-targets.ts";
import { discoverCommand } from "./discover-command.ts";

export interface StudyFlags extends Pick<RecordOptions, "hash"> {
  /** The page to write. */
  readonly report?: string;
  /** The folder for drafts. */
  readonly discover?: string;
  readonly obfuscate?: boolean;
}

const ZLIB: Packing = {
  pack: (text) => deflateSync(text).toString("base64"),
  unpack: (packed) => inflateSync(Buffer.from(packed, "base64")).toString(),
};
const GROUPS_LISTED = 20;

/** @throws Failure at once, if the page or the drafts have no place to go. */
export function startStudy(paths: readonly string[], flags: StudyFlags): Study {
  const { report, discover: folder, hash, obfuscate } = flags;
  if (report !== undefined) checkReportPath(report, paths);
  if (folder !== undefined) prepareDraftFolder(folder, paths);
  outliveReader();
  return new Study({
    hash,
    obfuscate,
    identityOf,
    packing: report ? ZLIB : undefined,
    isAmongDrafts: folder ? (path) => isWithin(folder, path) : undefined,
  });
}

/** Writes the drafts and the page. */
export async function finishStudy(
  { unnamed, named, census, needs }: Study,
  registry: Registry,
  paths: readonly string[],
  { report, discover: folder, obfuscate }: StudyFlags,
  failures: readonly string[] = [],
): Promise<void> {
  const unplaced = unnamed.unplaced + named.unplaced;
  if (unplaced > 0)
    log(`warning: too many shapes to hold, so grouping left out ${counted(unplaced, "file")}`);
  const groups = groupsOf(unnamed.all());
  let drafts: ReadonlyMap<Group, string> | undefined;
  if (folder) {
    const { writeDrafts } = await import("../../collection/write-drafts.ts");
    const { openDraftFolder } = await import("./draft-folder.ts");
    drafts = await writeDrafts({
      folder: await openDraftFolder(folder),
      fileAt: (path) => inputFile({ path, location: path }),
      platform: NODE,
      groups,
      unnamed: unnamed.all(),
      named: named.all(),
      registry,
      obfuscate,
    });
    listDrafts(drafts, folder, obfuscate);
  }
  if (!report || !census || census.count + census.unlistedFolders.length === 0) return;
  const scan = await scanOf(registry, needs);
  const advice = commandAdvice(obfuscate ? undefined : discoverCommand(process.argv.slice(2)));
  const facts = { groups, drafts, advice, paths, failures, scan };
  writeAtomically(report, renderReport(census, { ...facts, date: new Date() }));
  log(`wrote ${report}`);
}

function listDrafts(drafts: ReadonlyMap<Group, string>, folder: string, obfuscate = false): void {
  const groups = [...drafts.keys()];
  if (groups.length === 0) {
    log(`no drafts: no ${ENOUGH_FILES} files without a name are alike`);
    return;
  }
  const listed = obfuscate ? [] : groups.slice(0, GROUPS_LISTED);
  const width = grouped(groups[0]?.files ?? 0).length;
  for (const group of listed)
    log(`${grouped(group.files).padStart(width)} files  ${drafts.get(group)}`);
  const rest = groups.length - listed.length;
  if (rest > 0 && !obfuscate) log(`and ${counted(rest, "smaller group")}`);
  const total = `${counted(filesIn(groups), "file")} in ${counted(groups.length, "group")}`;
  log(`${total}; try the drafts with --registry ${folder}`);
}
