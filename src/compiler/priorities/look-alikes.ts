// A signature that has lost a test also matches every file of the entries that differ only by that
// test. Those outrank it by bytes, whatever the rules say: the wider name is true of both.
import { broaderCandidates } from "../../language/broader-candidates.ts";
import { canShareDocument } from "../../language/container.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { implies } from "../../language/implication.ts";
import { keyMarkers } from "../../language/rule.ts";
import { familyOf } from "../../language/syntaxes.ts";
import type { PlannedEntry } from "../plan-entries.ts";

export interface LookAlike {
  /** Its signature matches the files of `other`, though its rule does not. */
  readonly entry: Entry;
  readonly other: Entry;
  /** `distinct`: only the other's files match both. `hidden`: the other is wider. `tied`: neither is. */
  readonly kind: "distinct" | "hidden" | "tied";
}

export function findLookAlikes(planned: readonly PlannedEntry[]): LookAlike[] {
  const weakened = new Map(
    planned
      .filter(({ entry, plan }) => plan.proven !== entry.markers)
      .map(({ entry, plan }): [Entry, Entry] => [{ ...entry, markers: plan.proven }, entry]),
  );
  const mayBeImplied = broaderCandidates([...weakened.keys()]);
  const provingNothing = [...weakened.keys()].filter(({ markers }) => markers.length === 0);
  return planned.flatMap(({ entry: other, plan }) =>
    [...mayBeImplied(other), ...provingNothing].flatMap((proven): LookAlike[] => {
      const entry = weakened.get(proven) as Entry;
      if (!canMeet(entry, other) || !implies(other.markers, proven.markers)) return [];
      if (implies(other.markers, entry.markers)) return [];
      if (implies(entry.markers, other.markers)) return [{ entry, other, kind: "hidden" }];
      return [{ entry, other, kind: implies(entry.markers, plan.proven) ? "tied" : "distinct" }];
    }),
  );
}

function canMeet(entry: Entry, other: Entry): boolean {
  return entry !== other && canShareDocument(entry, other) && familyOf(entry) === familyOf(other);
}

/**
 * The entries that need in a namespace a root which `entry` allows in none. Its signature matches
 * their files too whenever its other markers hold, as they may in a later version of one format.
 */
export function withRootInNamespace(entry: Entry, entries: readonly Entry[]): Entry[] {
  const roots = ({ markers }: Entry) =>
    keyMarkers(markers).filter(({ xml }) => xml?.subject === "root");
  const allowsNone = (each: Entry) => roots(each).some(({ xml }) => xml?.namespace === null);
  const needsOne = (each: Entry) =>
    roots(each).some(({ xml }) => xml?.namespace) && !allowsNone(each);
  if (!allowsNone(entry)) return [];
  const names = roots(entry)
    .map(({ key }) => key)
    .filter(Boolean);
  return entries.filter(
    (other) =>
      canMeet(entry, other) &&
      needsOne(other) &&
      roots(other).some(({ key }) => names.includes(key)),
  );
}

export function reportLookAlikes(lookAlikes: readonly LookAlike[]): Diagnostic[] {
  return lookAlikes
    .filter(({ kind }) => kind !== "distinct")
    .map(({ entry, other, kind }) => ({
      severity: "warning",
      code: "indistinct",
      message: `bytes cannot tell ${entry.id} (${entry.name}) from ${other.id} (${other.name}), so signatures give a file of either ${kind === "hidden" ? `the wider name, ${other.id}` : "both names"}`,
      hint: "add a key or a text that only this format has; parsing still tells them apart",
      file: entry.file,
      span: entry.span ?? entry.markers.at(-1)?.span,
    }));
}
