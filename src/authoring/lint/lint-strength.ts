// Whether a rule says enough. Each key and value earns points by how rare its words are, and a rule
// is as strong as the weakest way to satisfy it.
import { isGenericKey } from "../../compiler/generic-keys.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import type { KeyMarker, Literal, Marker, Test } from "../../language/rule.ts";
import { holdsWhenAbsent } from "../../runtime/match/evaluate.ts";
import { isCommonWord, weighKey, wordsOf } from "../infer/weigh-key.ts";
import { finding } from "./finding.ts";

/** One uncommon word earns this much, and five everyday keys do not. */
const ENOUGH_POINTS = 3.5;
const EVERYDAY_KEY_POINTS = 0.65;

/** Everyday values, beyond the words that are common as keys. */
const COMMON_VALUES: ReadonlySet<string> = new Set(
  `boolean done failed false integer json none null pending string success true unknown utf yes`.split(
    /\s+/,
  ),
);

/** Points by what earns them, so that a key which two markers name counts once. */
type Evidence = ReadonlyMap<string, number>;

export function reportWeakRule(entry: Entry): Diagnostic[] {
  // The names of the members of a ZIP file say more than the keys in them.
  if (entry.container) return [];
  // A rule that passes JSON by meets far fewer files.
  const forSyntax = entry.syntaxes.includes("json") ? 0 : 1;
  if (pointsOf(evidenceOf(entry.markers)) + forSyntax >= ENOUGH_POINTS) return [];
  const weakAny = entry.markers.find(({ kind }) => kind === "any");
  const message = `${weakAny ? "by its weakest branch, the" : "the"} rule asks only for everyday keys and values, which other formats have too`;
  const hint =
    "add a key or a value that only this format has; lint --against FOLDER tries the rule on unrelated files";
  return [finding("weak-rule", entry, message, hint, (weakAny ?? entry.markers[0])?.span)];
}

function pointsOf(evidence: Evidence): number {
  return [...evidence.values()].reduce((sum, points) => sum + points, 0);
}

function evidenceOf(markers: readonly Marker[]): Evidence {
  return new Map(
    markers.flatMap((marker) => {
      if (marker.kind === "key") return evidenceIn(marker);
      const [weakest = []] = marker.branches
        .map(evidenceOf)
        .sort((a, b) => pointsOf(a) - pointsOf(b));
      return [...weakest];
    }),
  );
}

function evidenceIn({ path, key, tests }: KeyMarker): [string, number][] {
  const steps = tests.every(holdsWhenAbsent) ? path : [...path, key];
  const keys = steps.flatMap((step, at): [string, number][] =>
    // That one key lies within another says something too.
    typeof step === "string"
      ? [[JSON.stringify(steps.slice(0, at + 1)), weighStep(step) + Math.min(at, 1)]]
      : [],
  );
  const value = Math.max(0, ...tests.map(weighTest));
  return value > 0 ? [...keys, [`value of ${JSON.stringify(steps)}`, value]] : keys;
}

function weighStep(key: string): number {
  // Such a sign marks a key that a format has reserved for itself.
  if (/^[@%]/.test(key)) return Math.max(3, weighKey(key) + 2);
  return isGenericKey(key) ? EVERYDAY_KEY_POINTS : weighKey(key);
}

function weighTest(test: Test): number {
  switch (test.op) {
    case "EXISTS":
    case "NOEXIST":
    case "ISTYPE":
      return 0;
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
      return weighValue(test.text);
    case "REGEX":
      // Classes and escapes describe a shape, and only the words are the format's own.
      return weighValue(test.source.replace(/\\.|\[[^\]]*\]/g, " "));
    case "IS":
      return weighValue(test.value);
    case "HAS":
      return Math.max(0, ...test.tests.map(weighTest));
  }
}

function weighValue(value: Literal): number {
  if (typeof value === "object" && value !== null) {
    const words = Array.isArray(value) ? value : Object.entries(value).flat();
    return words.reduce((most, each) => Math.max(most, weighValue(each)), 0);
  }
  if (typeof value !== "string") return EVERYDAY_KEY_POINTS;
  const words = wordsOf(value).filter((word) => /\p{L}/u.test(word));
  const telling = words.filter((word) => !/^(https?|www)$/.test(word));
  const isRare = (word: string) =>
    word.length > 2 && !isCommonWord(word) && !COMMON_VALUES.has(word);
  // Common words in a row make a name: `json-schema.org`.
  return telling.length > 1 || telling.some(isRare) ? ENOUGH_POINTS : 1;
}
