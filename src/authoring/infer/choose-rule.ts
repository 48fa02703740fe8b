import { allHold } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import { type FormatCounter, findCandidates } from "./candidates.ts";
import { chooseSigns, type Rival, type Sign, WEAK_WEIGHT } from "./choose-markers.ts";
import { asRecord, inList } from "./records-and-lists.ts";
import { outerKeys, type Specimen } from "./specimen.ts";
import { weighKey } from "./weigh-key.ts";

/** What is known of other formats. */
export interface Background {
  readonly rivals: readonly Rival[];
  readonly formatsWith: FormatCounter;
}

/** Signs of which one must hold. With none, there is no rule. */
export interface Proposal {
  readonly signs: readonly Sign[];
  /** Each sign holds in some of the samples only. */
  readonly isByKind: boolean;
}

interface Kinds {
  readonly signs: readonly Sign[];
  readonly worth: number;
}

const MOST_SIGNS = 3;
const MOST_KINDS = 4;
const MOST_KEYS_TRIED = 6;
/** With a sign of this worth in all the samples, kinds are not looked for. */
const GOOD_WORTH = 0.7;
const LEAST_KIND_WORTH = 0.5;
const KIND_COST = 0.08;

export function chooseRule(specimens: readonly Specimen[], background: Background): Proposal {
  const signs = signsFor(specimens, background, MOST_SIGNS);
  const worth = signs[0]?.worth ?? -Infinity;
  if (worth >= GOOD_WORTH) return { signs, isByKind: false };
  const ofRecords = signOfRecords(specimens, background);
  const kindsThat = (isUsable: (sign: Sign) => boolean): Kinds | undefined =>
    ofRecords && isUsable(ofRecords)
      ? { signs: [ofRecords, inList(ofRecords)], worth: ofRecords.worth }
      : findKinds(specimens, background, isUsable);
  // Weak kinds, with a warning, are better than no rule, or than one that does more harm than good.
  const kinds = kindsThat(isTelling) ?? (worth > 0 ? undefined : kindsThat(() => true));
  if (!kinds || kinds.worth <= worth) return { signs, isByKind: false };
  const placed = specimens.filter(({ value }) => proposalHolds(kinds, value));
  // Only a weak rule, or none, is worse than leaving a sample out.
  const isSound = (signs[0]?.weight ?? 0) > WEAK_WEIGHT;
  if (isSound && placed.length < specimens.length) return { signs, isByKind: false };
  if (kinds.signs.length > 1) return { signs: kinds.signs, isByKind: true };
  return { signs: signsFor(placed, background, MOST_SIGNS), isByKind: false };
}

export function proposalHolds({ signs }: Pick<Proposal, "signs">, value: Value): boolean {
  return signs.some(({ choices }) =>
    allHold(
      choices.map(({ marker }) => marker),
      value,
    ),
  );
}

function signsFor(specimens: readonly Specimen[], background: Background, most: number): Sign[] {
  return chooseSigns(findCandidates(specimens, background.formatsWith), background.rivals, most);
}

function isTelling({ weight, worth }: Sign): boolean {
  return weight > WEAK_WEIGHT && worth > LEAST_KIND_WORTH;
}

/** One sign for two kinds, if some samples are records and the others are lists of such records. */
function signOfRecords(specimens: readonly Specimen[], background: Background): Sign | undefined {
  if (new Set(specimens.map(({ value }) => Array.isArray(value))).size < 2) return undefined;
  const rivals = background.rivals.map(asRecord);
  const [sign] = signsFor(specimens.map(asRecord), { ...background, rivals }, 1);
  return sign && sign.worth > 0 ? sign : undefined;
}

/**
 * Sorts samples that share too little into a few kinds, largest first. A few may be left over, since
 * a stray file must not become a kind: one file alone is a kind only if it resembles the others.
 */
function findKinds(
  specimens: readonly Specimen[],
  background: Background,
  isUsable: (sign: Sign) => boolean,
): Kinds | undefined {
  const signs: Sign[] = [];
  let [rest, worth] = [specimens, 0];
  while (rest.length > 0 && signs.length < MOST_KINDS) {
    const placed = specimens.filter((specimen) => !rest.includes(specimen));
    const kinds = groupsOf(rest)
      .filter((group) => group.length < specimens.length)
      .filter((group) => group.length > 1 || resembles(group, placed))
      .flatMap((group) =>
        signsFor(group, background, 1)
          .filter(isUsable)
          .map((sign) => ({ sign, gain: (sign.worth * group.length) / specimens.length })),
      );
    const [best] = kinds.sort((a, b) => b.gain - a.gain);
    if (!best) break;
    signs.push(best.sign);
    worth += best.gain - KIND_COST;
    rest = rest.filter(({ value }) => !proposalHolds({ signs }, value));
  }
  return rest.length < specimens.length / 2 ? { signs, worth } : undefined;
}

/** The specimens that have each outer key: the largest few groups. */
function groupsOf(specimens: readonly Specimen[]): Specimen[][] {
  const groups = new Map<string, { weight: number; members: Specimen[] }>();
  for (const specimen of specimens) {
    for (const key of outerKeys(specimen.value)) {
      const id = `${Array.isArray(specimen.value)} ${key}`;
      const group = groups.get(id) ?? { weight: weighKey(key), members: [] };
      groups.set(id, group);
      group.members.push(specimen);
    }
  }
  const ranked = [...groups.values()].sort(
    (a, b) => b.members.length * (2 + b.weight) - a.members.length * (2 + a.weight),
  );
  const idOf = (members: Specimen[]) => members.map((each) => specimens.indexOf(each)).join();
  const distinct = new Map(ranked.map(({ members }) => [idOf(members), members]));
  return [...distinct.values()].slice(0, MOST_KEYS_TRIED);
}

/** Whether they share a key that is not in use everywhere, or most of their keys. */
function resembles(group: readonly Specimen[], others: readonly Specimen[]): boolean {
  const known = new Set(others.flatMap(({ value }) => outerKeys(value)));
  const keys = group.flatMap(({ value }) => outerKeys(value));
  const shared = keys.filter((key) => known.has(key));
  return shared.some((key) => weighKey(key) > 2) || shared.length > keys.length / 2;
}
