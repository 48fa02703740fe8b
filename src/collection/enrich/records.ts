// The record of a file in another tool's report, with the better of the two answers.

import { showStrayBytes } from "../../encodings/stray-bytes.ts";
import type { OutlinedRecord } from "../groups/outline.ts";
import { guessedAt, isOfficialPuid } from "../nearest-puid.ts";
import type { CompleteMatch, FileRecord } from "../record.ts";
import { archiveEndsIn } from "./member-paths.ts";
import type { Claim, ReportedFile } from "./report.ts";
import { causeOf, type Miss } from "./tally.ts";

/** What sf may open: ZIP, gzip, tar, ARC and WARC. */
const ARCHIVE_PUIDS = new Set(
  "x-fmt/263 x-fmt/266 x-fmt/265 x-fmt/219 fmt/410 fmt/289 fmt/1355 fmt/1281".split(" "),
);

/** sf does not say which archive holds a file, but it lists the archive first. */
export class Parents {
  private readonly archives = new Set<string>();

  /** To be called for each file, in the order of the report. */
  withParent(file: ReportedFile): ReportedFile {
    const [path] = file.paths;
    const ends = this.archives.size > 0 ? archiveEndsIn(path) : [];
    const end = ends.findLast((at) => this.archives.has(path.slice(0, at)));
    // A slice would keep a whole chunk of the report in memory.
    if (file.claims.some(({ id }) => ARCHIVE_PUIDS.has(id))) this.archives.add(copyOf(path));
    if (end === undefined || end <= (file.parent?.length ?? 0)) return file;
    return { ...file, parent: path.slice(0, end) };
  }
}

function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text));
}

/** Of a file that was not opened, or that could not be. */
export function theirRecord(file: ReportedFile, miss?: Miss): FileRecord {
  const { tool, size = file.roundedSize, checksum, claims, parent } = file;
  const mime = size === 0 ? "inode/x-empty" : mimeOf(claims[0]) || "application/octet-stream";
  return {
    path: showStrayBytes(file.paths[0]),
    size,
    hash: checksum?.hex,
    mime: miss ? undefined : mime,
    matches: claims.map(matchOf),
    findings: miss ? [{ code: "not-opened", cause: causeOf(miss) }] : [],
    parent: parent && showStrayBytes(parent),
    reported: {
      tool,
      namedBy: claims.length > 0 ? tool : undefined,
      isGuess: claims.length > 0 && !claims.some(({ isByContent }) => isByContent),
      hashAlgorithm: checksum?.algorithm,
    },
  };
}

export interface Comparison {
  readonly isBetter: boolean;
  /** Their answer is only a syntax, or text. */
  readonly isBroad: boolean;
  readonly foundAt: string;
}

/** Of a file that was opened. It has our checksum if we took one. */
export function mergedRecord(
  file: ReportedFile,
  ours: OutlinedRecord,
  { isBetter, isBroad, foundAt }: Comparison,
): OutlinedRecord {
  const theirs = theirRecord(file);
  const agrees =
    !ours.compression &&
    ours.matches.length === file.claims.length &&
    ours.matches.every(({ id, puid = id }) => file.claims.some((claim) => claim.id === puid));
  const isOurs = isBetter || (agrees && ours.matches.length > 0);
  const isGuess = !isOurs && theirs.reported?.isGuess;
  const versionOf = ({ id, puid = id }: CompleteMatch) =>
    theirs.matches.find((match) => match.id === puid)?.version;
  // What a compressed file holds is another file, so only its faults count here.
  const { mime, compression, size, modified } = ours;
  return {
    ...(compression ? { mime, compression, size, modified } : ours),
    path: theirs.path,
    parent: theirs.parent ?? (ours.parent && theirs.path.replace(/#[^#]*$/, "")),
    hash: ours.hash ?? theirs.hash,
    matches: isOurs
      ? ours.matches.map((match) => ({ ...match, version: match.version ?? versionOf(match) }))
      : theirs.matches,
    // We know the extensions of our own formats alone.
    findings:
      isOurs || isBroad
        ? ours.findings
        : ours.findings.filter(({ code }) => code !== "unexpected-extension"),
    outline: isOurs || (isGuess && !ours.compression) ? ours.outline : undefined,
    reported: {
      tool: file.tool,
      namedBy: isBetter && !agrees ? "jsonid" : theirs.reported?.namedBy,
      isGuess,
      hashAlgorithm: ours.hash ? undefined : file.checksum?.algorithm,
      foundAt,
    },
  };
}

function matchOf(claim: Claim): CompleteMatch {
  const id = showStrayBytes(claim.id);
  const nearestPuid = isOfficialPuid(guessedAt(id)) ? guessedAt(id) : undefined;
  return {
    id,
    name: showStrayBytes(claim.name.trim()) || id,
    version: showStrayBytes(claim.version.trim()) || undefined,
    puid: nearestPuid === id ? id : undefined,
    basis: [],
    formatMime: mimeOf(claim) || undefined,
    nearestPuid,
  };
}

/** DROID lists all of a format's media types in one cell. */
function mimeOf(claim: Claim | undefined): string {
  return /[!-+--~]+/.exec(claim?.mime ?? "")?.[0] ?? "";
}
