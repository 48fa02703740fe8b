import { hasByteSignature } from "../../compiler/plan-entries.ts";
import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import type { Entry, Registry } from "../../language/entry.ts";
import { parsePattern } from "../../language/parse-pattern.ts";
import { SYNTAXES } from "../../language/rule.ts";
import { type ParsedDocument, readDocument } from "../../runtime/document.ts";
import { createJudge, isAsExpected } from "../judge/judge.ts";
import { findKey, whyUnparsed } from "../judge/judge-by-parsing.ts";
import { counted } from "../wording.ts";
import { findCandidates } from "./candidates.ts";
import { type Choice, chooseMarkers, WEAK_WEIGHT, weightOf } from "./choose-markers.ts";
import { keyPlaces } from "./key-places.ts";
import { allHold, countFormatsWith, examplesIn, formatsOf } from "./known-formats.ts";
import { findMisfits } from "./misfits.ts";
import { type Draft, writePattern } from "./write-pattern.ts";

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface InferOptions {
  /** Its examples are files that the rule should not match. */
  readonly registry: Registry;
  /** More of those. */
  readonly others?: readonly NamedBytes[];
  readonly id?: string;
  readonly name?: string;
}

export interface Inference {
  /** The pattern file, in YAML. */
  readonly text: string;
  readonly entry: Entry;
  /** Warnings and notes. `file` is the name of the sample that one is about. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Parsed extends NamedBytes {
  readonly document: ParsedDocument;
}

/**
 * A rule that all the samples satisfy and other files do not.
 * @throws PatternError when the samples have nothing in common.
 */
export function infer(files: readonly NamedBytes[], options: InferOptions): Inference {
  const { registry, others = [], id = "local/1", name = "Inferred format" } = options;
  const { samples, misfits } = sortOut(files);
  const known = samples.flatMap(({ document }) => formatsOf(registry, document));
  // An example of the samples' own format is no counter-example.
  const examples = examplesIn(registry).filter(({ entry }) => !known.includes(entry));
  const specimens = samples.map(({ document, bytes }) => ({
    value: document.value,
    places: keyPlaces(document, bytes.length),
  }));
  const candidates = findCandidates(specimens, (path) => countFormatsWith(examples, path));
  if (candidates.length === 0) throw new PatternError([...misfits, nothingShared(samples.length)]);
  const otherValues = others.flatMap(({ bytes }) => {
    const document = readDocument(bytes);
    return document.syntax ? [document.value] : [];
  });
  const exampleValues = examples
    .map(({ value }) => value)
    .filter((value) => ![...new Set(known)].some((entry) => allHold(entry, value)));
  const choices = chooseMarkers(candidates, otherValues, exampleValues);
  const draft: Draft = {
    id,
    name,
    choices,
    sampleCount: samples.length,
    extensions: extensionsOf(samples),
    syntaxes: SYNTAXES.filter((each) => samples.some(({ document }) => document.syntax === each)),
  };
  const { text, entry } = withLayout(draft, samples, others);
  const diagnostics = [
    ...misfits,
    ...reportDoubts(samples.length, choices),
    ...reportWrongAnswers(entry, samples, others),
    ...reportKnown(known, samples.length),
  ];
  return { text, entry, diagnostics };
}

function warning(code: string, message: string, hint?: string, file?: string): Diagnostic {
  return { severity: "warning", code, message, hint, file };
}

function sortOut(files: readonly NamedBytes[]): { samples: Parsed[]; misfits: Diagnostic[] } {
  const misfits: Diagnostic[] = [];
  const leaveOut = ({ name }: NamedBytes, why: string): [] => {
    misfits.push(warning("misfit", `this sample is left out: ${why}`, undefined, name));
    return [];
  };
  const parsed = files.flatMap((file) => {
    const document = readDocument(file.bytes);
    return document.syntax ? [{ ...file, document }] : leaveOut(file, whyUnparsed(document));
  });
  const reasons = findMisfits(parsed.map(({ document }) => document.value));
  const samples = parsed.flatMap((file, at) => (reasons[at] ? leaveOut(file, reasons[at]) : file));
  return { samples, misfits };
}

function nothingShared(count: number): Diagnostic {
  const [message, hint] =
    count === 0
      ? ["there is no usable sample", "give JSON, JSON Lines, YAML or TOML files that have keys"]
      : [
          "no key is in all the samples",
          "give files of one format; for dialects, infer a rule for each and join them by ANY",
        ];
  return { severity: "error", code: "nothing-shared", message, hint };
}

function extensionsOf(samples: readonly NamedBytes[]): string[] {
  const endings = samples.flatMap(({ name }) => /[^/\\]\.([\w-]{1,20})$/.exec(name)?.[1] ?? []);
  return [...new Set(endings.map((ending) => ending.toLowerCase()))].sort().slice(0, 8);
}

/** Strict where nested keys could pass for the markers, unless that would lose a sample. */
function withLayout(
  draft: Draft,
  samples: readonly Parsed[],
  others: readonly NamedBytes[],
): Pick<Inference, "text" | "entry"> {
  const finish = (strictBecause?: string) => {
    const text = writePattern({ ...draft, strictBecause });
    return { text, entry: parsePattern({ file: "inferred.yaml", text }).entries[0] };
  };
  const loose = finish();
  const outer = draft.choices.filter(({ marker }) => marker.path.every((step) => step === 0));
  if (!draft.syntaxes.includes("json") || outer.length === 0) return loose;
  const matched = ({ entry }: typeof loose, files: readonly NamedBytes[]) => {
    const judge = createJudge(entry);
    return files.filter(({ bytes }) => judge(bytes).signature.matches).length;
  };
  const isNested = ({ document: { value } }: Parsed) =>
    value instanceof Map &&
    outer.every(({ marker }) => findKey([...value.values()], marker.key) !== undefined);
  let reason: string | undefined;
  if (draft.choices.every(({ weight }) => weight < 4)) reason = "These keys are common";
  else if (outer.every(({ basis }) => basis !== "address") && samples.some(isNested))
    reason = "These keys also occur deeper in the samples";
  else if (matched(loose, others) > matched(finish("strict"), others)) {
    reason = "Other files have these keys deeper down";
  }
  if (!reason) return loose;
  const strict = finish(`${reason}, so signatures tell the top level by its indent.`);
  return matched(strict, samples) < matched(loose, samples) ? loose : strict;
}

function reportDoubts(sampleCount: number, choices: readonly Choice[]): Diagnostic[] {
  const doubts: Diagnostic[] = [];
  if (sampleCount === 1) {
    const message = "one sample cannot show which keys the format requires";
    doubts.push(warning("one-sample", message, "add samples from other writers and versions"));
  }
  if (weightOf(choices) < WEAK_WEIGHT) {
    const message = "the samples share only common keys, so the rule may match too much";
    doubts.push(warning("weak-rule", message, "try it on unrelated files before you rely on it"));
  }
  return doubts;
}

function reportWrongAnswers(
  entry: Entry,
  samples: readonly NamedBytes[],
  others: readonly NamedBytes[],
): Diagnostic[] {
  const judge = createJudge(entry);
  const missed = (hasByteSignature(entry) ? samples : []).flatMap(({ name, bytes }) => {
    const verdict = judge(bytes);
    if (isAsExpected(verdict, true)) return [];
    const { reason, cure } = verdict.signature;
    return warning("signature-miss", `the signature misses this sample: ${reason}`, cure, name);
  });
  const claimed = others.flatMap(({ name, bytes }) => {
    const { parser, signature } = judge(bytes);
    if (parser.matches) {
      const message = "the rule matches this file, which has all that the samples share";
      return warning("not-excluded", message, "if it is of this format, make it a sample", name);
    }
    if (!signature.matches) return [];
    const message = `the signature matches this file: ${signature.reason}`;
    return warning("not-excluded", message, signature.cure, name);
  });
  return [...missed, ...claimed];
}

function reportKnown(known: readonly Entry[], sampleCount: number): Diagnostic[] {
  return [...new Set(known)].map((entry) => {
    const count = known.filter((other) => other === entry).length;
    const share = count === sampleCount ? "this format" : counted(count, "sample");
    return {
      severity: "note",
      code: "known-format",
      message: `the registry already knows ${share} as ${entry.id}, ${entry.name}`,
      hint: `see its rule with: json2pronom explain ${entry.id}`,
    };
  });
}
