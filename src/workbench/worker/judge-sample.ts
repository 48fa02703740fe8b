import { MOST_MIB } from "../../authoring/input-files.ts";
import { createJudge, type FileVerdict } from "../../authoring/judge/judge.ts";
import { readBytes } from "../../browser/read-file.ts";
import { firstEntry } from "./entries.ts";

let compiled: { readonly text: string; readonly judge: ReturnType<typeof createJudge> } | undefined;

/** A pattern is compiled once for a whole run of samples. */
export async function judgeSample(text: string, file: File): Promise<FileVerdict> {
  if (compiled?.text !== text) compiled = { text, judge: createJudge(firstEntry(text)) };
  return compiled.judge(await readBytes(file, MOST_MIB.sample), file.name);
}
