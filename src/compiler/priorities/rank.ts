// The one place that decides what outranks what. A file to which PRONOM's signatures give an answer
// keeps that answer, alone; among our own formats the narrower wins; and all beat their bare syntax.

import type { Registry } from "../../language/entry.ts";
import { familyOf, SYNTAX_FACTS, type Syntax } from "../../language/syntaxes.ts";
import type { SignatureFile } from "../../signature/model.ts";
import type { Engine } from "../bytes/tuning.ts";
import { type Group, syntaxesOf } from "../formats.ts";
import type { Plan } from "../ir.ts";
import { BASELINES, SIGNED_JSON_FORMATS } from "../official/formats.ts";
import { JAR, ZIP } from "../official/zip-formats.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import { startsAsNotation } from "../regex/notation-regex.ts";
import { compilerOf } from "../syntax/compilers.ts";
import { Priorities } from "./graph.ts";
import { type LookAlike, withRootInNamespace } from "./look-alikes.ts";

/** The entries, and what their signatures can tell. */
export interface Rules {
  readonly registry: Registry;
  readonly planned: readonly PlannedEntry[];
  readonly lookAlikes: readonly LookAlike[];
}

export interface RankOptions {
  /** PRONOM's formats, where ours are to stand beside them. */
  readonly official?: SignatureFile;
  /** Let an entry outrank one of PRONOM's JSON formats whose signature wrongly claims its files. */
  readonly overrules?: boolean;
}

/** PRONOM's own priorities come first, so none of them is lost to one of ours. */
export function rank(
  rules: Rules,
  groups: readonly Group[],
  { official, overrules }: RankOptions = {},
): Priorities {
  const own = ownPriorities(rules, groups);
  const graph = official ? officialPriorities(official) : new Priorities();
  // Should PRONOM sign plain JSON, naming its type is still our job.
  const signedByPronom = new Set(
    official?.formats
      .filter(({ puid, signatureIds }) => signatureIds.length > 0 && !BASELINES.has(puid))
      .map(({ puid }) => puid),
  );
  const signed = groups.filter(({ isSigned }) => isSigned);
  const yielding = signed.filter(({ puid }) => !signedByPronom.has(puid));

  const plans = new Map(rules.planned.map(({ entry, plan }) => [entry, plan]));
  const plansOf = ({ entries }: Group) => entries.flatMap((entry) => plans.get(entry) ?? []);

  for (const group of official ? signed.filter(({ puid }) => !BASELINES.has(puid)) : []) {
    const { outranks } = compilerOf({ syntaxes: syntaxesOf(group) });
    const broader = [...own.allBelow(group.puid)];
    for (const lower of outranks(group.puid, plansOf(group), broader)) graph.add(group.puid, lower);
  }
  const overruling = new Set<string>();
  for (const { puid } of overrules ? yielding : []) {
    for (const lower of overruledBy(puid, groups, own)) {
      graph.add(puid, lower);
      overruling.add(puid);
    }
  }
  for (const family of new Set(yielding.map(familyOfGroup))) {
    const members = yielding.filter((group) => familyOfGroup(group) === family);
    for (const { puid: rival, meets } of official ? rivalsIn(official, family) : []) {
      // roy follows priorities, so a format that outranks one of these yields to none of them.
      const isJsonFormat = SIGNED_JSON_FORMATS.some(({ puid }) => puid === rival);
      for (const group of members) {
        const canMeet = BASELINES.has(group.puid) ? meets() : plansOf(group).some(meets);
        if (canMeet && !(isJsonFormat && overruling.has(group.puid))) graph.add(rival, group.puid);
      }
    }
  }
  for (const group of signed) {
    for (const lower of [...own.allBelow(group.puid), ...baselinesBelow(group)]) {
      if (!signedByPronom.has(lower)) graph.add(group.puid, lower);
    }
  }
  return graph;
}

function familyOfGroup(group: Group): Syntax {
  return familyOf({ syntaxes: syntaxesOf(group) });
}

/** The narrowest first: JSON Lines, then JSON. */
function baselinesBelow(group: Group): string[] {
  const family = familyOfGroup(group);
  if (BASELINES.get(group.puid) === family) return [];
  return [...BASELINES]
    .flatMap(([puid, syntax]) => (SYNTAX_FACTS[syntax].family === family ? puid : []))
    .reverse();
}

/**
 * Adds the formats that are ZIP files, which meet only each other: PRONOM's outrank ours, and ours
 * outrank plain ZIP. The engines decide this among container signatures before they try any bytes.
 */
