// A rule is made from a few specimens and tried on every file. The files that it gets wrong join the
// specimens or the rivals, and it is made again. So memory does not grow with the number of files.

import type { ReadOptions } from "../../runtime/settings.ts";
import type { Rival } from "./choose-markers.ts";
import { type Proposal, proposalHolds } from "./choose-rule.ts";
import { documentOf, type NamedBytes } from "./named-bytes.ts";
import { outlineOf, type Specimen, specimenOf } from "./specimen.ts";
import type { Sample, Survey } from "./survey.ts";

export type Chooser = (specimens: readonly Specimen[], given: readonly Rival[]) => Proposal;

export interface Refined {
  readonly proposal: Proposal;
  readonly specimens: ReadonlyMap<Sample, Specimen>;
  readonly given: readonly Rival[];
  /** Every sample that the proposal does not match. */
  readonly missed: ReadonlySet<Sample>;
}

const MOST_ROUNDS = 8;
/** So many samples, and so many other files, in one round. */
const MOST_ADDED = 8;

export function refine(
  { samples, specimens: first }: Survey,
  others: readonly NamedBytes[],
  choose: Chooser,
  options: ReadOptions,
): Refined {
  const specimens = new Map(first);
  const rivals = new Map<NamedBytes, Rival>();
  const isXml = samples.some(({ syntax }) => syntax === "xml");
  for (let round = 1; ; round++) {
    const given = [...rivals.values()];
    const proposal = choose([...specimens.values()], given);
    const room = round < MOST_ROUNDS && proposal.length > 0 ? MOST_ADDED : 0;
    const [specimenCount, rivalCount] = [specimens.size, rivals.size];

    const missed = samples.filter((sample) => {
      const kept = specimens.get(sample);
      if (kept && proposalHolds(proposal, kept.value)) return false;
      const document = documentOf(sample.file, options);
      if (!document.syntax) return true;
      if (proposalHolds(proposal, document.value)) return false;
      if (!kept && specimens.size < specimenCount + room) {
        specimens.set(sample, specimenOf(document, document.size));
      }
      return true;
    });
    for (const file of others) {
      if (rivals.size === rivalCount + room) break;
      if (rivals.has(file)) continue;
      const document = documentOf(file, options);
      if (!document.syntax || (document.syntax === "xml") !== isXml) continue;
      if (!proposalHolds(proposal, document.value)) continue;
      rivals.set(file, { value: outlineOf(document), isGiven: true });
    }
    const isStable = specimens.size === specimenCount && rivals.size === rivalCount;
    if (isStable) return { proposal, specimens, given, missed: new Set(missed) };
  }
}
