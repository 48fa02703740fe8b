// How much a rule tells about a format, in points. The compiler, `lint`, `infer` and `--discover` all
// use this scale. A rule is as strong as the weakest way to satisfy it.
import { isGenericKey, isRareWord, wordsOf } from "./common-words.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Entry } from "./entry.ts";
import type { KeyMarker, Literal, Marker, Test } from "./rule.ts";
import { areXmlMarkers, type XmlTest, xmlTestOf } from "./xml-markers.ts";

/** With fewer points, a rule is weak. One rare word earns this many. */
export const ENOUGH_POINTS = 5;
/** What a drafted rule aims for. No key earns this many by itself. */
export const AMPLE_POINTS = 7;
/** With no more points, it is `too-generic`. */
const GENERIC_POINTS = 2;

/** A warning, if the rule tells too little. */
export function reportWeakRule({ markers, syntaxes, container, file }: Entry): Diagnostic[] {
  // The name of a ZIP file's member says more than the keys in it.
  if (container) return [];
  const points = strengthOf(markers);
  // A rule that does not apply to JSON meets far fewer files.
  if (points + (syntaxes.includes("json") ? 0 : 1) >= ENOUGH_POINTS) return [];
  const any = markers.find(({ kind }) => kind === "any");
  const isXml = areXmlMarkers(markers);
  const keys = isXml ? "names" : "keys";
  const [code, message] =
    points <= GENERIC_POINTS
      ? ["too-generic", `many unrelated files have these ${keys}, so the rule will match too much`]
      : [
          "weak-rule",
          `${any ? "by its weakest branch, the" : "the"} rule asks only for everyday ${keys} and values, which other formats have too`,
        ];
  const hint = `add ${isXml ? "a NAMESPACE, DOCTYPE or ELEMENT" : "a key or a value"} that only this format has; lint --against FOLDER tries the rule on unrelated files`;
  return [{ severity: "warning", code, message, hint, file, span: (any ?? markers[0])?.span }];
}

export function strengthOf(markers: readonly Marker[]): number {
  return sumOf(evidenceOf(markers));
}

/** `name` earns 1, `rows` 2, `dataType` 4, `kiln` 5, and `kilnLog` 6. */
export function weighKey(key: string): number {
  if (isGenericKey(key)) return 1;
  const words = wordsOf(key);
  // Such a sign marks a key that a format has reserved for itself.
  if (words.some(isRareWord) || /^[@%]/.test(key)) return ENOUGH_POINTS + Number(words.length > 1);
  return Math.min(2 * Math.max(words.length, 1), ENOUGH_POINTS);
}

/** Names that the XML of unrelated formats shares, though JSON seldom has them. */
const EVERYDAY_XML =
  /^(article|book|catalog|channel|chapter|collection|configuration|doc|document|envelope|feed|head|href|lang|manifest|module|(noNamespace)?schemaLocation|record|response|root|section|xml)$/i;
/** Namespaces that any format may borrow from, and what no more than starts an address. */
const EVERYDAY_NAMESPACE =
  /w3\.org\/(XML\/1998|2001\/XMLSchema-instance|1999\/xlink)|^(urn:?|https?:?\/*((www\.)?(w3|purl)\.org\/?|www\.?)?)$/;

export function weighXmlName(name: string): number {
  return EVERYDAY_XML.test(name) ? 2 : weighKey(name);
}

/** What a value adds to its key: `2` and `"ok"` earn 1, `"Firing"` 5, and `"json-schema.org"` 6. */
export function weighValue(value: Literal): number {
  if (typeof value === "object" && value !== null) {
    const parts = Array.isArray(value) ? value : Object.entries(value).flat();
    return parts.reduce((most, part) => Math.max(most, weighValue(part)), 0);
  }
  if (typeof value !== "string") return 1;
  const words = wordsOf(value).filter((word) => /^(?!https?$|www$).*\p{L}/u.test(word));
  if (words.length > 1) return ENOUGH_POINTS + 1;
  return words.some(isRareWord) ? ENOUGH_POINTS : 1;
}

/** Points by what earns them, so that a key which two markers name counts once. */
type Evidence = ReadonlyMap<string, number>;

function sumOf(evidence: Evidence): number {
  return [...evidence.values()].reduce((sum, points) => sum + points, 0);
}

function evidenceOf(markers: readonly Marker[]): Evidence {
  return new Map(
    markers.flatMap((marker) => {
      if (marker.kind === "key") {
        const xml = xmlTestOf(marker);
        return xml ? evidenceInXml(xml) : evidenceIn(marker);
      }
      const [weakest = []] = marker.branches.map(evidenceOf).sort((a, b) => sumOf(a) - sumOf(b));
      return [...weakest];
    }),
  );
}

function evidenceIn({ path, key, tests }: KeyMarker): [string, number][] {
  const steps = tests.every(({ op }) => op === "NOEXIST") ? path : [...path, key];
  const keys = steps.flatMap((step, at): [string, number][] => {
    if (typeof step !== "string") return at === 0 && step !== null ? [["a root list", 1]] : [];
    // That one key lies within another says something too.
    const isNested = steps.slice(0, at).some((outer) => typeof outer === "string");
    return [[JSON.stringify(steps.slice(0, at + 1)), weighKey(step) + Number(isNested)]];
  });
  const value = Math.max(0, ...tests.map(weighTest));
  return value > 0 ? [...keys, [`value of ${JSON.stringify(steps)}`, value]] : keys;
}

function evidenceInXml({ subject, path, name, namespace, tests }: XmlTest): [string, number][] {
  const isAbsent = tests.every(({ op }) => op === "NOEXIST");
  const place = `${subject} ${[...path, name].join("/")}`;
  const evidence = path.flatMap((step, at): [string, number][] =>
    step ? [[`element ${path.slice(0, at + 1).join("/")}`, weighXmlName(step)]] : [],
  );
  if (isAbsent) return evidence;
  const namespaces = (namespace ?? []).map((test): [string, number] => {
    const text = test.op === "IS" ? String(test.value) : "text" in test && test.text;
    const least = test.op === "IS" ? ENOUGH_POINTS : 0;
    const points = text && EVERYDAY_NAMESPACE.test(text) ? 0 : Math.max(least, weighTest(test));
    return [`namespace ${text}`, points];
  });
  return [
    ...evidence,
    ...namespaces,
    [place, name ? weighXmlName(name) : 0],
    [`value of ${place}`, Math.max(0, ...tests.map(weighTest))],
  ];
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
