// `fido -loadformats` replaces a format whose PUID it knows, and cannot add to one. Left to itself,
// fido names every `.json` file a tweet by its extension, so plain JSON always gets a signature here.
// PRONOM's signed JSON formats must then outrank it, and are written out again with their own tests.
import { create } from "xmlbuilder2";
import type { Entry } from "../../language/entry.ts";
import { PLAIN_JSON, PLAIN_JSON_LINES } from "../droid/signature-file.ts";
import { signaturePriorities } from "../signature-priorities.ts";
import { fidoSignatures } from "./fido-signatures.ts";
import { OFFICIAL_FORMATS, officialFormat, PRONOM_PUID } from "./official-formats.ts";
import { type Alphabet, alphabetsFor } from "./regex/alphabet.ts";
import { allOf, anyOf, atStart, type Condition } from "./regex/condition.ts";
import { DOCUMENT_END, plainJson, plainJsonLines } from "./regex/document-start.ts";
import { notationRegex } from "./regex/notation-regex.ts";
import { ruleCondition } from "./regex/rule-condition.ts";
import type { Job, Output } from "./target.ts";
import { xmlText } from "./xml-text.ts";

const BASELINES = new Map([
  [PLAIN_JSON_LINES, plainJsonLines],
  [PLAIN_JSON, plainJson],
]);
const SETTLED = OFFICIAL_FORMATS.filter(({ signatures }) => signatures.length > 0).map(
  ({ puid }) => puid,
);

const puidOf = ({ id, puid }: Entry) => puid ?? id;

export function writeFido({ registry, planned, encodings }: Job): Output {
  const signed = planned.filter(({ plan }) => plan.variants.length > 0);
  const puids = [
    ...new Set([...SETTLED, ...signed.map(({ entry }) => puidOf(entry)), ...BASELINES.keys()]),
  ];
  const priorities = signaturePriorities(registry, puidOf);
  const outranks = (higher: string, lower: string) => {
    if (lower === higher || higher === PLAIN_JSON || SETTLED.includes(lower)) return false;
    return SETTLED.includes(higher) || BASELINES.has(lower) || priorities.get(higher)?.has(lower);
  };

  const root = create({ version: "1.0", encoding: "UTF-8" }).ele("formats", { version: "0.3" });
  for (const puid of puids) {
    const members = signed.filter(({ entry }) => puidOf(entry) === puid);
    const format = root.ele("format");
    const add = (tag: string, text?: string) => text && format.ele(tag).txt(xmlText(text));
    const { name, version, mime, extensions } = describe(
      puid,
      members.map(({ entry }) => entry),
    );
    add("puid", puid);
    add("mime", mime);
    add("name", name);
    add("version", version);
    for (const extension of extensions) add("extension", extension);
    for (const lower of puids) if (outranks(puid, lower)) add("has_priority_over", lower);

    for (const alphabet of alphabetsFor([
      "UTF-8",
      ...encodings.filter((each) => each !== "UTF-8"),
    ])) {
      const isWanted = alphabet.isWide || encodings.includes("UTF-8");
      const baseline = BASELINES.get(puid)?.(alphabet);
      const own = baseline ? [baseline] : members.map((each) => ruleCondition(each, alphabet));
      const options = [...officialConditions(puid, alphabet), ...(isWanted ? own : [])];
      if (options.length === 0) continue;
      for (const patterns of fidoSignatures(allOf([anyOf(options), DOCUMENT_END]))) {
        const signature = format.ele("signature");
        signature
          .ele("name")
          .txt(xmlText(`${name}${alphabet.isWide ? " (UTF-16 or UTF-32)" : ""}`));
        for (const { position, regex } of patterns) {
          signature
            .ele("pattern")
            .ele("position")
            .txt(position)
            .up()
            .ele("regex")
            .txt(xmlText(regex));
        }
      }
    }
    format.ele("details");
  }
  const notes = puids
    .filter((puid) => PRONOM_PUID.test(puid) && !officialFormat(puid))
    .map((puid) => `this file replaces whatever fido knows of ${puid}, its signatures too`);
  return { text: `${root.end({ prettyPrint: true, indent: " " })}\n`, notes };
}

/** Where no signature matches, fido names a file by its extension, so ours give none. */
function describe(puid: string, [entry, ...others]: readonly Entry[]) {
  const official = officialFormat(puid);
  if (official) {
    const extensions = official.extensions.filter((each) => each !== "json" || puid === PLAIN_JSON);
    return { ...official, extensions };
  }
  const version = others.length === 0 ? entry?.version : undefined;
  return { name: entry?.name ?? puid, version, mime: entry?.mime[0], extensions: [] };
}

function officialConditions(puid: string, { isWide }: Alphabet): Condition[] {
  const starts = new Set(officialFormat(puid)?.signatures.map(({ start }) => start));
  return isWide ? [] : [...starts].map((start, at) => atStart(notationRegex(start, `s${at}`)));
}
