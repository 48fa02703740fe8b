import { printable } from "../../language/printable.ts";
import { counted, shortened } from "../wording.ts";
import { proposalHolds } from "./choose-rule.ts";
import { isVersionLike } from "./key-roles.ts";
import type { Chooser, Refined } from "./refine.ts";
import { type Specimen, shapeOf } from "./specimen.ts";

/** How a rule made without a sample fared on that sample. */
export interface Trust {
  readonly tried: number;
  readonly found: number;
  /** Those figures and what they are worth, in sentences without a last full stop. */
  readonly summary: string;
  /** The kind of sample that would help most. */
  readonly advice: string;
}

const MOST_TRIALS = 20;
/** With fewer, even a clean record says little. */
const ENOUGH_TRIALS = 5;

/** One sample gives no measure. */
export function measureTrust(refined: Refined, choose: Chooser): Trust | undefined {
  const all = [...refined.specimens];
  const used = all.filter(([sample]) => !refined.missed.has(sample));
  if (used.length < 2) return undefined;
  // The last are those that an earlier rule missed, and so the likeliest to be missed again.
  const trials = used.slice(-MOST_TRIALS);
  const missed = trials.filter(([left, { value }]) => {
    const rest = all.flatMap(([sample, specimen]) => (sample === left ? [] : specimen));
    return !proposalHolds(choose(rest, refined.given), value);
  });
  const [tried, found] = [trials.length, trials.length - missed.length];
  const specimens = used.map(([, specimen]) => specimen);
  // One writer tends to have one way of laying out its keys.
  const isUniform = new Set(specimens.map(({ value }) => shapeOf(value))).size === 1;
  const record = `With each of ${counted(tried, "sample")} left out in turn, the rule from the rest found ${found}`;
  const names = missed.slice(0, 3).map(([{ file }]) => file.name);
  return {
    tried,
    found,
    summary: `${record}. ${verdictOn(tried, found, isUniform)}`,
    advice: adviceOn(specimens, names, isUniform),
  };
}

function verdictOn(tried: number, found: number, isUniform: boolean): string {
  if (found < tried) return "Expect this rule to miss some files";
  if (isUniform) return "But they all have the same keys in the same order, so that says little";
  if (tried < ENOUGH_TRIALS) return "But they are too few to rely on";
  return "Expect this rule to find other files from the same writers";
}

function adviceOn(specimens: readonly Specimen[], missed: string[], isUniform: boolean): string {
  if (missed.length > 0) return `more files like ${missed.join(" or ")} would help most`;
  if (isUniform) return "a file written by another program would help most";
  const version = soleVersion(specimens);
  if (version) return `a file in which ${version} would help most`;
  return "the barest file that the format allows, from another writer, would help most";
}

function soleVersion(specimens: readonly Specimen[]): string | undefined {
  const [first, ...rest] = specimens.map(({ value }) => (value instanceof Map ? value : undefined));
  const [key, version] =
    [...(first ?? [])].find(
      ([key, value]) =>
        /version/i.test(key) && isVersionLike(value) && rest.every((m) => m?.get(key) === value),
    ) ?? [];
  return key && `\`${printable(shortened(key))}\` is not ${version}`;
}
