// When the samples are ZIP files, the rule is for the member that they share.
import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import { entrySchema } from "../../language/schema.ts";
import { spellingsOf } from "../../runtime/archive/zip/member-paths.ts";
import { openZip, type ZipMember } from "../../runtime/archive/zip/open-zip.ts";
import { ContentError, MIB } from "../../runtime/limits.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { MOST_MIB } from "../input-files.ts";
import { type Background, chooseRule } from "./choose-rule.ts";
import { documentOf, type NamedBytes } from "./named-bytes.ts";
import { leftOut } from "./remarks.ts";
import { type Specimen, specimenOf } from "./specimen.ts";

/** How many samples the member is chosen from, and how many of their members are read. */
const [MOST_ARCHIVES, MOST_MEMBERS] = [9, 12];

/**
 * The path of the JSON member that gives the best rule, if most of the samples are ZIP files.
 * @throws PatternError when they share none.
 */
export function findSharedMember(
  files: readonly NamedBytes[],
  background: () => Background,
  options: ReadOptions,
): string | undefined {
  const step = Math.ceil(files.length / MOST_ARCHIVES);
  const tried = files.filter((_, at) => at % step === 0);
  const counts = new Map<string, number>();
  const archives = tried.filter((file) => {
    const members = unlessDamaged(() => openZip(file.bytes, options));
    if (!Array.isArray(members)) return false;
    for (const path of new Set(members.flatMap(({ path }) => spellingsOf(path)))) {
      counts.set(path, (counts.get(path) ?? 0) + 1);
    }
    return true;
  });
  if (archives.length <= tried.length / 2) return undefined;

  const depthOf = (path: string) => path.split("/").length;
  const rankOf = (path: string) =>
    (/\.json(ld)?$/i.test(path) ? 0 : /\.[^./]*$/.test(path) ? 6 : 3) + depthOf(path);
  const shared = [...counts]
    .filter(([path, count]) => count > archives.length / 2 && isWritable(path))
    .map(([path]) => path)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MOST_MEMBERS);
  const scored = shared.flatMap((path) => {
    const specimens = archives.flatMap((file) => specimenIn(file, path, options));
    const [sign] = chooseRule(specimens, background()).signs;
    if (!sign || specimens.length <= archives.length / 2) return [];
    // A manifest lies at the top, and one archive cannot show that its top folder has a fixed name.
    const isOwnFolder = archives.length === 1 && /^[^*].*\//.test(path);
    const doubt = 0.1 * depthOf(path) + (isOwnFolder ? 0.01 : 0);
    return { path, score: sign.worth + (2 * specimens.length) / archives.length - doubt };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  if (best) return best.path;
  const message = "the samples are ZIP files, and share no JSON member that a rule could test";
  const hint = "see what they hold with: jsonid -z";
  throw new PatternError([{ severity: "error", code: "nothing-shared", message, hint }]);
}

/** That member of each file, under the file's name. A file without one is a misfit. */
export function membersIn(
  files: readonly NamedBytes[],
  path: string,
  options: ReadOptions,
): { members: NamedBytes[]; misfits: Diagnostic[] } {
  const [members, misfits]: [NamedBytes[], Diagnostic[]] = [[], []];
  for (const file of files) {
    const found = readMember(file, path, options);
    if (typeof found === "string") misfits.push(leftOut(file, found));
    else {
      members.push({
        name: file.name,
        get bytes() {
          const again = readMember(file, path, options);
          return typeof again === "string" ? new Uint8Array() : again;
        },
      });
    }
  }
  return { members, misfits };
}

function isWritable(member: string): boolean {
  return entrySchema.safeParse({ container: { member }, markers: [] }).success;
}

function specimenIn(file: NamedBytes, path: string, options: ReadOptions): Specimen[] {
  const bytes = readMember(file, path, options);
  if (typeof bytes === "string") return [];
  const document = documentOf({ name: path, bytes }, options);
  const isJson = document.syntax === "json" || document.syntax === "jsonl";
  return isJson ? [specimenOf(document, bytes.length)] : [];
}

/** Its bytes, or why there are none. */
function readMember(file: NamedBytes, path: string, options: ReadOptions): Uint8Array | string {
  const isWanted = (member: ZipMember) => spellingsOf(member.path).includes(path);
  return unlessDamaged(() => {
    const members = openZip(file.bytes, options);
    if (!members) return "it is not a ZIP file, as the other samples are";
    const member = members.find(isWanted);
    if (!member) return `it has no member ${path}`;
    const most = MOST_MIB.sampleToInfer;
    return member.size > most * MIB ? `its ${path} is over ${most} MiB` : member.read();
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
