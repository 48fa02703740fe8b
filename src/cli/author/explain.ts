import { basename } from "node:path";
import { explainRule } from "../../authoring/explain-rule.ts";
import { excerptOf } from "../../authoring/judge/excerpt.ts";
import { createJudge } from "../../authoring/judge/judge.ts";
import { judgedBytes } from "../../authoring/judge/judge-container.ts";
import type { UtfEncoding } from "../../encodings/utf.ts";
import { Failure } from "../failure.ts";
import { NODE } from "../platform.ts";
import { findFiles, findOneEntry, readWhole } from "./inputs.ts";
import { renderFile, renderRule } from "./render-explain.ts";
import { printJson, printLines } from "./terminal.ts";

export interface ExplainOptions {
  readonly encoding?: UtfEncoding;
  readonly maxBytes: number;
  readonly json?: boolean;
}

export async function explain(
  pattern: string,
  path: string | undefined,
  { encoding, maxBytes, json }: ExplainOptions,
): Promise<void> {
  const entry = await findOneEntry(pattern);
  const { id } = entry;
  if (path === undefined) {
    const explanation = explainRule(entry, encoding);
    return json ? printJson({ id, ...explanation }) : printLines(renderRule(entry, explanation));
  }
  const [found, ...more] = findFiles([path]);
  if (!found || more.length > 0) {
    throw new Failure(
      `${path} is ${more.length + 1} files: explain one, or use "json2pronom test"`,
    );
  }
  const { name: file, bytes: whole } = readWhole(found);
  const verdict = createJudge(entry, { maxBytes, platform: NODE })(whole, basename(file));
  const bytes = judgedBytes(verdict, whole, { platform: NODE });
  const markers = verdict.markers.map((each) => ({
    ...each,
    bytes: { ...each.bytes, spans: each.bytes.spans.map((span) => excerptOf(bytes, span)) },
  }));
  if (json) printJson({ id, file, ...verdict, markers });
  else printLines(renderFile(entry, file, verdict, bytes));
}
