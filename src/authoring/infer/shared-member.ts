// When the samples are ZIP files, the rule is for the member that they share.

import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import { fileUnder } from "../../language/file-under.ts";
import { entrySchema } from "../../language/schema.ts";
import { AMPLE_POINTS, ENOUGH_POINTS } from "../../language/strength.ts";
import { isJsonFamily } from "../../language/syntaxes.ts";
import { spellingsOf } from "../../runtime/archive/zip/member-paths.ts";
import { openZip } from "../../runtime/archive/zip/open-zip.ts";
import { ContentError } from "../../runtime/findings.ts";
import { MIB } from "../../runtime/limits.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { MOST_MIB } from "../input-files.ts";
import { chooseRule, pointsOf } from "./choose-rule.ts";
import { documentOf, type NamedBytes } from "./named-bytes.ts";
import { leftOut } from "./remarks.ts";
import { type Specimen, specimenOf } from "./specimen.ts";
import { chooseXmlRule } from "./xml/choose-rule.ts";

/** How many samples the member is chosen from, and how many of their members are read. */
const [MOST_ARCHIVES, MOST_MEMBERS] = [9, 12];
/** The members that OpenDocument, EPUB and Office packaging give to many formats. */
const PACKAGING = /(^|\/)(META-INF|docProps|_rels)\//;

/**
 * If most of the samples are ZIP files: the JSON or XML member that gives the best rule, in each of them.
 * @throws PatternError when they share none.
 */
export function findSharedMember(
  files: readonly NamedBytes[],
  options: ReadOptions,
): Members | undefined {
  const step = Math.ceil(files.length / MOST_ARCHIVES);
  const tried = files.filter((_, at) => at % step === 0);
  const listings = tried.flatMap((file) => {
    const members = unlessDamaged(() => openZip(file.bytes, options));
    return Array.isArray(members) ? { file, paths: members.map(({ path }) => path) } : [];
  });
  const archives = listings.map(({ file }) => file);
  if (archives.length <= tried.length / 2) return undefined;

  const holders = fileUnder(listings, ({ paths }) =>
    paths.flatMap(spellingsOf).flatMap(withAndWithoutTop),
  );
  const rankOf = (path: string) =>
    (/\.json(ld)?$/i.test(path) ? 0 : /\.(?!xml$)[^./]*$/i.test(path) ? 6 : 3) +
    path.split("/").length;
  const shared = [...holders]
    .filter(([path, having]) => having.length > archives.length / 2 && !path.startsWith("*/"))
    .map(([path]) => path)
    .filter(isWritable)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MOST_MEMBERS);
  const scored = shared.flatMap((path) => {
    const specimens = archives.flatMap((file) => specimenIn(file, path, options));
    // Any namespace earns full points, which must not put it before a good JSON manifest.
    const points = specimens.every(({ isXml }) => isXml)
      ? Math.min(pointsOf(chooseXmlRule(specimens, [])), ENOUGH_POINTS)
      : Math.min(pointsOf(chooseRule(specimens, [])), AMPLE_POINTS);
    const count = specimens.length;
    return points > 0 && count > archives.length / 2 ? { path, count, points } : [];
  });
  // Of members that serve equally, the first is nearest the top, where a manifest lies.
  const [best] = scored.sort((a, b) => b.count - a.count || b.points - a.points);
  if (best) return membersIn(files, withAndWithoutTop(best.path), options);
  const message =
    "the samples are ZIP files, and share no JSON or XML member that a rule could test";
  const hint = "see what they hold with: jsonid -z";
  throw new PatternError([{ severity: "error", code: "nothing-shared", message, hint }]);
}

export interface Members {
  /** The member of each file, under the file's name. */
  readonly members: readonly NamedBytes[];
  /** Where it was found. */
  readonly paths: readonly string[];
  readonly misfits: readonly Diagnostic[];
}

export function membersIn(
  files: readonly NamedBytes[],
  paths: readonly string[],
  options: ReadOptions,
): Members {
  const misfits: Diagnostic[] = [];
  const met = new Set<string>();
  const members = files.flatMap((file) => {
    const found = readMember(file, paths, options);
    if (typeof found === "string") {
      misfits.push(leftOut(file, found));
      return [];
    }
    met.add(found.path);
    return {
      name: file.name,
      get bytes() {
        const again = readMember(file, paths, options);
        return typeof again === "string" ? new Uint8Array() : again.bytes;
      },
    };
  });
  const [only] = met;
  // A top folder that has one name in several files is part of the format.
  const isFixed = only !== undefined && met.size === 1 && members.length > 1 && isWritable(only);
  const spelt = new Set(
    [...met].flatMap((each) => paths.find((path) => spellingsOf(each).includes(path)) ?? []),
  );
  return { members, paths: isFixed ? [only] : paths.filter((path) => spelt.has(path)), misfits };
}

/** Some writers zip a folder, and others what is in it. */
function withAndWithoutTop(path: string): string[] {
  const inner = path.replace(/^\*\//, "");
  return [inner, `*/${inner}`];
}

function isWritable(member: string): boolean {
  return entrySchema.safeParse({ container: { member }, markers: [] }).success;
}

function specimenIn(
  file: NamedBytes,
  path: string,
  options: ReadOptions,
): (Specimen & { isXml: boolean })[] {
  const found = readMember(file, withAndWithoutTop(path), options);
  if (typeof found === "string") return [];
  const document = documentOf({ name: path, bytes: found.bytes }, options);
  const isXml = document.syntax === "xml";
  if (isXml && PACKAGING.test(found.path)) return [];
  if (!document.syntax || !(isXml || isJsonFamily(document.syntax))) return [];
  return [{ ...specimenOf(document, document.size), isXml }];
}

/** The member at the first of the paths that has one, or why there is none. */
function readMember(
  file: NamedBytes,
  paths: readonly string[],
  options: ReadOptions,
): { path: string; bytes: Uint8Array } | string {
  return unlessDamaged(() => {
    const members = openZip(file.bytes, options);
    if (!members) return "it is not a ZIP file, as the other samples are";
    for (const path of paths) {
      const member = members.find((each) => spellingsOf(each.path).includes(path));
      if (!member) continue;
      const most = MOST_MIB.sampleToInfer;
      if (member.size > most * MIB) return `its ${member.path} is over ${most} MiB`;
      return { path: member.path, bytes: member.read() };
    }
    return `it has no member ${paths[0]}`;
  });
}

function unlessDamaged<Result>(read: () => Result): Result | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof ContentError) return error.message;
    throw error;
  }
}
