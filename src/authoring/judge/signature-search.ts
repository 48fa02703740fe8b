// A rule has several signatures, and a file that matches none is explained by the closest: the one
// for its encoding and layout, with the fewest markers unaccounted for.

import { needsFullWindow } from "../../compiler/bytes/droid-size-test.ts";
import { encodeSequence } from "../../compiler/bytes/encode-sequence.ts";
import type { Part, RuleSignature } from "../../compiler/bytes/rule-signature.ts";
import type { PlannedEntry } from "../../compiler/plan-entries.ts";
import { ruleSignatures } from "../../compiler/sign-entries.ts";
import { detectUtf } from "../../encodings/utf.ts";
import { mainSyntaxOf, type Syntax } from "../../language/syntaxes.ts";
import { MIB } from "../../runtime/limits.ts";
import { ByteReader } from "../../runtime/scan/byte-reader.ts";
import type { Span } from "../../runtime/scan/scanner.ts";
import { compileSequence, type SequenceMatcher } from "../../runtime/scan/sequence.ts";
import { type ByteSequence, DROID_WINDOW } from "../../signature/model.ts";
import type { SignatureGuide } from "../syntax/syntax.ts";
import { signatureGuideOf } from "../syntax/syntaxes.ts";

/** What the search for one sequence of a signature came to. */
export interface PartResult {
  readonly part: Part;
  /** The scan finds it. */
  readonly isFound: boolean;
  /** Where it is, even if the scan does not reach that far: the place nearest to where it looks. */
  readonly span?: Span;
  /** If it is nowhere: where its key is, with something else after it. */
  readonly keySpan?: Span;
  /** The scan would find it from the other end of the file. */
  readonly isAtOtherEnd?: boolean;
}

export interface Attempt {
  readonly signature: RuleSignature;
  readonly guide: SignatureGuide;
  readonly results: readonly PartResult[];
  readonly matches: boolean;
}

/** Gives the signature that matches, or else the closest; nothing if the rule has none. */
export function createSignatureSearch(
  { entry, plan }: PlannedEntry,
  maxBytes: number,
): (bytes: Uint8Array, syntax?: Syntax) => Attempt | undefined {
  const guide = signatureGuideOf(entry);
  if (!guide) return () => undefined;
  const all = ruleSignatures({ entry, plan });
  const forAnySize = all.filter((signature) => !needsFullWindow(signature));
  const scanned = memoised((sequence) => compileSequence(sequence, { maxBytes }));
  const anywhere = memoisedByContent((sequence) =>
    compileSequence(placed(sequence), { maxBytes: -1 }),
  );
  const last = memoisedByContent((sequence) =>
    compileSequence(placed(sequence, Number.MAX_SAFE_INTEGER), { maxBytes: -1 }),
  );
  const nearStart = memoised((sequence) => compileSequence(placed(sequence), { maxBytes }));
  const nearEnd = memoised((sequence) =>
    compileSequence(placed(sequence, DROID_WINDOW), { maxBytes }),
  );

  return (bytes, syntax) => {
    // Where the markers lie in a film or a disk image is not worth a search of all of it.
    const isWorthSearching = syntax !== undefined || bytes.length <= MIB;
    const file = new ByteReader(bytes);
    const reach = maxBytes > 0 ? Math.min(maxBytes, bytes.length) : bytes.length;
    const signatures = reach < DROID_WINDOW ? forAnySize : all;
    const { encoding } = detectUtf(bytes);
    const spanOf = (matcher: SequenceMatcher) => (file.size > 0 ? matcher(file)?.[0] : undefined);
    const scan = memoised((sequence) => spanOf(scanned(sequence)));
    const search = memoisedByContent((sequence) => spanOf(anywhere(sequence)));

    const find = (part: Part) => fromKeyOn(locate(part));
    const locate = (part: Part): PartResult => {
      const span = scan(part.sequence);
      const isRoot = guide.rootPlaces !== undefined && part.phrase?.isOuter;
      if (span || isRoot || part.purpose !== "marker" || !isWorthSearching) {
        return { part, isFound: span !== undefined, span };
      }
      const far = search(part.sequence);
      if (!far) {
        const steps = part.phrase && guide.keyOf(part.phrase);
        const [alone] = steps ? encodeSequence({ reference: "Variable", steps }, [encoding]) : [];
        return { part, isFound: false, keySpan: alone && search(alone) };
      }
      const [nearest, otherEnd] = part.phrase?.near
        ? [spanOf(last(part.sequence)), nearStart]
        : [far, nearEnd];
      const isAtOtherEnd = spanOf(otherEnd(part.sequence)) !== undefined;
      return { part, isFound: false, span: nearest ?? far, isAtOtherEnd };
    };

    const matching = signatures.find(({ parts }) => parts.every(({ sequence }) => scan(sequence)));
    if (matching)
      return { signature: matching, guide, results: matching.parts.map(find), matches: true };

    return signatures
      .filter(({ encodings }) => encodings.includes(encoding))
      .map((signature) => ({
        signature,
        guide,
        results: signature.parts.map(find),
        matches: false,
      }))
      .map((attempt) => ({ attempt, distance: distanceOf(attempt, [syntax, mainSyntaxOf(entry)]) }))
      .sort((a, b) => a.distance - b.distance)[0]?.attempt;
  };
}

/** The byte that shows a key's quote not to be escaped is no part of the key. */
function fromKeyOn(result: PartResult): PartResult {
  const { part, span } = result;
  const isChecked = part.sequence.subSequences[0]?.left.at(-1)?.options[0] === "[!5C]";
  return span && isChecked ? { ...result, span: { ...span, start: span.start + 1 } } : result;
}

function distanceOf(
  { signature, results }: Attempt,
  likely: readonly (Syntax | undefined)[],
): number {
  const failed = results.filter(({ isFound }) => !isFound);
  const isWrongStart = failed.some(({ part }) => part.purpose === "start");
  const isWrongSyntax = !likely.includes(signature.syntax);
  const costs = failed.map(({ span }) => (span ? 1 : 10));
  return costs.reduce((sum, cost) => sum + cost, 0) + 1e4 * +isWrongStart + 1e6 * +isWrongSyntax;
}

/** The same bytes, within `tailBytes` of the end or else anywhere. */
function placed({ subSequences }: ByteSequence, tailBytes?: number): ByteSequence {
  return {
    reference: tailBytes === undefined ? "Variable" : "EOFoffset",
    subSequences: subSequences.map((part) => ({ ...part, maxOffset: tailBytes })),
  };
}

type BySequence<Result> = (sequence: ByteSequence) => Result;

function memoised<Result>(
  compute: BySequence<Result>,
  keyOf: BySequence<unknown> = (sequence) => sequence,
): BySequence<Result> {
  const results = new Map<unknown, Result>();
  return (sequence) => {
    const key = keyOf(sequence);
    if (!results.has(key)) results.set(key, compute(sequence));
    return results.get(key) as Result;
  };
}

/** Variants repeat a sequence, and a search of a whole file is worth doing once. */
function memoisedByContent<Result>(compute: BySequence<Result>): BySequence<Result> {
  return memoised(compute, ({ subSequences }) => JSON.stringify(subSequences));
}
