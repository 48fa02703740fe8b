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
