import { type Entry, isCoreId, type Registry } from "../language/entry.ts";
import { nameIn } from "../language/names.ts";
import { SYNTAX_FACTS, SYNTAXES } from "../language/syntaxes.ts";
import { type Archive, HASH_ALGORITHMS, type HashAlgorithm } from "../runtime/archive/member.ts";
import { describeFinding, type Finding, kindOf } from "../runtime/findings.ts";
import type { Identification } from "../runtime/identifier.ts";
import { VERSION } from "../version.ts";
import { checkExtension } from "./check-extension.ts";
import { conditionOf } from "./condition.ts";
import { nearestPuid } from "./nearest-puid.ts";

export { HASH_ALGORITHMS, type HashAlgorithm };

export interface CompleteMatch {
  readonly id: string;
  readonly name: string;
  readonly version?: string;
  readonly puid?: string;
  readonly basis: readonly string[];

  /** The format's own media type, where the record's `mime` is that of the syntax. */
  readonly formatMime?: string;
  readonly nearestPuid?: string;
}

/** What is known of a file apart from its content's meaning. */
export interface FileFacts {
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified?: number;
  /** In lower-case hexadecimal. */
  readonly hash?: string;
}

/** All that is said of one file, as plain data. One that could not be read has no `mime`. */
export interface FileRecord
  extends Partial<FileFacts>,
    Partial<
      Pick<Identification, "syntax" | "charset" | "compression" | "mime" | "dialect" | "wellFormed">
    > {
  readonly path: string;
  readonly matches: readonly CompleteMatch[];
  readonly findings: readonly Finding[];
  /** With `-z`, of an archive. The records of its members follow it, depth first. */
  readonly archive?: Archive;
  /** Of a member: the path of its archive's record. Its own is that, `#` and its path within. */
  readonly parent?: string;
  /** With `--enrich`. `matches` then holds the better answer, and none if neither tool knew. */
  readonly reported?: Reported;
}

export type PeerTool = "DROID" | "siegfried";

/** How a record stands to the report of another tool, from which it was made. */
export interface Reported {
  readonly tool: PeerTool;
  /** It is `jsonid` only where we made the answer more exact, and absent if neither knew. */
  readonly namedBy?: PeerTool | "jsonid";
  /** The answer is theirs, and rests only on the file's name or on its being text. */
  readonly isGuess?: boolean;
  /** That of `hash`, which is the report's own if it has one. */
  readonly hashAlgorithm?: HashAlgorithm;
  /** Where the file is now, if it was opened. `path` is the report's. */
  readonly foundAt?: string;
}

/** What all the records of one scan have in common. */
export interface Scan {
  readonly hash?: HashAlgorithm;
  /** Of the registry, as `sha256:` and hexadecimal. */
  readonly registryDigest: string;
  /** Where a format has room for one id, that is to be the nearest official PUID. */
  readonly ids?: "pronom";
}

export type FieldValue = string | number | boolean | readonly string[] | undefined;

/** A value of a file, or of each of its matches. `--obfuscate` keeps only those that are shared. */
export type Field = { readonly name: string; readonly isShared?: boolean } & (
  | { readonly ofFile: (record: FileRecord, scan: Scan) => FieldValue }
  | { readonly ofMatch: (match: CompleteMatch) => FieldValue }
);

export const AGENT: string = `jsonid/${VERSION} (json2pronom)`;

