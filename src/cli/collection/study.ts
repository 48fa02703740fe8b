import { deflateSync, inflateSync } from "node:zlib";
import { counted, grouped } from "../../authoring/wording.ts";
import { filesIn } from "../../collection/groups/cluster.ts";
import { type Group, groupsOf } from "../../collection/groups/groups.ts";
import { ENOUGH_FILES } from "../../collection/groups/likeness.ts";
import type { OutlineOptions } from "../../collection/groups/outline.ts";
import { Shapes } from "../../collection/groups/shapes.ts";
import { Census } from "../../collection/page/census.ts";
import type { Packing } from "../../collection/page/file-table.ts";
import { renderReport } from "../../collection/page/render-report.ts";
import type { FileRecord, RecordOptions } from "../../collection/record.ts";
import { isCoreId, type Registry } from "../../language/entry.ts";
import { scanOf } from "../identify/scan-of.ts";
import { log } from "../report.ts";
import { writeAtomically } from "../write-output.ts";
import { checkReportPath, isWithin, prepareDraftFolder } from "./check-targets.ts";

export interface StudyOptions extends Pick<RecordOptions, "hash"> {
  /** The page to write. */
  readonly report?: string;
  /** The folder for drafts. */
  readonly discover?: string;
  readonly obfuscate?: boolean;
}

/** What `--report` and `--discover` make of a whole scan. */
export interface Study {
  /** What it needs in the records, beyond what the user asked to see. */
  readonly needs: OutlineOptions & Pick<RecordOptions, "hash">;
  /** `shownPath` is the one that the scan prints. */
  add(record: FileRecord, shownPath: string): void;
  finish(): Promise<void>;
}

const ZLIB: Packing = {
  pack: (text) => deflateSync(text).toString("base64"),
  unpack: (packed) => inflateSync(Buffer.from(packed, "base64")).toString(),
};
const GROUPS_LISTED = 20;

/** @throws Failure at once, if the page or the drafts have no place to go. */
export function startStudy(
  registry: Registry,
  paths: readonly string[],
  options: StudyOptions,
): Study {
  const { report, discover: folder, obfuscate } = options;
  if (report !== undefined) checkReportPath(report, paths);
  if (folder !== undefined) prepareDraftFolder(folder, paths);
  const hash = options.hash ?? (report && !obfuscate ? "sha256" : undefined);
  const census = report ? new Census(ZLIB, obfuscate) : undefined;
  const [unnamed, named] = [new Shapes(), new Shapes()];
  return {
    needs: { hash, outlines: folder ? "all" : "unnamed" },
    add(record, shownPath) {
      const isNamed = record.matches.some(({ id }) => !isCoreId(id));
      // Drafts that are kept in the collection must not be discovered in their turn.
      const isDraft = folder && record.syntax === "yaml" && isWithin(folder, record.path);
      const shape = isDraft ? undefined : (isNamed ? named : unnamed).add(record);
      census?.add({ ...record, path: shownPath }, isNamed ? undefined : shape);
    },
    async finish() {
      const unplaced = unnamed.unplaced + named.unplaced;
      if (unplaced > 0)
        log(`warning: too many shapes to hold, so grouping left out ${counted(unplaced, "file")}`);
      const groups = groupsOf(unnamed.all());
      let drafts: ReadonlyMap<Group, string> | undefined;
      if (folder) {
        const { writeDrafts } = await import("./write-drafts.ts");
        const shapes = { unnamed: unnamed.all(), named: named.all() };
        drafts = await writeDrafts({ folder, groups, ...shapes, registry, obfuscate });
        listDrafts(drafts, folder, obfuscate);
      }
      if (!report || !census || census.files.count === 0) return;
      const scan = await scanOf(registry, { hash });
      writeAtomically(
        report,
        renderReport(census, { groups, drafts, paths, scan, date: new Date() }),
      );
      log(`wrote ${report}`);
    },
  };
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
