import { MOST_MIB } from "../../authoring/input-files.ts";
import { readText } from "../../browser/read-file.ts";
import { compile, patternRegistry } from "../../compiler/compile.ts";
import { readRelease } from "../../compiler/official/release.ts";
import { refuseUnsignable } from "../../compiler/plan-entries.ts";
import { TARGET_TRAITS, type Target } from "../../compiler/targets/target.ts";
import type { UtfEncoding } from "../../encodings/utf.ts";
import { parseDraft } from "./entries.ts";

export interface Official {
  readonly version: number;
  readonly formatCount: number;
  /** A copy in memory, which outlasts any change to the file on disk. */
  readonly copy: Blob;
}

export interface ExportOptions {
  readonly target: Target;
  readonly encodings: readonly UtfEncoding[];
  readonly official?: Blob;
}

export interface Export {
  readonly content: Blob;
  readonly notes: readonly string[];
}

export async function describeOfficial(file: File): Promise<Official> {
  const text = await readText(file, MOST_MIB.signatureFile);
  const { version, formats } = readRelease(text);
  return { version, formatCount: formats.length, copy: new Blob([text]) };
}

/** The bytes that `json2pronom PATTERN` writes with the same options. */
export async function exportPattern(text: string, options: ExportOptions): Promise<Export> {
  const { target, encodings, official } = options;
  const { entries } = parseDraft(text);
  refuseUnsignable(entries);
  const merge = await official?.text();
  const output = compile(patternRegistry(entries), { target, encodings, merge });
  const content = new Blob([output.text], { type: TARGET_TRAITS[target].mediaType });
  return { content, notes: output.notes };
}
