import { UTF_ENCODINGS, type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import type { Rule } from "../../language/rule.ts";
import type { ByteSequence } from "../../signature/model.ts";
import { BRACKETS, type Choice, type Phrase, type Plan, type Variant } from "../ir.ts";
import { plainJsonSignatures } from "./baseline.ts";
import { encodeSequence, type Family } from "./encode-sequence.ts";
import { closing, opening, recordBreak } from "./root-brackets.ts";
import { type Patience, saturate } from "./saturate.ts";
import { INDENT_GROUPS, indentedOpening, otherOpening, outerKeyIndent } from "./strict-layout.ts";
import type { TextSequence } from "./text-sequence.ts";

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

/** Where indentation is read, or the encoding is rare, long exact runs would not repay their size. */
const BRIEF: Patience = { beforeColon: 2, atLineBreak: 1 };
const PATIENT: Patience = { beforeColon: 8, atLineBreak: 10 };
const INDENTED: Patience = { beforeColon: 2, atLineBreak: 10 };
const EXACT_TRAILING_SPACE = 3;

/** All the signatures of one rule, from its intermediate form. */
export function ruleSignatures(
  plan: Plan,
  rule: Rule,
  encodings: readonly UtfEncoding[] = UTF_ENCODINGS,
): RuleSignature[] {
  return plan.variants.flatMap((variant) => {
    if (variant.phrases.length === 0) return bareRootSignatures(variant, encodings);
    return familiesFor(variant, encodings).flatMap((family) => [
      ...(rule.syntaxes.includes("json") ? jsonSignatures(variant, rule, family) : []),
      ...(rule.syntaxes.includes("jsonl") ? jsonLinesSignatures(variant, rule, family) : []),
    ]);
  });
}

function bareRootSignatures({ root }: Variant, encodings: readonly UtfEncoding[]): RuleSignature[] {
  return encodings.flatMap((encoding) =>
    plainJsonSignatures(root, encoding).map((sequences) => ({
      encodings: [encoding],
      syntax: "json",
      parts: sequences.flatMap((sequence) =>
        partsOf(sequence.reference === "BOFoffset" ? "start" : "end", [sequence]),
      ),
    })),
  );
}

function familiesFor({ phrases }: Variant, wanted: readonly UtfEncoding[]): Family[] {
  const isAscii = phrases.every(({ tokens }) =>
    tokens.every(({ options }) =>
      options.every((run) => run.every((char) => typeof char !== "string" || char < "\x80")),
    ),
  );
  return [1, 2, 4].flatMap((width): Family[] => {
    const members = UTF_ENCODINGS.filter(
      (each) => unitWidth(each) === width && wanted.includes(each),
    );
    const [little, big] = members;
    return isAscii && little && big ? [[little, big]] : members.map((member) => [member]);
  });
}

function jsonSignatures(variant: Variant, { layout }: Rule, family: Family): RuleSignature[] {
  const { root, phrases } = variant;
  const isUtf8 = family[0] === "UTF-8";
  const end = endParts([BRACKETS[root][1]], family);
  const signature = (
    start: readonly Part[],
    patience: Patience,
    indents?: readonly string[],
  ): RuleSignature => ({
    encodings: family,
    syntax: "json",
    ...(indents && { indents }),
    parts: [
      ...start,
      ...end,
      ...markerParts(variant, family, patience, indents && outerKeyIndent(root, indents)),
    ],
  });
  const start = startParts(variant, family);
  if (layout === "loose" || !isUtf8 || !phrases.some(({ isOuter }) => isOuter)) {
    return [signature(start, isUtf8 ? PATIENT : BRIEF)];
  }
  return [
    signature([...start, ...once(["other", root], "start", () => [otherOpening(root)])], BRIEF),
    ...INDENT_GROUPS.map((indents) =>
      signature(
        once([root, indents], "start", () => indentedOpening(root, indents)),
        INDENTED,
        indents,
      ),
    ),
  ];
}

/** Those for JSON already find JSON Lines whose last record ends in the same bracket as the first. */
function jsonLinesSignatures(
  variant: Variant,
  { syntaxes }: Rule,
  family: Family,
): RuleSignature[] {
  const isAlsoJson = syntaxes.includes("json");
  const closers = ["}", "]"].filter(
    (closer) => !isAlsoJson || closer !== BRACKETS[variant.root][1],
  );
  const parts = [
    ...startParts(variant, family),
    ...endParts(closers, family),
    ...markerParts(variant, family, BRIEF),
    ...once([family], "records", () => encodeSequence(recordBreak(), family)),
  ];
  return [{ encodings: family, syntax: "jsonl", parts }];
}

function startParts({ root, startsWithMap }: Variant, family: Family): readonly Part[] {
  const second = root === "map" ? '"' : startsWithMap ? "{" : undefined;
  return once([root, second, family], "start", () => opening(BRACKETS[root][0], second, family));
}

function endParts(closers: readonly string[], family: Family): readonly Part[] {
  return once([closers, family], "end", () =>
    closing(closers, EXACT_TRAILING_SPACE).flatMap((text) => encodeSequence(text, family)),
  );
}

function markerParts(
  { phrases }: Variant,
  family: Family,
  patience: Patience,
  indent?: Choice,
): Part[] {
  const parts = phrases.flatMap((phrase) =>
    saturate(phrase, patience, phrase.isOuter ? indent : undefined).flatMap((text) =>
      encodeSequence(text, family).map(
        (sequence): Part => ({ purpose: "marker", sequence, phrase, text }),
      ),
    ),
  );
  // DROID stops at the first sequence that fails, and a long anchor is both rare and quick to find.
  const anchorLength = ({ sequence }: Part) => sequence.subSequences[0]?.anchor.length ?? 0;
  return parts.sort((a, b) => anchorLength(b) - anchorLength(a));
}

function partsOf(purpose: Part["purpose"], sequences: readonly ByteSequence[]): Part[] {
  return sequences.map((sequence) => ({ purpose, sequence }));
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
