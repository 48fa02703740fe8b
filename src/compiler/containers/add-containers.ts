import type { ContainerEntry } from "../../language/container.ts";
import { throwOnErrors } from "../../language/diagnostic.ts";
import type { SignatureFile } from "../../signature/model.ts";
import type { OfficialContainers } from "../../signature/read-container-xml.ts";
import type { Engine } from "../bytes/tuning.ts";
import { type Format, guessesFor } from "../formats.ts";
import { zipFormatsOf } from "../official/zip-formats.ts";
import type { Priorities } from "../priorities/graph.ts";
import { type Rules, rankContainers } from "../priorities/rank.ts";
import { containerFormats, reportSharedPuids } from "./container-formats.ts";

export interface Surroundings {
  readonly rules: Rules;
  /** Our formats of plain files. */
  readonly formats: readonly Format[];
  readonly priorities: Priorities;
  readonly official?: SignatureFile;
  readonly officialContainers?: OfficialContainers;
  readonly engine?: Engine;
}

/**
 * The records that a binary signature file needs for the entries, whose priorities it adds.
 * @throws PatternError for an entry whose PUID has byte signatures.
 */
export function addContainers(entries: readonly ContainerEntry[], around: Surroundings): Format[] {
  if (entries.length === 0) return [];
  const { rules, priorities, official, officialContainers, engine } = around;
  const zipped = official
    ? zipFormatsOf(official, officialContainers)
    : new Map<string, string[]>();
  const signed = [
    ...around.formats.filter(({ isSigned }) => isSigned),
    ...(official?.formats ?? []).filter(
      ({ puid, signatureIds }) => signatureIds.length > 0 && !zipped.has(puid),
    ),
  ];
  throwOnErrors(reportSharedPuids(entries, new Set(signed.map(({ puid }) => puid))));

  const formats = containerFormats(entries, official);
  rankContainers(priorities, rules, formats, zipped, engine);
  // DROID guesses by extension even at a format that has an official container signature.
  return [...formats, ...guessesFor(formats)];
}
