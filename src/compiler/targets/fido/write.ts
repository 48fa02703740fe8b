// `fido -loadformats` replaces a format whose PUID it knows, and cannot add to one. Left to itself,
// fido names every `.json` file a tweet by its extension, so plain JSON always gets a signature here.
// PRONOM's signed JSON formats must then outrank it, and are written out again with their own tests,
// as is any official format that we sign.

import { create } from "xmlbuilder2";
import { PRONOM_PUID } from "../../../language/links.ts";
import { isJsonFamily } from "../../../language/syntaxes.ts";
import { xmlText } from "../../../signature/xml-text.ts";
import { type Format, syntaxesOf } from "../../formats.ts";
import {
  BASELINES,
  type OfficialSignature,
  officialFormat,
  PLAIN_JSON,
  SIGNED_JSON_FORMATS,
} from "../../official/formats.ts";
import { LOOSE_TEXT_FORMATS } from "../../official/loose-claims.ts";
import type { PlannedEntry } from "../../plan-entries.ts";
import { type Alphabet, alphabetsFor } from "../../regex/alphabet.ts";
import { allOf, anyOf, atStart, type Condition, type Search } from "../../regex/condition.ts";
import { notationRegex } from "../../regex/notation-regex.ts";
import { compilerOf } from "../../syntax/compilers.ts";
import type { Job, Output } from "../target.ts";
import { documentText, type XmlElement } from "../xml-element.ts";
import { prefiltersFor } from "./prefilters.ts";
import { fidoSignatures } from "./signatures.ts";

export function writeFido({ planned, formats, priorities, encodings }: Job): Output {
  const ours = formats.filter(({ isSigned }) => isSigned);
  const repeated = SIGNED_JSON_FORMATS.filter(({ puid }) => !ours.some((f) => f.puid === puid));
  const all = [
    ...repeated.map((format) => ({ ...format, entries: [] as Format["entries"] })),
    ...ours,
  ];
  const puids = all.map(({ puid }) => puid);
  const ways = all.map(({ puid, entries }) => {
    const members = planned.filter(({ entry }) => entries.includes(entry));
    const { documentEnd } = compilerOf({ syntaxes: syntaxesOf({ puid, entries }) });
    return conditionsOf(puid, members, alphabetsFor(encodings), !documentEnd).map(
      ({ isWide, options }) => ({
        isWide,
        condition: allOf([anyOf(options), ...(documentEnd ? [documentEnd] : [])]),
      }),
    );
  });
  const prefilters = prefiltersFor(ways.flat().map(({ condition }) => condition));
  const root = create({ version: "1.0", encoding: "UTF-8" }).ele("formats", { version: "0.3" });
  for (const [index, { puid, name, version, mime }] of all.entries()) {
    const element = root.ele("format");
    addFields(element, { puid, mime: mime?.split(", ")[0], name, version });
    for (const extension of guessedExtensions(puid)) addFields(element, { extension });
    // fido cannot make the loose formats outrank ours for JSON, so ours outrank them, or a file would
    // get both names.
    const isOurJson = ours.some(
      (each) => each.puid === puid && syntaxesOf(each).some(isJsonFamily),
    );
    const outranked = new Set([
      ...priorities.below(puid),
      ...(isOurJson ? LOOSE_TEXT_FORMATS : []),
    ]);
    outranked.delete(puid);
    for (const lower of outranked) {
      if (!changesGuess(puid, lower)) addFields(element, { has_priority_over: lower });
    }
    for (const { isWide, condition } of ways[index] ?? []) {
      const title = isWide ? `${name} (UTF-16 or UTF-32)` : name;
      const prefilter = prefilters.get(condition);
      for (const patterns of fidoSignatures(condition)) {
        // The first pattern tests how a file starts, and turns most files away more cheaply.
        if (prefilter) patterns.splice(1, 0, prefilter);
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
  return { text: documentText(root), notes };
}

/** Where no signature matches, fido names a file by its extension, so ours give none. */
function guessedExtensions(puid: string): string[] {
  const { extensions = [] } = officialFormat(puid) ?? {};
  return extensions.filter((each) => each !== "json" || puid === PLAIN_JSON);
}

/** fido also ranks its guesses, so a new priority would drop one of two that share an extension. */
function changesGuess(higher: string, lower: string): boolean {
  if (BASELINES.has(lower) || officialFormat(higher)?.outranks?.includes(lower)) return false;
  return guessedExtensions(higher).some((each) => guessedExtensions(lower).includes(each));
}

/** The ways to match in UTF-8, and in the wide encodings. */
function conditionsOf(
  puid: string,
  members: readonly PlannedEntry[],
  alphabets: readonly Alphabet[],
  testsEnd: boolean,
) {
  const signatures = officialFormat(puid)?.signatures ?? [];
  const conditions = signatures.map((each) => officialCondition(each, testsEnd));
  const official = [...new Map(conditions.map((each) => [JSON.stringify(each), each])).values()];
  const bare = BASELINES.get(puid);
  const own = (alphabet: Alphabet) =>
    bare
      ? [compilerOf({ syntaxes: [bare] }).baselineCondition(bare, alphabet)]
      : members.map(({ entry, plan }) => compilerOf(entry).condition(plan, entry, alphabet));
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

/** Unless it `testsEnd`, the syntax's own test of a file's end stands for the official one. */
function officialCondition(
  { start, others = [], end }: OfficialSignature,
  testsEnd: boolean,
): Condition {
  const tail: Search[] =
    end && testsEnd ? [{ where: "tail", regex: `${notationRegex(end)}\\Z` }] : [];
  return allOf([...[start, ...others].map((each) => atStart(notationRegex(each))), ...tail]);
}

function addFields(parent: XmlElement, fields: Record<string, string | undefined>): XmlElement {
  for (const [tag, text] of Object.entries(fields)) if (text) parent.ele(tag).txt(xmlText(text));
  return parent;
}
