// What a rule costs the engines. docs/performance.md has the measurements behind each warning.

import type { Diagnostic } from "../language/diagnostic.ts";
import type { Entry } from "../language/entry.ts";
import { looksAtEitherEnd } from "../language/rule.ts";
import { type ByteSequence, DROID_WINDOW } from "../signature/model.ts";
import { hasShortAnchor } from "./bytes/droid-early-search.ts";
import type { RuleSignature } from "./bytes/rule-signature.ts";
import type { Phrase } from "./ir.ts";
import type { PlannedEntry } from "./plan-entries.ts";
import { ruleSignatures } from "./sign-entries.ts";
import { compilerOf } from "./syntax/compilers.ts";

export interface RuleCost {
  /** In DROID's file, for all five encodings. */
  readonly signatures: number;
  /** Warnings with the code `costly-signature` or `slow-signature`, each with its cure as the hint. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A rule of one variant has at most eleven. */
const MOST_SIGNATURES = 32;

export function ruleCost({ entry, plan }: PlannedEntry): RuleCost {
  const all = ruleSignatures({ entry, plan });
  const hasMarkers = plan.variants.every(({ phrases }) => phrases.length > 0);
  const phrases = plan.variants.flatMap((variant) => variant.phrases);
  return {
    signatures: all.length,
    diagnostics: [
      ...reportCount(entry, all.length, hasMarkers),
      ...reportShortAnchor(entry, all),
      ...reportShortText(entry, phrases),
    ],
  };
}

function reportCount(entry: Entry, count: number, hasMarkers: boolean): Diagnostic[] {
  if (count <= MOST_SIGNATURES) return [];
  const doubling = entry.markers.filter(looksAtEitherEnd);
  const fewerVariants =
    doubling.length > 1
      ? "put the markers with `NEAR: either` that stay together in one branch of an ANY"
      : "let the branches of an ANY differ in one place only";
  const cure = hasMarkers
    ? `${fewerVariants}, list fewer syntaxes, or drop \`layout: strict\``
    : "require a key in every case: without one, the rule needs all the signatures of plain JSON";
  const message = `the rule makes ${count} signatures, and DROID tries each on every file`;
  const lastAny = entry.markers.findLastIndex(({ kind }) => kind === "any");
  return [warning("costly-signature", entry, lastAny, message, cure)];
}

/** A signature's markers are in the order in which DROID tests them. */
function reportShortAnchor(entry: Entry, all: readonly RuleSignature[]): Diagnostic[] {
  const slow = all
    .filter(({ encodings }) => encodings.includes("UTF-8"))
    .flatMap(({ parts }) => parts.find(({ purpose }) => purpose === "marker") ?? [])
    .find(({ sequence }) => isLongSearch(sequence) && hasShortAnchor(sequence));
  if (!slow) return [];
  const message =
    "no marker has a fixed text to search for, so DROID stops at every string of a file";
  const cure = "add a marker with one key that every such file has";
  return [warning("slow-signature", entry, slow.phrase?.markers[0], message, cure)];
}

function isLongSearch({ subSequences: [first] }: ByteSequence): boolean {
  return (first?.maxOffset ?? DROID_WINDOW) >= DROID_WINDOW;
}

function reportShortText(entry: Entry, phrases: readonly Phrase[]): Diagnostic[] {
  const markers = new Set(
    phrases.filter(compilerOf(entry).isVeryShort).map(({ markers }) => markers[0]),
  );
  const message =
    "so short a text is in nearly every file, and siegfried stops at each place where it is";
  const cure =
    "test three fixed characters or more, or tie the text to its key with IS, STARTSWITH or a REGEX with ^";
  return [...markers].map((marker) => warning("slow-signature", entry, marker, message, cure));
}

function warning(
  code: string,
  { file, span, markers }: Entry,
  marker: number | undefined,
  message: string,
  hint: string,
): Diagnostic {
  const place = markers[marker ?? -1]?.span ?? span ?? markers[0]?.span;
  return { severity: "warning", code, message, hint, file, span: place };
}
