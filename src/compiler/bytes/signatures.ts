import { UTF_ENCODINGS, type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import type { Rule } from "../../language/rule.ts";
import type { ByteSequence } from "../../signature/model.ts";
import { BRACKETS, type Choice, type Phrase, type Plan, type Variant } from "../ir.ts";
import { withoutEntailed } from "../lower/combine-variants.ts";
import { plainJsonSignatures } from "./baseline.ts";
import { commentAfterCloser, openerAfterComment } from "./comments.ts";
import { encodeSequence, type Family } from "./encode-sequence.ts";
import { type ExactRuns, phraseSequences } from "./phrase-sequences.ts";
import { closing, type Opening, opening, recordBreak } from "./root-brackets.ts";
import { endingGroupOf, inEndingGroup, withFewHits } from "./siegfried-hits.ts";
import { INDENT_GROUPS, indentedOpening, otherOpening, outerKeyIndent } from "./strict-layout.ts";
import type { TextSequence } from "./text-sequence.ts";
import { type Engine, FOR_DROID, type Tuning } from "./tuning.ts";

/** A byte sequence, and why a signature has it. */
export interface Part {
  readonly purpose: "start" | "end" | "records" | "marker";
  readonly sequence: ByteSequence;
  /** For a marker's sequence: the phrase it comes from, and its text before encoding. */
  readonly phrase?: Phrase;
  readonly text?: TextSequence;
}

export interface RuleSignature {
  readonly encodings: readonly UtfEncoding[];
  readonly syntax: "json" | "jsonl";
  /** With `layout: strict`, the indents that this signature is for. */
  readonly indents?: readonly string[];
  readonly parts: readonly Part[];
}

/** One variant of a rule, for one family of encodings in one engine. */
interface Form extends Tuning {
  readonly variant: Variant;
  readonly family: Family;
}

/** Where indentation is read, or the encoding is rare, long exact runs would not repay their size. */
const SHORT_RUNS: ExactRuns = { beforeColon: 2, atLineBreak: 1 };
const LONG_RUNS: ExactRuns = { beforeColon: 8, atLineBreak: 10 };
const INDENTED_RUNS: ExactRuns = { beforeColon: 2, atLineBreak: 10 };
const EXACT_TRAILING_SPACE = { narrow: 4, wide: 2 };

/** All the signatures of one rule, from its intermediate form. */
export function ruleSignatures(
  plan: Plan,
  rule: Rule,
  encodings: readonly UtfEncoding[] = UTF_ENCODINGS,
  tuning: Tuning = FOR_DROID,
): RuleSignature[] {
  const isJson = rule.syntaxes.includes("json");
  return withoutEntailed(plan.variants, rule.layout === "strict").flatMap((variant) => {
    if (variant.phrases.length === 0) return bareRootSignatures(variant, encodings, tuning);
    return familiesFor(variant, encodings, tuning.engine).flatMap((family) => {
      const form = { ...tuning, variant, family };
      return [
        ...(isJson ? jsonSignatures(form, rule) : []),
        ...(isJson && rule.comments ? commentedSignatures(form) : []),
        ...(rule.syntaxes.includes("jsonl") ? jsonLinesSignatures(form, rule) : []),
      ];
    });
  });
}

function bareRootSignatures(
  { root }: Variant,
  encodings: readonly UtfEncoding[],
  tuning: Tuning,
): RuleSignature[] {
  return encodings.flatMap((encoding) =>
    plainJsonSignatures(root, encoding, tuning).map((sequences) => ({
      encodings: [encoding],
      syntax: "json",
      parts: sequences.flatMap((sequence) =>
        partsOf(sequence.reference === "BOFoffset" ? "start" : "end", [sequence]),
      ),
    })),
  );
}

/** DROID pays for each signature on every file. siegfried pays for short anchors, and not for that. */
function familiesFor(
  { phrases }: Variant,
  wanted: readonly UtfEncoding[],
  engine: Engine,
): Family[] {
  const isAscii = phrases.every(({ tokens }) =>
    tokens.every(({ options }) =>
      options.every((run) => run.every((char) => typeof char !== "string" || char < "\x80")),
    ),
  );
  const widths = engine === "droid" ? [[1], [2, 4]] : [[1], [2], [4]];
  return widths.flatMap((together): Family[] => {
    const members = UTF_ENCODINGS.filter(
      (each) => together.includes(unitWidth(each)) && wanted.includes(each),
    );
    const [first, ...others] = members;
    return isAscii && first ? [[first, ...others]] : members.map((member) => [member]);
  });
}

function jsonSignatures(form: Form, rule: Rule): RuleSignature[] {
  const { root, phrases } = form.variant;
  const end = endParts([BRACKETS[root][1]], form);
  const signature = (
    start: readonly Part[],
    exact: ExactRuns,
    indents?: readonly string[],
  ): RuleSignature => ({
    encodings: form.family,
    syntax: "json",
    ...(indents && { indents }),
    parts: [
      ...start,
      ...end,
      ...markerParts(form, exact, indents && outerKeyIndent(root, indents)),
    ],
  });
  const start = startParts(rootOpening(form.variant, rule.comments), form);
  if (rule.layout === "loose" || !isUtf8(form) || !phrases.some(({ isOuter }) => isOuter)) {
    return [signature(start, isUtf8(form) ? LONG_RUNS : SHORT_RUNS)];
  }
  return [
    signature(
      [...once(["other", root], "start", () => [otherOpening(root)]), ...start],
      SHORT_RUNS,
    ),
    ...INDENT_GROUPS.map((indents) =>
      signature(
        once([root, indents], "start", () => [indentedOpening(root, indents)]),
        INDENTED_RUNS,
        indents,
      ),
    ),
  ];
}

/** One for a comment before the root, and one for a comment after it, whatever comes before. */
function commentedSignatures(form: Form): RuleSignature[] {
  const { root } = form.variant;
  const [opener, closer] = BRACKETS[root];
  const commentFirst = [
    ...startParts({ firsts: ["/"], seconds: ["/", "*"] }, form),
    ...sharedText("start", ["comment", root], () => openerAfterComment(root), form),
    ...endParts([closer], form),
  ];
  const commentLast = [
    ...startParts({ firsts: [opener, "/"] }, form),
    ...sharedText("end", ["comment", root], () => commentAfterCloser(root), form),
  ];
  const markers = markerParts(form, isUtf8(form) ? LONG_RUNS : SHORT_RUNS);
  return [commentFirst, commentLast].map((ends) => ({
    encodings: form.family,
    syntax: "json",
    parts: [...ends, ...markers],
  }));
}

/** Those for JSON already find JSON Lines whose last record ends in the same bracket as the first. */
function jsonLinesSignatures(form: Form, { syntaxes }: Rule): RuleSignature[] {
  const isAlsoJson = syntaxes.includes("json");
  const closers = ["}", "]"].filter(
    (closer) => !isAlsoJson || closer !== BRACKETS[form.variant.root][1],
  );
  const parts = [
    ...startParts(rootOpening(form.variant), form),
    ...endParts(closers, form),
    ...markerParts(form, SHORT_RUNS),
    ...sharedText("records", [form.wholeFile], () => recordBreak(form), form),
  ];
  return [{ encodings: form.family, syntax: "jsonl", parts }];
}

function isUtf8({ family }: Form): boolean {
  return family[0] === "UTF-8";
}

function rootOpening({ root, startsWithMap }: Variant, hasComments?: boolean): Opening {
  const second = root === "map" ? '"' : startsWithMap ? "{" : undefined;
  const seconds = second && (hasComments ? [second, "/"] : [second]);
  return { firsts: [BRACKETS[root][0]], ...(seconds && { seconds }) };
}

function startParts(start: Opening, { family, engine }: Form): readonly Part[] {
  return once([start, family, engine], "start", () => opening(start, family, engine));
}

function endParts(closers: readonly string[], form: Form): readonly Part[] {
  const exact = EXACT_TRAILING_SPACE[isUtf8(form) ? "narrow" : "wide"];
  // The others are few, or are for rare files.
  const isCrowded = form.engine === "siegfried" && isUtf8(form) && closers.join() === "}";
  if (!isCrowded) return sharedText("end", closers, () => closing(closers, exact), form);
  const group = endingGroupOf(form.variant.phrases);
  return sharedText(
    "end",
    [closers, group],
    () => inEndingGroup(closing(closers, exact), group),
    form,
  );
}

function markerParts(form: Form, exact: ExactRuns, indent?: Choice): Part[] {
  const { variant, family, engine, wholeFile } = form;
  const parts = variant.phrases.flatMap((phrase) => {
    const all = phraseSequences(phrase, exact, phrase.isOuter ? indent : undefined);
    const texts =
      engine === "droid" ? all : withFewHits(phrase, all, { isUtf8: isUtf8(form), wholeFile });
    return texts.flatMap((text) =>
      encodeSequence(text, family, engine).map(
        (sequence): Part => ({ purpose: "marker", sequence, phrase, text }),
      ),
    );
  });
  // DROID stops at the first sequence that fails, and a long anchor is both rare and quick to find.
  const anchorLength = ({ sequence }: Part) => sequence.subSequences[0]?.anchor.length ?? 0;
  return parts.sort((a, b) => anchorLength(b) - anchorLength(a));
}

function partsOf(purpose: Part["purpose"], sequences: readonly ByteSequence[]): Part[] {
  return sequences.map((sequence) => ({ purpose, sequence }));
}

function sharedText(
  purpose: Part["purpose"],
  identity: readonly unknown[],
  text: () => TextSequence,
  { family, engine }: Form,
): readonly Part[] {
  return once([identity, family, engine], purpose, () => encodeSequence(text(), family, engine));
}

/** Starts and ends are the same few for every rule, so they are made, and later written, once. */
const sharedParts = new Map<string, readonly Part[]>();

function once(
  identity: readonly unknown[],
  purpose: Part["purpose"],
  make: () => readonly ByteSequence[],
): readonly Part[] {
  const key = JSON.stringify([purpose, identity]);
  const parts = sharedParts.get(key) ?? partsOf(purpose, make());
  sharedParts.set(key, parts);
  return parts;
}
