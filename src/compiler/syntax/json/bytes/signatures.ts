import type { Char } from "../../../../encodings/byte-pattern.ts";
import type { UtfEncoding } from "../../../../encodings/utf.ts";
import type { Rule } from "../../../../language/rule.ts";
import { encodeSequence } from "../../../bytes/encode-sequence.ts";
import { closing, type Opening, opening } from "../../../bytes/file-ends.ts";
import {
  type Form,
  familiesFor,
  isUtf8,
  longestAnchorFirst,
  type Part,
  type RuleSignature,
  sharedParts,
  sharedText,
} from "../../../bytes/rule-signature.ts";
import { endingGroupOf, inEndingGroup } from "../../../bytes/siegfried-hits.ts";
import type { Tuning } from "../../../bytes/tuning.ts";
import { type Choice, isForLargeFiles, type Plan, type Variant } from "../../../ir.ts";
import { withoutEntailed } from "../../../lower/combine-variants.ts";
import { BRACKETS, type Root } from "../tokens.ts";
import { plainJsonSignatures } from "./baseline.ts";
import { ANY_MEMBER, commentAfterCloser, openerAfterComment } from "./comments.ts";
import { type ExactRuns, phraseSequences, restsOnOneKey, SURE_KEY } from "./phrase-sequences.ts";
import { LONE_VALUE_ENDS, recordBreak } from "./record-break.ts";
import { withFewHits } from "./siegfried-phrases.ts";
import { INDENT_GROUPS, indentedOpening, otherOpening, outerKeyIndent } from "./strict-layout.ts";

/** Where indentation is read, or the encoding is rare, long exact runs would not repay their size. */
const SHORT_RUNS: ExactRuns = { beforeColon: 2, atLineBreak: 1 };
const LONG_RUNS: ExactRuns = { beforeColon: 8, atLineBreak: 10 };
const INDENTED_RUNS: ExactRuns = { beforeColon: 2, atLineBreak: 10 };
const EXACT_TRAILING_SPACE = { narrow: 4, wide: 2 };

/** All the signatures of one rule, from its intermediate form. */
export function ruleSignatures(
  plan: Plan<Root>,
  rule: Rule,
  encodings: readonly UtfEncoding[],
  tuning: Tuning,
): RuleSignature[] {
  const isJson = rule.syntaxes.includes("json");
  return withoutEntailed(plan.variants, rule.layout === "strict").flatMap((variant) => {
    const isBare = variant.phrases.length === 0;
    const bare = isJson && isBare ? bareRootSignatures(variant, encodings, tuning) : [];
    const others = familiesFor(variant, encodings, tuning.engine).flatMap((family) => {
      const form = { ...tuning, variant, family };
      return [
        ...(isJson && !isBare ? jsonSignatures(form, rule) : []),
        ...(isJson && rule.comments ? commentedSignatures(form) : []),
        ...(rule.syntaxes.includes("jsonl") ? jsonLinesSignatures(form, rule) : []),
      ];
    });
    return [...bare, ...others];
  });
}

function runsFor(form: Form<Root>): ExactRuns {
  if (!isUtf8(form)) return SHORT_RUNS;
  return restsOnOneKey(form.variant) ? { ...LONG_RUNS, ...SURE_KEY } : LONG_RUNS;
}

function bareRootSignatures(
  { root }: Variant<Root>,
  encodings: readonly UtfEncoding[],
  tuning: Tuning,
): RuleSignature[] {
  return encodings.flatMap((encoding) =>
    plainJsonSignatures(root, encoding, tuning).map((sequences) => ({
      encodings: [encoding],
      syntax: "json",
      parts: sequences.map((sequence) => ({
        purpose: sequence.reference === "BOFoffset" ? "start" : "end",
        sequence,
      })),
    })),
  );
}

