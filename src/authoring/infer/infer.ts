import { hasByteSignature } from "../../compiler/plan-entries.ts";
import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import { parsePattern } from "../../language/parse-pattern.ts";
import { type Marker, SYNTAXES, type Syntax } from "../../language/rule.ts";
import type { Content } from "../../runtime/content.ts";
import { readDocument } from "../../runtime/document.ts";
import { allHold, holds } from "../../runtime/match/evaluate.ts";
import { createMatcher } from "../../runtime/match/matcher.ts";
import type { Platform } from "../../runtime/settings.ts";
import { createJudge, isAsExpected } from "../judge/judge.ts";
import { findKey, whyUnparsed } from "../judge/judge-by-parsing.ts";
import { counted } from "../wording.ts";
import { type Candidate, findCandidates } from "./candidates.ts";
import { type Choice, chooseMarkers, type Other, WEAK_WEIGHT, weightOf } from "./choose-markers.ts";
import { countFormatsWith, examplesIn } from "./known-formats.ts";
import { findMisfits } from "./misfits.ts";
import { type Specimen, specimenOf } from "./specimen.ts";
import { type Draft, writePattern } from "./write-pattern.ts";

/** `bytes` may be a getter that reads the file again: no more than one file is held at a time. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface InferOptions {
  /** Its examples are files that the rule should not match. */
  readonly registry: Registry;
  /** More of those. */
  readonly others?: readonly NamedBytes[];
  readonly platform?: Platform;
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

interface Sample extends Specimen {
  readonly file: NamedBytes;
  readonly syntax: Syntax;
  readonly formats: readonly Entry[];
}

/**
 * A rule that all the samples satisfy and other files do not.
 * @throws PatternError when the samples have nothing in common.
 */
export function infer(files: readonly NamedBytes[], options: InferOptions): Inference {
  const { registry, others = [], id = "local/1", name = "Inferred format" } = options;
  const { samples, misfits } = sortOut(files, options);
  const known = samples.flatMap(({ formats }) => formats);
  // An example of the samples' own format is no counter-example.
  const examples = examplesIn(registry).filter(({ entry }) => !known.includes(entry));
  const candidates = findCandidates(samples, (path) => countFormatsWith(examples, path));
  if (candidates.length === 0) throw new PatternError([...misfits, nothingShared(samples.length)]);
  const given = others.flatMap((file): Other[] => {
    const held = markersHeld(candidates, readDocument(file.bytes, options));
    return held ? [(marker) => held.has(marker)] : [];
  });
  const sampleFiles = samples.map(({ file }) => file);
  const exampleValues = examples
    .map(({ value }) => value)
    .filter((value) => ![...new Set(known)].some((entry) => allHold(entry.markers, value)));
  const choices = chooseMarkers(
    candidates,
    given,
    exampleValues.map((value) => (marker) => holds(marker, value)),
  );
  const draft: Draft = {
    id,
    name,
    choices,
    sampleCount: samples.length,
    extensions: extensionsOf(sampleFiles),
    syntaxes: SYNTAXES.filter((each) => samples.some(({ syntax }) => syntax === each)),
  };
  const { text, entry } = withLayout(draft, sampleFiles, options);
  const diagnostics = [
    ...misfits,
    ...reportDoubts(samples.length, choices),
    ...reportWrongAnswers(entry, sampleFiles, options),
    ...reportKnown(known, samples.length),
  ];
  return { text, entry, diagnostics };
}

function markersHeld(candidates: readonly Candidate[], content: Content): Set<Marker> | undefined {
  const markers = candidates.map(({ marker }) => marker);
  return content.syntax && new Set(markers.filter((marker) => holds(marker, content.value)));
}

function warning(code: string, message: string, hint?: string, file?: string): Diagnostic {
  return { severity: "warning", code, message, hint, file };
}

function sortOut(
  files: readonly NamedBytes[],
  options: InferOptions,
): { samples: Sample[]; misfits: Diagnostic[] } {
  const misfits: Diagnostic[] = [];
  const leaveOut = ({ name }: NamedBytes, why: string): [] => {
    misfits.push(warning("misfit", `this sample is left out: ${why}`, undefined, name));
    return [];
  };
  const match = createMatcher(options.registry);
  const parsed = files.flatMap((file) => {
    const { bytes } = file;
    const document = readDocument(bytes, options);
    if (!document.syntax) return leaveOut(file, whyUnparsed(document));
    const formats = match(document.value, document.syntax).matches.flatMap(({ entry }) =>
      isCoreId(entry.id) ? [] : entry,
    );
    return { ...specimenOf(document, bytes.length), file, syntax: document.syntax, formats };
  });
  const reasons = findMisfits(parsed.map(({ value }) => value));
  const samples = parsed.flatMap((each, at) =>
    reasons[at] ? leaveOut(each.file, reasons[at]) : each,
  );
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
  samples: readonly NamedBytes[],
  { others = [], platform }: InferOptions,
): Pick<Inference, "text" | "entry"> {
  const finish = (strictBecause?: string) => {
    const text = writePattern({ ...draft, strictBecause });
    return { text, entry: parsePattern({ file: "inferred.yaml", text }).entries[0] };
  };
  const loose = finish();
  const outer = draft.choices.filter(({ marker }) => marker.path.every((step) => step === 0));
  if (!draft.syntaxes.includes("json") || outer.length === 0) return loose;
  const matched = ({ entry }: typeof loose, files: readonly NamedBytes[]) => {
    const judge = createJudge(entry, { platform });
    return files.filter(({ bytes }) => judge(bytes).signature.matches).length;
  };
  const isNested = ({ bytes }: NamedBytes) => {
    const document = readDocument(bytes, { platform });
    const inner =
      document.syntax && document.value instanceof Map ? [...document.value.values()] : [];
    return outer.every(({ marker }) => findKey(inner, marker.key) !== undefined);
  };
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
  { others = [], platform }: InferOptions,
): Diagnostic[] {
  const judge = createJudge(entry, { platform });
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
