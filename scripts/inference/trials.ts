import { type InferOptions, infer, type NamedBytes } from "../../src/authoring/infer/infer.ts";
import { PatternError } from "../../src/language/diagnostic.ts";
import type { Entry, Registry } from "../../src/language/entry.ts";
import type { ParsedDocument } from "../../src/runtime/document.ts";
import { allHold } from "../../src/runtime/match/evaluate.ts";

export interface Labelled extends NamedBytes {
  readonly type: string;
  /** Files of one source are left out together. */
  readonly source: string;
  readonly document: Pick<ParsedDocument, "syntax" | "value">;
}

/** One rule, tried on files that it was not made from. */
export interface Trial {
  readonly type: string;
  /** Absent when none was written, so that every wanted file is missed. */
  readonly rule?: Entry;
  readonly wanted: number;
  readonly missed: readonly string[];
  readonly unrelated: number;
  readonly claimed: readonly string[];
}

/** For each type with several sources: infers a rule without each source in turn, and tries it. */
export function leaveEachSourceOut(
  files: readonly Labelled[],
  unrelatedTo: (type: string) => readonly Labelled[],
  registry: Registry,
): Trial[] {
  return [...new Set(files.map(({ type }) => type))].flatMap((type) => {
    const own = files.filter((file) => file.type === type);
    const sources = [...new Set(own.map(({ source }) => source))];
    if (sources.length < 2) return [];
    const unrelated = unrelatedTo(type);
    return sources.map((left) => {
      const samples = own.filter(({ source }) => source !== left);
      const wanted = own.filter(({ source }) => source === left);
      return tryRule(type, ruleFrom(samples, { registry }), wanted, unrelated);
    });
  });
}

export function ruleFrom(samples: readonly NamedBytes[], options: InferOptions): Entry | undefined {
  try {
    return infer(samples, options).entry;
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

export function tryRule(
  type: string,
  rule: Entry | undefined,
  wanted: readonly Labelled[],
  unrelated: readonly Labelled[],
): Trial {
  const matches = ({ document: { syntax, value } }: Labelled) =>
    rule?.syntaxes.includes(syntax) && allHold(rule.markers, value);
  return {
    type,
    rule,
    wanted: wanted.length,
    missed: wanted.filter((file) => !matches(file)).map(({ name }) => name),
    unrelated: rule ? unrelated.length : 0,
    claimed: unrelated.filter(matches).map(({ name }) => name),
  };
}
