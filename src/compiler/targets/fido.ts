// `fido -loadformats` replaces a format whose PUID it knows, and cannot add to one. Left to itself,
// fido names every `.json` file a tweet by its extension, so plain JSON always gets a signature here.
// PRONOM's signed JSON formats must then outrank it, and are written out again with their own tests.
import { create } from "xmlbuilder2";
import type { Registry } from "../../language/entry.ts";
import { xmlText } from "../../signature/xml-text.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import { PLAIN_JSON, PLAIN_JSON_LINES } from "../signature-file.ts";
import { signaturePriorities } from "../signature-priorities.ts";
import { fidoSignatures } from "./fido-signatures.ts";
import { officialFormat, PRONOM_PUID, SIGNED_OFFICIAL_FORMATS } from "./official-formats.ts";
import { officialOverrides, pronomName } from "./official-overrides.ts";
import { type Alphabet, alphabetsFor } from "./regex/alphabet.ts";
import { allOf, anyOf, atStart, type Condition } from "./regex/condition.ts";
import { DOCUMENT_END, plainJson, plainJsonLines } from "./regex/document-start.ts";
import { notationRegex } from "./regex/notation-regex.ts";
import { ruleCondition } from "./regex/rule-condition.ts";
import type { Job, Output } from "./target.ts";
import type { XmlElement } from "./xml-element.ts";

/** Entries that share a PUID make one format. */
interface Format {
  readonly puid: string;
  readonly members: readonly PlannedEntry[];
}

const BASELINES = new Map<string, (alphabet: Alphabet) => Condition>([
  [PLAIN_JSON_LINES, plainJsonLines],
  [PLAIN_JSON, plainJson],
]);
const SETTLED = SIGNED_OFFICIAL_FORMATS.map(({ puid }) => puid);

export function writeFido({ registry, planned, encodings }: Job): Output {
  const signed = planned.filter(({ plan }) => plan.variants.length > 0);
  const ours = signed.map(({ entry }) => pronomName(entry));
  const puids = [...new Set([...SETTLED, ...ours, ...BASELINES.keys()])];
  const outranks = ranking(registry);

  const root = create({ version: "1.0", encoding: "UTF-8" }).ele("formats", { version: "0.3" });
  for (const puid of puids) {
    const format = { puid, members: signed.filter(({ entry }) => pronomName(entry) === puid) };
    const { name, version, mime, extensions } = describe(format);
    const element = root.ele("format");
    addFields(element, { puid, mime, name, version });
    for (const extension of extensions) addFields(element, { extension });
    for (const lower of puids.filter((other) => outranks(puid, other))) {
      addFields(element, { has_priority_over: lower });
    }
    for (const { isWide, options } of conditionsOf(format, alphabetsFor(encodings))) {
      const title = isWide ? `${name} (UTF-16 or UTF-32)` : name;
      for (const patterns of fidoSignatures(allOf([anyOf(options), DOCUMENT_END]))) {
        const signature = addFields(element.ele("signature"), { name: title });
        for (const { position, regex } of patterns) {
          addFields(signature.ele("pattern"), { position, regex });
        }
      }
    }
    element.ele("details");
  }
  const notes = puids
    .filter((puid) => PRONOM_PUID.test(puid) && !officialFormat(puid))
    .map((puid) => `this file replaces whatever fido knows of ${puid}, its signatures too`);
  return { text: `${root.end({ prettyPrint: true, indent: " " })}\n`, notes };
}

/** fido does not follow priorities from one format to the next. */
function ranking(registry: Registry): (higher: string, lower: string) => boolean {
  const priorities = signaturePriorities(registry, pronomName);
  const overrides = officialOverrides(registry);
  return (higher, lower) => {
    if (lower === higher || higher === PLAIN_JSON) return false;
    if (SETTLED.includes(lower)) return overrides.get(higher)?.has(lower) === true;
    if (SETTLED.includes(higher)) return !overrides.has(lower);
    return BASELINES.has(lower) || priorities.get(higher)?.has(lower) === true;
  };
}

/** Where no signature matches, fido names a file by its extension, so ours give none. */
function describe({ puid, members }: Format) {
  const official = officialFormat(puid);
  if (official) {
    const extensions = official.extensions.filter((each) => each !== "json" || puid === PLAIN_JSON);
    return { ...official, extensions };
  }
  const entry = members[0]?.entry;
  const version = members.length === 1 ? entry?.version : undefined;
  return { name: entry?.name ?? puid, version, mime: entry?.mime[0], extensions: [] };
}

/** The ways to match in UTF-8, and in the wide encodings. */
function conditionsOf({ puid, members }: Format, alphabets: readonly Alphabet[]) {
  const starts = new Set(officialFormat(puid)?.signatures.map(({ start }) => start));
  const official = [...starts].map((start) => atStart(notationRegex(start)));
  const baseline = BASELINES.get(puid);
  const own = (alphabet: Alphabet) =>
    baseline ? [baseline(alphabet)] : members.map((member) => ruleCondition(member, alphabet));
  return [false, true]
    .map((isWide) => ({
      isWide,
      options: [
        ...(isWide ? [] : official),
        ...alphabets.filter((alphabet) => alphabet.isWide === isWide).flatMap(own),
      ],
    }))
    .filter(({ options }) => options.length > 0);
}

function addFields(parent: XmlElement, fields: Record<string, string | undefined>): XmlElement {
  for (const [tag, text] of Object.entries(fields)) if (text) parent.ele(tag).txt(xmlText(text));
  return parent;
}
