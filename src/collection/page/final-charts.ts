// The two charts that can be drawn only once the scan is over.
import { counted, grouped, shortened } from "../../authoring/wording.ts";
import { html } from "../../html/html.ts";
import { filesIn } from "../groups/cluster.ts";
import type { Group } from "../groups/groups.ts";
import { ENOUGH_FILES } from "../groups/likeness.ts";
import type { Advice } from "./advice.ts";
import type { Census } from "./census.ts";
import { type Chart, leadingTo, MOST_BARS } from "./chart.ts";
import type { DuplicateSets } from "./duplicates.ts";
import { sizeText } from "./size-text.ts";
import { type Bar, merged } from "./tally.ts";

export interface Discovered {
  readonly groups: readonly Group[];
  /** With `--discover`: where each group's draft is, and what is doubtful about it. */
  readonly drafts?: ReadonlyMap<Group, string>;
  readonly advice: Advice;
}

export function groupsChart(census: Census, { groups, drafts, advice }: Discovered): Chart {
  const bars = groups.map((group, at) => {
    const parts = group.shapes.flatMap((shape) => census.byShape.get(shape) ?? []);
    const draft = drafts?.get(group);
    const keys = `All have ${group.keys.length > 1 ? "the keys" : "the key"} ${shortened(group.keys.join(", "), 140)}`;
    const caption = census.isObfuscated
      ? { label: `Group ${at + 1}` }
      : { label: group.title, detail: draft ? `${keys} → ${draft}` : keys };
    return merged({ ...caption, tone: "unnamed" }, parts);
  });
  const next = drafts ? `A group of ${ENOUGH_FILES} or more gets a draft entry.` : advice.toDraft;
  const none = "No two files without a named format are alike.";
  const lead = html`${counted(filesIn(groups), "file")} with only a syntax fall into ${counted(groups.length, "group")} by their keys. Each may be a format that has no name yet. ${next}`;
  return { id: "groups", title: "Discovered groups", lead, none, bars, isWide: true };
}

export function lacksChecksums({ duplicates, bytes }: Census): boolean {
  return duplicates.count === 0 && bytes > 0;
}

export function duplicatesChart(
  { files, ends, spareBytes }: DuplicateSets,
  census: Census,
  advice: Advice,
): Chart {
  const table = census.files;
  const barOf = (label: string, from: number, to: number): Bar => ({
    label,
    tone: "other",
    files: files.slice(ends[from - 1] ?? 0, ends[to - 1] ?? 0),
    bytes: spareBytes.slice(from, to).reduce((sum, bytes) => sum + bytes, 0),
  });
  const bars = ends
    .slice(0, MOST_BARS)
    .map((_, set) => barOf(table.pathOf(files[ends[set - 1] ?? 0] ?? 0), set, set + 1));
  if (ends.length > MOST_BARS) bars.push(barOf("", MOST_BARS, ends.length));
  let set = 0;
  const all: Bar = {
    label: "Duplicates",
    files,
    sets: files.map((_, at) => (at === (ends[set - 1] ?? 0) ? ++set : set)),
    bytes: bars.reduce((sum, { bytes }) => sum + bytes, 0),
  };
  const lead = html`<button class="link" ${leadingTo(all, table)}>${grouped(all.files.length)} files</button> are in ${counted(ends.length, "set")} with the same bytes. A bar is the room that a set's spare copies take, which is ${sizeText(all.bytes)} in all.`;
  const why = census.tool ? `${census.tool}'s report has no checksums` : "no checksums were taken";
  const none = lacksChecksums(census)
    ? `None was sought, since ${why}. ${advice.toSeekDuplicates}`
    : "No two files have the same bytes.";
  return {
    id: "duplicates",
    title: "Duplicates",
    lead,
    none,
    bars,
    total: ends.length,
    byBytes: true,
    isWide: true,
  };
}