export function rankContainers(
  graph: Priorities,
  rules: Rules,
  groups: readonly Group[],
  zipped: ReadonlyMap<string, readonly string[]>,
  engine?: Engine,
): void {
  const rivals = engine === "siegfried" ? likelyRivals(zipped, groups) : [...zipped.keys()];
  const own = ownPriorities(rules, groups);
  const yielding = groups.filter(({ puid }) => !rivals.includes(puid));
  for (const rival of rivals) for (const { puid } of yielding) graph.add(rival, puid);
  for (const { puid } of yielding) {
    for (const lower of [...own.allBelow(puid), ZIP.puid]) graph.add(puid, lower);
  }
}

/**
 * To rank an official format in siegfried is to repeat it, which empties its class. There, a format
 * that the file's extension suggests wins anyway, and so does one whose member comes first. That
 * leaves those that test a member of ours, and JAR, which holds anything under any name.
 */
function likelyRivals(
  zipped: ReadonlyMap<string, readonly string[]>,
  ours: readonly Group[],
): string[] {
  const members = ours.flatMap(({ entries }) =>
    entries.flatMap(({ container }) => container?.members ?? []),
  );
  const isLikely = (puid: string, tested: readonly string[]) =>
    puid === JAR.puid ||
    ours.some((format) => format.puid === puid) ||
    tested.some((path) => members.includes(path));
  return [...zipped].filter(([puid, tested]) => isLikely(puid, tested)).map(([puid]) => puid);
}

function officialPriorities({ formats }: SignatureFile): Priorities {
  const puids = new Map(formats.map(({ id, puid }) => [id, puid]));
  const graph = new Priorities();
  for (const { puid, priorityOver } of formats) {
    for (const lower of priorityOver.flatMap((id) => puids.get(id) ?? [])) graph.add(puid, lower);
  }
  return graph;
}

/** The official formats that can claim a file which one of the syntax's signatures claims. */
function rivalsIn({ formats, signatures }: SignatureFile, family: Syntax) {
  const { overlapWith } = compilerOf({ syntaxes: [family] });
  const byId = new Map(signatures.map((signature) => [signature.id, signature]));
  return formats.flatMap(({ puid, signatureIds }) => {
    const bare = BASELINES.get(puid);
    if (bare && SYNTAX_FACTS[bare].family === family) return [];
    const overlaps = signatureIds.flatMap((id) => byId.get(id) ?? []).map(overlapWith);
    return [{ puid, meets: (plan?: Plan) => overlaps.some((overlap) => overlap(plan)) }];
  });
}

/** The registry's priorities. Entries that share a PUID can turn a chain of them into a circle. */
function ownPriorities({ registry, lookAlikes }: Rules, groups: readonly Group[]): Priorities {
  const puids = new Map(groups.flatMap(({ puid, entries }) => entries.map(({ id }) => [id, puid])));
  const graph = new Priorities();
  const add = (higher: string, lower: string) => {
    const [winner, loser] = [puids.get(higher), puids.get(lower)];
    if (winner && loser) graph.add(winner, loser);
  };
  // What bytes cannot tell apart comes first, since the graph then refuses the rules' opposite.
  for (const { entry, other, kind } of lookAlikes) if (kind !== "tied") add(other.id, entry.id);
  for (const [id, losers] of registry.priorities) for (const loser of losers) add(id, loser);
  const entries = groups.flatMap((group) => group.entries);
  for (const entry of entries) {
    for (const other of withRootInNamespace(entry, entries)) add(other.id, entry.id);
  }
  return graph;
}

/**
 * PRONOM's glTF signature takes any "asset" with a "version", and so every 3D Tiles tileset. A format
 * outranks such a one when the registry says so, or when the examples of it, or of one below it,
 * show that it could otherwise never be found.
 */
function overruledBy(puid: string, groups: readonly Group[], own: Priorities): string[] {
  const lower = own.allBelow(puid);
  const examples = groups
    .filter((group) => group.puid === puid || lower.has(group.puid))
    .filter((group) => !SIGNED_JSON_FORMATS.some((each) => each.puid === group.puid))
    .flatMap(({ entries }) => entries.flatMap((entry) => entry.examples));
  return SIGNED_JSON_FORMATS.filter(({ puid: official, signatures }) => {
    if (lower.has(official)) return true;
    const isClaimed = (text: string) =>
      signatures.some(({ start }) => startsAsNotation(text, start));
    return !BASELINES.has(puid) && !own.allBelow(official).has(puid) && examples.some(isClaimed);
  }).map((format) => format.puid);
}
