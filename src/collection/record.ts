import type { Registry } from "../language/entry.ts";
import { nameIn } from "../language/names.ts";
import type { Identification } from "../runtime/identifier.ts";
import type { Match } from "../runtime/match/matcher.ts";
import { extensionWarning } from "./extension-warning.ts";

export interface RecordedMatch {
  readonly id: string;
  readonly name: string;
  readonly version?: string;
  readonly puid?: string;
  readonly basis: readonly string[];
}

/** All that is said of one file, as plain data. One that could not be read has no `mime`. */
export interface FileRecord
  extends Partial<Pick<Identification, "syntax" | "charset" | "compression" | "mime">> {
  readonly path: string;
  readonly size?: number;
  readonly matches: readonly RecordedMatch[];
  /** What went wrong. */
  readonly warnings: readonly string[];
  /** What is only odd: the file is identified, but has another format's extension. */
  readonly remark?: string;
}

export type FieldValue = string | number | boolean | readonly string[] | undefined;

/** A value of a file, or of each of its matches. `--obfuscate` keeps only those that are shared. */
export type Field = { readonly name: string; readonly isShared?: boolean } & (
  | { readonly ofFile: (record: FileRecord) => FieldValue }
  | { readonly ofMatch: (match: RecordedMatch) => FieldValue }
);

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
];

function warningOf({ warnings, remark }: FileRecord): string | undefined {
  return (remark ? [...warnings, remark] : warnings).join("; ") || undefined;
}

export interface RecordOptions {
  /** Report every match, whatever its priority. */
  readonly all?: boolean;
  readonly language?: string;
}

/** `name` is the last part of the path. */
export function recordOf(
  file: { readonly path: string; readonly name: string; readonly size: number },
  found: Identification,
  registry: Registry,
  { all, language }: RecordOptions,
): FileRecord {
  const { path, size } = file;
  const { syntax, charset, compression, mime } = found;
  const matches = (all ? found.allMatches : found.matches).map((each) =>
    recordedMatch(each, language),
  );
  const oddity = extensionWarning(file.name, found, registry);
  const remark = syntax && oddity;
  const isUnexplained = !syntax && oddity && found.warnings.length === 0;
  const warnings = isUnexplained ? [oddity] : found.warnings;
  return { path, size, syntax, charset, compression, mime, matches, warnings, remark };
}

export function recordedMatch({ entry, version, basis }: Match, language?: string): RecordedMatch {
  const name = language ? nameIn(entry, language) : entry.name;
  return { id: entry.id, name, version, puid: entry.puid, basis };
}

export function unreadRecord(path: string, cause: string): FileRecord {
  return { path, matches: [], warnings: [cause] };
}