function jsonSignatures(form: Form<Root>, rule: Rule): RuleSignature[] {
  const { root, phrases } = form.variant;
  const end = endParts([BRACKETS[root][1]], form);
  const signature = (
    start: readonly Part[],
    exact: ExactRuns,
    indents?: readonly string[],
  ): RuleSignature => ({
    encodings: form.family,
    syntax: "json",
    searchesEarly: isUtf8(form),
    ...(indents && { indents }),
    parts: [
      ...start,
      ...end,
      ...markerParts(form, exact, indents && outerKeyIndent(root, indents)),
    ],
  });
  const start = startParts(rootOpening(form.variant, rule.comments), form);
  if (rule.layout === "loose" || !isUtf8(form) || !phrases.some(({ isOuter }) => isOuter)) {
    return [signature(start, runsFor(form))];
  }
  return [
    signature(
      // The last test of the start is the one that most files pass.
      start.toSpliced(-1, 0, ...sharedParts("start", ["other", root], () => [otherOpening(root)])),
      SHORT_RUNS,
    ),
    ...INDENT_GROUPS.map((indents) =>
      signature(
        sharedParts("start", [root, indents], () => [indentedOpening(root, indents)]),
        INDENTED_RUNS,
        indents,
      ),
    ),
  ];
}

/** One for a comment before the root, and one for a comment after it, whatever comes before. */
function commentedSignatures(form: Form<Root>): RuleSignature[] {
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
  const markers =
    form.variant.phrases.length > 0
      ? markerParts(form, runsFor(form))
      : ANY_MEMBER.flatMap((text, at) => sharedText("start", ["member", at], () => text, form));
  return [commentFirst, commentLast].map((ends) => ({
    encodings: form.family,
    syntax: "json",
    searchesEarly: isUtf8(form),
    parts: [...ends, ...markers],
  }));
}

/** Those for JSON already find JSON Lines whose last record ends in the same bracket as the first. */
function jsonLinesSignatures(form: Form<Root>, { syntaxes }: Rule): RuleSignature[] {
  // A break between records must lie in the window, and then all of the first record does.
  if (isForLargeFiles(form.variant)) return [];
  const isAlsoJson = syntaxes.includes("json");
  const closers = ["}", "]"].filter(
    (closer) => !isAlsoJson || closer !== BRACKETS[form.variant.root][1],
  );
  const records = { first: form.variant.root, isRarelyNeeded: isAlsoJson };
  const parts = [
    ...startParts(rootOpening(form.variant), form),
    ...endParts([...closers, ...LONE_VALUE_ENDS], form),
    ...markerParts(form, SHORT_RUNS),
    ...sharedText("records", [form.wholeFile, records], () => recordBreak(form, records), form),
  ];
  return [
    { encodings: form.family, syntax: "jsonl", searchesEarly: isUtf8(form) && !isAlsoJson, parts },
  ];
}

function rootOpening({ root, firstChild }: Variant<Root>, hasComments?: boolean): Opening {
  const second = root === "map" ? '"' : firstChild && BRACKETS[firstChild][0];
  const seconds = second && (hasComments ? [second, "/"] : [second]);
  return { firsts: [BRACKETS[root][0]], ...(seconds && { seconds }) };
}

function startParts(start: Opening, { family, engine }: Form<Root>): readonly Part[] {
  return sharedParts("start", [start, family, engine], () => opening(start, family, engine));
}

function endParts(closers: readonly Char[], form: Form<Root>): readonly Part[] {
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

function markerParts(form: Form<Root>, exact: ExactRuns, indent?: Choice): Part[] {
  const { variant, family, engine, wholeFile } = form;
  const parts = variant.phrases.flatMap((phrase) => {
    const all = phraseSequences(phrase, exact, phrase.isOuter ? indent : undefined);
    const texts =
      engine === "droid" ? all : withFewHits(phrase, all, { isUtf8: isUtf8(form), wholeFile });
    return texts.flatMap((text) =>
      encodeSequence(text, family, engine).map(
        (sequence): Part => ({ purpose: "marker", sequence, phrase }),
      ),
    );
  });
  return longestAnchorFirst(parts);
}
