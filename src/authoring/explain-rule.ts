import { isTag } from "../compiler/bytes/byte-sequence.ts";
import type { Part } from "../compiler/bytes/rule-signature.ts";
import { planEntry } from "../compiler/plan-entries.ts";
import { ruleSignatures } from "../compiler/sign-entries.ts";
import { UTF_ENCODINGS, type UtfEncoding, unitWidth } from "../encodings/utf.ts";
import type { Entry } from "../language/entry.ts";
import { fileUnder } from "../language/file-under.ts";
import { mainSyntaxOf } from "../language/syntaxes.ts";
import type { ByteSequence, Fragment } from "../signature/model.ts";
import { describePlacedMarker } from "./describe.ts";
import { signatureGuideOf } from "./syntax/syntaxes.ts";
import { grouped } from "./wording.ts";

export interface SequenceExplanation {
  /** Where in the file it is looked for, in words. */
  readonly place: string;
  /** PRONOM's notation. */
  readonly hex: string;
}

/** Text that a file must hold, and the sequences that look for it. */
export interface PhraseExplanation {
  /** White space may stand between its parts. */
  readonly text: string;
  readonly sequences: readonly SequenceExplanation[];
}

export interface MarkerExplanation {
  /** The marker in plain words. */
  readonly marker: string;
  /** `exact` leaves aside that bytes cannot see how deep a key lies. */
  readonly fidelity: "exact" | "approximate" | "left-out";
  /** What the bytes let through that the marker does not. */
  readonly losses: readonly string[];
  /** Those of every branch, for an ANY. */
  readonly phrases: readonly PhraseExplanation[];
}

export interface RuleExplanation {
  readonly encoding: UtfEncoding;
  /** In all five encodings. */
  readonly signatureCount: number;
  readonly markers: readonly MarkerExplanation[];
  /** What every signature asks of the two ends of a file. */
  readonly frame: readonly PhraseExplanation[];
}

/** Each marker beside its byte sequences for one encoding, in a layout that is not indented. */
export function explainRule(entry: Entry, encoding: UtfEncoding = "UTF-8"): RuleExplanation {
  const { plan } = planEntry(entry);
  // One signature serves both widths, but a reader wants the bytes of one.
  const alike = UTF_ENCODINGS.filter((each) => unitWidth(each) === unitWidth(encoding));
  const [syntax, guide] = [mainSyntaxOf(entry), signatureGuideOf(entry)];
  const shown = ruleSignatures({ entry, plan }, alike).filter(
    (each) => each.encodings.includes(encoding) && each.syntax === syntax && !each.indents,
  );
  const parts = shown.flatMap((each) => each.parts);
  const partsByMarker = fileUnder(parts, ({ phrase }) => phrase?.markers ?? []);
  const lossesByMarker = fileUnder(plan.approximations, ({ marker }) => [marker]);
  const markers = entry.markers.map((marker, index): MarkerExplanation => {
    const own = partsByMarker.get(index) ?? [];
    const phrases = phrasesOf(own, ({ phrase }) => phrase && guide?.describePhrase(phrase));
    const losses = lossesByMarker.get(index) ?? [];
    return {
      marker: describePlacedMarker(marker),
      fidelity: phrases.length === 0 ? "left-out" : losses.length === 0 ? "exact" : "approximate",
      losses: losses.map(({ reason }) => reason),
      phrases,
    };
  });
  const frame = phrasesOf(parts, ({ purpose }) =>
    purpose === "marker" ? undefined : guide?.frame[purpose].test,
  );
  return { encoding, signatureCount: ruleSignatures({ entry, plan }).length, markers, frame };
}

/** What the rule's signatures know of nesting, as a sentence. */
export function depthNote(entry: Entry): string {
  return signatureGuideOf(entry)?.depthNotes[entry.layout] ?? "";
}

function phrasesOf(
  parts: readonly Part[],
  textOf: (part: Part) => string | undefined,
): PhraseExplanation[] {
  const byText = new Map<string, Map<string, SequenceExplanation>>();
  for (const part of parts) {
    const text = textOf(part);
    if (text === undefined) continue;
    const sequence = { place: placeOf(part.sequence), hex: notationOf(part.sequence) };
    const sequences = byText.get(text) ?? new Map<string, SequenceExplanation>();
    byText.set(text, sequences.set(sequence.place + sequence.hex, sequence));
  }
  return [...byText].map(([text, sequences]) => ({ text, sequences: [...sequences.values()] }));
}

function placeOf({ reference, subSequences: [first] }: ByteSequence): string {
  if (reference === "Variable") return "Variable";
  const end = reference === "BOFoffset" ? "BOF" : "EOF";
  return first?.maxOffset ? `${end} 0-${grouped(first.maxOffset)}` : `${end} 0`;
}

function notationOf({ subSequences }: ByteSequence): string {
  const choice = ({ options }: Fragment) => {
    const meant = options.filter((option) => !isTag(option));
    return meant.length === 1 ? meant.join("") : `(${meant.join("|")})`;
  };
  const gap = ({ maxOffset }: Fragment) => (maxOffset > 0 ? `{0-${maxOffset}}` : "");
  return subSequences
    .map(({ left, anchor, right }) =>
      [
        ...left.toReversed().map((each) => choice(each) + gap(each)),
        anchor,
        ...right.map((each) => gap(each) + choice(each)),
      ].join(""),
    )
    .join("*")
    .replaceAll("[00:FF]", "??");
}
