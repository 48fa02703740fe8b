import { isSignable, planEntry } from "../../compiler/plan-entries.ts";
import { findLookAlikes, reportLookAlikes } from "../../compiler/priorities/look-alikes.ts";
import { canShareDocument } from "../../language/container.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import { firstFew } from "../../language/first-few.ts";
import { implies } from "../../language/implication.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import { examplesIn, examplesOf } from "../infer/known-formats.ts";
import { buildDocument } from "../samples/build-document.ts";
import { finding } from "./finding.ts";

const MOST_NAMED = 5;

/** How the rule stands to each other entry: the same, narrower, wider, or claiming its files. */
export function reportOverlap(entry: Entry, registry: Registry): Diagnostic[] {
  const others = registry.entries
    .filter((other) => canShareDocument(entry, other))
    .filter(
      ({ id, syntaxes }) =>
        id !== entry.id && !isCoreId(id) && syntaxes.some((each) => entry.syntaxes.includes(each)),
    );
  const ownDocuments = [
    ...examplesOf(entry).map(({ value }) => value),
    ...[buildDocument(entry.markers)].filter((value) => value !== undefined),
  ];
  const claimed = examplesIn(registry).filter(({ value }) => allHold(entry.markers, value));
  const outranks = (high: Entry, low: Entry) =>
    [high.id, ...high.supersedes].some(
      (id) => id === low.id || registry.priorities.get(id)?.has(low.id),
    );
  const wider = others.filter((other) => implies(entry.markers, other.markers));
  const narrower = others.filter((other) => implies(other.markers, entry.markers));
  const same = wider.filter((other) => narrower.includes(other));
  const rivals = others.filter(
    (other) =>
      !wider.includes(other) &&
      !narrower.includes(other) &&
      !outranks(entry, other) &&
      !outranks(other, entry) &&
      (claimed.some((example) => example.entry === other) ||
        ownDocuments.some((value) => allHold(other.markers, value))),
  );
  const report = (
    code: Parameters<typeof finding>[0],
    found: readonly Entry[],
    lead: string,
    hint: string,
  ) => (found.length > 0 ? [finding(code, entry, `${lead} ${named(found)}`, hint)] : []);
  const planned = [entry, ...wider, ...narrower].filter(isSignable).map(planEntry);
  const lookAlikes = findLookAlikes([
    ...new Map(planned.map((each) => [each.entry, each])).values(),
  ]);
  const isNotSame = (other: Entry) => !same.includes(other);
  return [
    ...report("same-rule", same, "this rule says the same as", "use that entry, or add a marker"),
    ...reportLookAlikes(lookAlikes.filter((pair) => [pair.entry, pair.other].includes(entry))).map(
      ({ message, hint = "" }) => finding("indistinct", entry, message, hint),
    ),
    ...report(
      "overlap",
      rivals,
      "some files would get two names: this one, and",
      'add a marker that tells them apart, or name the wider entry in "supersedes"',
    ),
    ...report(
      "narrower-rule",
      wider.filter(isNotSame),
      "this rule is a special case of",
      "where both are loaded, this one has priority",
    ),
    ...report(
      "narrower-rule",
      narrower.filter(isNotSame),
      "this rule also matches every file of",
      "where both are loaded, the narrower rule has priority",
    ),
  ];
}

function named(entries: readonly Entry[]): string {
  return firstFew(
    entries.map(({ id, name }) => `${id} (${name})`),
    MOST_NAMED,
  );
}
