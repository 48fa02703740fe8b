import { infer, type NamedBytes } from "../../src/authoring/infer/infer.ts";
import { PatternError } from "../../src/language/diagnostic.ts";
import type { Entry, Registry } from "../../src/language/entry.ts";
import type { ParsedDocument } from "../../src/runtime/document.ts";
import { allHold } from "../../src/runtime/match/evaluate.ts";

export interface Labelled extends NamedBytes {
  readonly type: string;
  readonly document: Pick<ParsedDocument, "syntax" | "value">;
}

export interface TypeResult {
  readonly type: string;
  /** One for each file of the type. */
  readonly trials: number;
  readonly found: number;
  /** Pairs of a rule and an unrelated file. */
  readonly pairs: number;
  readonly claimed: number;
}

export const LEAST_FILES = 4;

/** For each type with enough JSON files: infers a rule without each file in turn, and tries it. */
export function leaveOneOut(
  files: readonly Labelled[],
  unrelatedTo: (type: string) => readonly Labelled[],
  registry: Registry,
): TypeResult[] {
  const json = files.filter(({ document }) => document.syntax.startsWith("json"));
  return [...new Set(json.map(({ type }) => type))].flatMap((type) => {
    const own = json.filter((file) => file.type === type);
    if (own.length < LEAST_FILES) return [];
    const unrelated = unrelatedTo(type);
    let [found, claimed] = [0, 0];
    for (const left of own) {
      const rule = ruleFrom(
        own.filter((file) => file !== left),
        registry,
      );
      const matches = ({ document: { syntax, value } }: Labelled) =>
        rule?.syntaxes.includes(syntax) && allHold(rule.markers, value);
      if (matches(left)) found++;
      claimed += unrelated.filter(matches).length;
    }
    return { type, trials: own.length, found, pairs: own.length * unrelated.length, claimed };
  });
}

/** Samples with nothing in common give no rule, which counts as a miss. */
function ruleFrom(samples: readonly NamedBytes[], registry: Registry): Entry | undefined {
  try {
    return infer(samples, { registry }).entry;
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

export interface Figures {
  readonly lines: readonly string[];
  readonly hold: boolean;
}

const LEAST_FOUND = 85;
const MOST_CLAIMED = 0.5;

export function summarise(results: readonly TypeResult[]): Figures {
  const total = (field: Exclude<keyof TypeResult, "type">) =>
    results.reduce((sum, result) => sum + result[field], 0);
  const found = (100 * total("found")) / total("trials");
  const claimed = (100 * total("claimed")) / total("pairs");
  const lines = [
    `Left-out files found:    ${found.toFixed(1)}% (${total("found")} of ${total("trials")}, in ${results.length} types; wanted: at least ${LEAST_FOUND}%)`,
    `Unrelated files claimed: ${claimed.toFixed(3)}% (${total("claimed")} of ${total("pairs")} pairs of a rule and a file; wanted: under ${MOST_CLAIMED}%)`,
  ];
  return { lines, hold: found >= LEAST_FOUND && claimed < MOST_CLAIMED };
}