/** What JSON and CSV list. Scripts rely on the order of columns, so a new field goes last. */
export const FIELDS: readonly Field[] = [
  { name: "path", ofFile: ({ path }) => path, isShared: true },
  { name: "size", ofFile: ({ size }) => size, isShared: true },
  { name: "syntax", ofFile: ({ syntax }) => syntax },
  { name: "charset", ofFile: ({ charset }) => charset },
  { name: "compression", ofFile: ({ compression }) => compression },
  { name: "mime", ofFile: ({ mime }) => mime, isShared: true },
  { name: "id", ofMatch: ({ id }) => id, isShared: true },
  { name: "name", ofMatch: ({ name }) => name, isShared: true },
  { name: "version", ofMatch: ({ version }) => version },
  { name: "puid", ofMatch: ({ puid }) => puid, isShared: true },
  { name: "basis", ofMatch: ({ basis }) => basis },
  { name: "warning", ofFile: warningOf },
  { name: "dialect", ofFile: ({ dialect }) => dialect },
  { name: "wellFormed", ofFile: ({ wellFormed }) => wellFormed },
  { name: "formatMime", ofMatch: ({ formatMime }) => formatMime, isShared: true },
  { name: "nearestPuid", ofMatch: ({ nearestPuid }) => nearestPuid, isShared: true },
  { name: "modified", ofFile: ({ modified }) => timestampOf(modified) },
  { name: "hash", ofFile: ({ hash }) => hash },
  { name: "hashAlgorithm", ofFile: hashAlgorithmOf },
  { name: "agent", ofFile: () => AGENT, isShared: true },
  { name: "registry", ofFile: (_, { registryDigest }) => registryDigest, isShared: true },
  { name: "archive", ofFile: ({ archive }) => archive },
  { name: "parent", ofFile: ({ parent }) => parent },
  { name: "condition", ofFile: conditionOf },
];

export function hashAlgorithmOf(
  { hash, reported }: FileRecord,
  scan: Scan,
): HashAlgorithm | undefined {
  return hash ? (reported?.hashAlgorithm ?? scan.hash) : undefined;
}

/** All the findings in English, with a mismatch of the extension last. */
export function warningOf(record: FileRecord): string | undefined {
  const odd = record.findings.filter(isOnlyOdd).map(describeFinding);
  return [...warningsOf(record), ...odd].join("; ") || undefined;
}

/** The findings in English, but for an extension that promises nothing, which is only odd. */
export function warningsOf({ findings }: FileRecord): string[] {
  return findings.filter((finding) => !isOnlyOdd(finding)).map(describeFinding);
}

function isOnlyOdd({ code }: Finding): boolean {
  return code === "unexpected-extension";
}

export function mismatchOf({ findings }: FileRecord): Finding | undefined {
  return findings.find((finding) => kindOf(finding) === "misnamed");
}

/** In UTC, to the second. */
export function timestampOf(milliseconds: number | undefined): string | undefined {
  // A damaged file system can hold a time that no date can.
  const date = new Date(milliseconds ?? Number.NaN);
  return Number.isNaN(date.getTime()) ? undefined : `${date.toISOString().slice(0, -5)}Z`;
}

export interface RecordOptions {
  readonly hash?: HashAlgorithm;
  /** Report every match, whatever its priority. */
  readonly all?: boolean;
  readonly language?: string;
}

/** `fileName` is the last part of the path. Fields are copied by name, since a spread is slow. */
export function recordOf(
  path: string,
  fileName: string,
  { size, modified, hash }: FileFacts,
  found: Identification,
  registry: Registry,
  { all, language }: RecordOptions,
): FileRecord {
  const { syntax, charset, compression, mime, dialect, wellFormed } = found;
  const matches = (all ? found.allMatches : found.matches).map(({ entry, version, basis }) => ({
    id: entry.id,
    name: language ? nameIn(entry, language) : entry.name,
    version,
    puid: entry.puid,
    basis,
    formatMime: formatMimeOf(entry, found),
    nearestPuid: nearestPuid(entry, found, registry),
  }));
  const ofName = checkExtension(fileName, found);
  return {
    path,
    size,
    modified,
    hash,
    syntax,
    charset,
    compression,
    mime,
    dialect,
    wellFormed,
    matches,
    findings: ofName ? [...found.findings, ofName] : found.findings,
  };
}

/** Of an entry's media types, the first that does not name another syntax than the file's. */
function formatMimeOf(
  { id, mime }: Entry,
  { syntax, dialect }: Identification,
): string | undefined {
  if (dialect && isCoreId(id)) return undefined;
  const others = SYNTAXES.filter((other) => !syntax || other !== SYNTAX_FACTS[syntax].family);
  return mime.find((type) => !others.some((other) => type.endsWith(`+${other}`)));
}

export function unreadByError(path: string, error: unknown): FileRecord {
  return unreadRecord(path, { code: "read-error", cause: (error as Error).message });
}

export function unreadRecord(path: string, cause: Finding): FileRecord {
  return { path, matches: [], findings: [cause] };
}
