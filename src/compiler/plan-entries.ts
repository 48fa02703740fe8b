import { type ContainerEntry, isContainerEntry } from "../language/container.ts";
import { PatternError } from "../language/diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "../language/entry.ts";
import { SYNTAX_FACTS } from "../language/syntaxes.ts";
import type { Plan } from "./ir.ts";
import { compilerOf } from "./syntax/compilers.ts";

/** An entry beside its intermediate form: what every back end starts from. */
export interface PlannedEntry {
  readonly entry: Entry;
  readonly plan: Plan;
}

/** Whether signatures can find its text, in a file or a member. */
export function isSignable({ syntaxes }: Entry): boolean {
  return syntaxes.some((syntax) => SYNTAX_FACTS[syntax].isSignable);
}

/** Whether it has signatures for a whole file. Those of a container are for its member. */
export function hasByteSignature(entry: Entry): boolean {
  return isSignable(entry) && !entry.container;
}

/** @throws PatternError for a pattern that would compile to nothing. */
export function refuseUnsignable(entries: readonly Entry[]): void {
  if (entries.some(isSignable)) return;
  const message = "the pattern allows neither JSON nor JSON Lines, so it has no byte signature";
  const hint = 'add json to its "syntaxes", or identify such files with jsonid';
  const file = entries[0]?.file;
  throw new PatternError([{ severity: "error", code: "no-signature", message, hint, file }]);
}

export function planEntry(entry: Entry): PlannedEntry {
  const plan = isSignable(entry)
    ? compilerOf(entry).lower(entry)
    : { variants: [], approximations: [], proven: [] };
  return { entry, plan };
}

/** All but the core entries, which have no markers, and the containers. */
export function planEntries({ entries }: Registry): PlannedEntry[] {
  return entries.filter(({ id, container }) => !isCoreId(id) && !container).map(planEntry);
}

export function signableContainers({ entries }: Registry): ContainerEntry[] {
  return entries.filter(isContainerEntry).filter(isSignable);
}
