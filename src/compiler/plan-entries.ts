import { PatternError } from "../language/diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "../language/entry.ts";
import type { Plan } from "./ir.ts";
import { lowerRule } from "./lower/lower-rule.ts";

/** An entry beside its intermediate form: what every back end starts from. */
export interface PlannedEntry {
  readonly entry: Entry;
  readonly plan: Plan;
}

/** Byte signatures describe JSON text, so YAML and TOML get none. */
export function hasByteSignature({ syntaxes }: Entry): boolean {
  return syntaxes.includes("json") || syntaxes.includes("jsonl");
}

/** @throws PatternError for a pattern that would compile to nothing. */
export function refuseUnsignable(entries: readonly Entry[]): void {
  if (entries.some(hasByteSignature)) return;
  const message = "the pattern allows neither JSON nor JSON Lines, so it has no byte signature";
  const hint = 'add json to its "syntaxes", or identify such files with jsonid';
  const file = entries[0]?.file;
  throw new PatternError([{ severity: "error", code: "no-signature", message, hint, file }]);
}

export function planEntry(entry: Entry): PlannedEntry {
  const plan = hasByteSignature(entry)
    ? lowerRule(entry.markers)
    : { variants: [], approximations: [] };
  return { entry, plan };
}

/** All but the core entries, which have no markers. */
export function planEntries({ entries }: Registry): PlannedEntry[] {
  return entries.filter(({ id }) => !isCoreId(id)).map(planEntry);
}
