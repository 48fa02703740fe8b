import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeUtf } from "../encodings/charset.ts";
import { type Diagnostic, PatternError, type Source } from "../language/diagnostic.ts";
import type { Entry } from "../language/entry.ts";
import { MAX_PATTERN_LENGTH, parsePattern } from "../language/parse-pattern.ts";
import { attempt, Failure } from "./failure.ts";
import { expandGlob } from "./glob.ts";
import { readBounded } from "./read-bounded.ts";
import { printDiagnostics, rememberSource } from "./report.ts";

const PATTERN_NAME = /\.(ya?ml|jsonc?)$/i;
const MAX_PATTERN_BYTES = 4 * MAX_PATTERN_LENGTH;

/**
 * Reads pattern files, folders of them, or stdin for `-`. Warnings go to stderr.
 * @throws PatternError with the problems of all the files.
 */
export async function readPatterns(paths: readonly string[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  const errors: Diagnostic[] = [];
  for (const file of paths.flatMap(patternFilesAt)) {
    const pattern = readPattern(file);
    entries.push(...pattern.entries);
    if (pattern.isFaulty) errors.push(...pattern.diagnostics);
    else printDiagnostics(pattern.diagnostics);
  }
  if (errors.length > 0) throw new PatternError(errors);
  return entries;
}

export interface Pattern {
  readonly entries: readonly Entry[];
  readonly diagnostics: readonly Diagnostic[];
  readonly isFaulty?: boolean;
}

/** A fault in a pattern is a result here, so that it does not stop others from being read. */
export function readPattern(path: string): Pattern {
  try {
    const { entries, warnings } = parsePattern(readSource(path));
    return { entries, diagnostics: warnings };
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return { entries: [], diagnostics: error.diagnostics, isFaulty: true };
  }
}

/** The path itself, or what a glob matches. A folder stands for the pattern files under it. */
export function patternFilesAt(path: string): string[] {
  // The shells of Windows leave a glob to the program.
  const matches = path.includes("*") && !existsSync(path) ? expandGlob(path) : [];
  return (matches.length > 0 ? matches : [path]).flatMap(patternFilesUnder);
}

function patternFilesUnder(path: string): string[] {
  if (path === "-" || !attempt(`read ${path}`, () => statSync(path)).isDirectory()) return [path];
  const names = attempt(`read ${path}`, () =>
    readdirSync(path, { recursive: true, encoding: "utf8" }),
  );
  // Editors and macOS leave hidden files with the same endings.
  const files = names.filter((name) => PATTERN_NAME.test(name) && !/(^|[\\/])\./.test(name));
  if (files.length === 0) throw new Failure(`${path} holds no .yaml or .json pattern file`);
  return files.sort().map((name) => join(path, name));
}

/** @throws PatternError for a file that is not in Unicode, and Failure for one that cannot be read. */
function readSource(path: string): Source {
  const file = path === "-" ? "<stdin>" : path;
  const bytes = attempt(`read ${file}`, () =>
    readBounded(path === "-" ? 0 : path, MAX_PATTERN_BYTES),
  );
  if (!bytes) throw new Failure(`cannot read ${file}: it is over ${MAX_PATTERN_BYTES} bytes`);
  const text = decodeUtf(bytes);
  if (text === undefined) throw notUnicode(file, bytes);
  rememberSource({ file, text });
  return { file, text };
}

/** A code page cannot be told from its bytes, and a wrong guess would compile to wrong bytes. */
function notUnicode(file: string, bytes: Buffer): PatternError {
  const text = bytes.toString("utf8");
  const start = Math.max(0, text.indexOf("\ufffd"));
  rememberSource({ file, text });
  const message = "this file is not in UTF-8, UTF-16 or UTF-32";
  const span = { start, end: start + 1 };
  return new PatternError([
    { severity: "error", code: "encoding", message, hint: "save it as UTF-8", file, span },
  ]);
}
