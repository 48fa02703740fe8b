// What belongs to one document and not to its format: the marks of a rule copied from a sample.

import { wordsOf } from "../../language/common-words.ts";
import { describePath } from "../../language/describe-marker.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { type KeyMarker, keyMarkers, type Test, type ValueTest } from "../../language/rule.ts";
import { literalText } from "../../language/write-marker.ts";
import { shortened } from "../wording.ts";
import { finding } from "./finding.ts";

const SHAPES: Readonly<Record<string, RegExp>> = {
  "a UUID": /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i,
  "a hash or a serial number": /[\da-f]{24}|\d{10}/i,
  "a date": /^(\d{4}[-/]\d\d[-/]\d\d|\d\d?[./]\d\d?[./]\d{4})([T ]\d|Z?$)/,
  "an e-mail address": /^[\w.+-]+@[\w-]+\.[a-z.]+$/i,
  "a path on one computer": /^(\/(home|Users)\/|[A-Z]:\\)./,
};

/** By the last word of a key, as in `createdBy`. */
const SUBJECTS: Readonly<Record<string, RegExp>> = {
  "the author of one file":
    /^(authors?|by|contact|copyright|creator|maintainer|owner|publisher|user(name)?)$/,
  "the date of one file": /^(at|created|date|modified|time|timestamp|updated|year)$/,
  "one file's own text": /^(comment|description|filename|notes|summary|title)$/,
  "a count or size from one file": /^(count|duration|height|length|size|total|width)$/,
};

/** Under such a key even a date or a UUID may be the format's own constant. */
const FORMAT_WORDS = /^(context|format|magic|namespace|schema|signature|spec|type|version)$/;
/** Not the `10.5063/` with which a DOI starts. */
const WHOLE_VERSION = /(?<![\w.])(?!10\.\d{4,}\/)v?\d+(\.\d+)+/;
const PATCH_VERSION = /\d\.\d+\.\d/;
/** Lists are read by their first or last few elements, if by position at all. */
const FURTHEST_POSITION = 3;

export function reportFittedMarkers(entry: Entry): Diagnostic[] {
  const markers = keyMarkers(entry.markers);
  return markers.flatMap((marker) => {
    const report = (code: "fitted-marker" | "exact-version", fault: string, hint: string) => {
      const message = `${fault}, so other files of the format may be missed`;
      return finding(code, entry, message, hint, marker.span);
    };
    if (isOneOfSeveral(marker, markers)) return [];
    const isXml = marker.xml !== undefined;
    const place = fittedPlace(marker);
    if (place)
      return report("fitted-marker", place, "in GOTO, write null for any member or element");
    for (const { value, isWhole } of valuesIn(marker.tests)) {
      const shown = shortened(literalText(value));
      const what = fittedValue(entry, marker, value, isWhole);
      if (what) {
        const hint = `test ${isXml ? "it with EXISTS" : "the key with ISTYPE"}, or only the part of the value that every file has`;
        return report("fitted-marker", `the value ${shown} looks like ${what}`, hint);
      }
      if (isOneVersion(entry, marker, value, isWhole)) {
        const hint = `test what all versions share, with STARTSWITH or ${isXml ? "EXISTS" : "ISTYPE"}; if the entry is for this version alone, give it a "version"`;
        return report("exact-version", `the value ${shown} fixes one version`, hint);
      }
    }
    return [];
  });
}

type Scalar = string | number | bigint;

function valuesIn(tests: readonly (Test | ValueTest)[]): { value: Scalar; isWhole: boolean }[] {
  return tests.flatMap((test) => {
    if (test.op === "HAS") return valuesIn(test.tests);
    if ("text" in test) return { value: test.text, isWhole: false };
    if (test.op !== "IS") return [];
    return [test.value]
      .flat()
      .flatMap((value) =>
        typeof value === "object" || typeof value === "boolean" ? [] : { value, isWhole: true },
      );
  });
}

function shapeOf(text: string): string | undefined {
  // No shape needs more, and a pattern may hold megabytes.
  return Object.keys(SHAPES).find((name) => SHAPES[name]?.test(text.slice(0, 200)));
}

function fittedPlace({ path, key }: KeyMarker): string | undefined {
  for (const step of [...path, key]) {
    const shape = typeof step === "string" && shapeOf(step);
    if (shape) return `the key ${shortened(literalText(step))} looks like ${shape}`;
    if (typeof step === "number" && Math.abs(step) > FURTHEST_POSITION) {
      return `${shortened(describePath([...path, key]))} counts on one position in a list`;
    }
  }
  return undefined;
}

function fittedValue(
  entry: Entry,
  { path, key }: KeyMarker,
  value: Scalar,
  isWhole: boolean,
): string | undefined {
  const words = wordsOf(key);
  if (words.some((word) => FORMAT_WORDS.test(word))) return undefined;
  const shape = shapeOf(String(value));
  if (shape || !isWhole || value === "" || value === 0 || namesFormat(entry, value)) return shape;
  // Further in, a name is as likely that of a class or a program.
  if (/^name$/i.test(key) && path.length === 0) return "the name of one document";
  return Object.keys(SUBJECTS).find((name) => SUBJECTS[name]?.test(words.at(-1) ?? ""));
}

/** As `"creator": "Kiln Studio"` does in a Kiln Log, where the writer is a program. */
function namesFormat({ name, description }: Entry, value: Scalar): boolean {
  const known = wordsOf(name).join("") + description.toLowerCase();
  return wordsOf(String(value)).some((word) => word.length > 3 && known.includes(word));
}

/** A whole number is let pass: it changes only when the format does. */
function isOneVersion(entry: Entry, { key }: KeyMarker, value: Scalar, isWhole: boolean): boolean {
  if (entry.version !== undefined) return false;
  if (typeof value !== "string") return /version/i.test(key) && String(value).includes(".");
  const version = WHOLE_VERSION.exec(value.slice(0, 200))?.[0];
  if (!version || entry.name.includes(version.replace("v", ""))) return false;
  return isWhole || PATCH_VERSION.test(version);
}

/** An author who lists several values or places for a key has thought about which there are. */
function isOneOfSeveral(marker: KeyMarker, markers: readonly KeyMarker[]): boolean {
  const valuesOf = ({ tests }: KeyMarker) =>
    valuesIn(tests)
      .map(({ value }) => value)
      .join();
  const placeOf = ({ path }: KeyMarker) => JSON.stringify(path);
  const outlineOf = ({ path }: KeyMarker) => path.filter((step) => typeof step === "string").join();
  return markers.some((other) => {
    if (other.key !== marker.key || outlineOf(other) !== outlineOf(marker)) return false;
    return placeOf(other) !== placeOf(marker) || ![valuesOf(marker), ""].includes(valuesOf(other));
  });
}
