import { containerSignatures } from "../../compiler/containers/member-signatures.ts";
import { reportLooseRequirements } from "../../compiler/containers/report-containers.ts";
import { isSignable, type PlannedEntry, planEntry } from "../../compiler/plan-entries.ts";
import { reportApproximations } from "../../compiler/report-plan.ts";
import { ruleCost } from "../../compiler/rule-cost.ts";
import { encodeText } from "../../encodings/utf.ts";
import { isContainerEntry } from "../../language/container.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import { reportWeakRule } from "../../language/strength.ts";
import { readDocument } from "../../runtime/document.ts";
import { judgeByParsing } from "../judge/judge-by-parsing.ts";
import { reportTooManyMarkers } from "../rule-size.ts";
import { signatureGuideOf } from "../syntax/syntaxes.ts";
import { finding, LINT_CODES } from "./finding.ts";
import { reportFittedMarkers } from "./lint-fit.ts";
import {
  reportContradictions,
  reportDeadBranches,
  reportRedundantMarkers,
} from "./lint-markers.ts";
import { reportOverlap } from "./lint-overlap.ts";
import { reportXmlSlips } from "./lint-xml.ts";

/** What is legal but unwise in a rule, alone and beside the entries of a registry. */
export function lint(entry: Entry, registry: Registry): Diagnostic[] {
  if (isCoreId(entry.id)) return reportExamples(entry);
  const tooMany = reportTooManyMarkers(entry, "lint");
  if (tooMany.length > 0) return tooMany;
  const contradictions = reportContradictions(entry);
  // Anything follows from a rule that cannot hold.
  if (contradictions.length > 0) return contradictions;
  const planned = planEntry(entry);
  return [
    ...reportExamples(entry),
    ...reportRedundantMarkers(entry),
    ...reportDeadBranches(entry),
    ...reportWeakRule(entry),
    ...reportFittedMarkers(entry),
    ...reportXmlSlips(entry),
    ...reportOverlap(entry, registry),
    ...reportUnknownSuperseded(entry, registry),
    ...reportSignatures(planned),
  ];
}

/** Entries are linted against each other too, and replace those that they revise. */
export function revisedBy(own: readonly Entry[], registry: Registry): Registry {
  const others = registry.entries.filter(({ id }) => !own.some((each) => each.id === id));
  return { ...registry, entries: [...others, ...own] };
}

/** How many signatures DROID is given for an entry. */
export function countSignatures(entry: Entry): number {
  if (isCoreId(entry.id) || !isSignable(entry)) return 0;
  if (isContainerEntry(entry)) return containerSignatures([entry], {}).length;
  return ruleCost(planEntry(entry)).signatures;
}

function reportExamples(entry: Entry): Diagnostic[] {
  const judge = (text: string) =>
    judgeByParsing(entry, readDocument(encodeText(text, "UTF-8"))).whole;
  const hint = "mend the document or the rule";
  return [
    ...entry.examples.map(judge).flatMap(({ matches, reason }, at) => {
      const message = `example ${at + 1} does not match: ${reason}`;
      return matches ? [] : finding("example-fails", entry, message, hint);
    }),
    ...entry.nearMisses.map(judge).flatMap(({ matches }, at) => {
      return matches
        ? finding("near-miss-matches", entry, `near miss ${at + 1} matches`, hint)
        : [];
    }),
  ];
}

function reportUnknownSuperseded(entry: Entry, { entries }: Registry): Diagnostic[] {
  const hint = 'look the id up with "jsonid lookup NAME", or lint both files together';
  return entry.supersedes
    .filter((id) => !entries.some((other) => other.id === id))
    .map((id) =>
      finding("unknown-superseded", entry, `it supersedes ${id}, which is unknown`, hint),
    );
}

function reportSignatures(planned: PlannedEntry): Diagnostic[] {
  const { entry } = planned;
  if (!isSignable(entry)) {
    const message = "the rule allows neither JSON nor JSON Lines, so it has no byte signature";
    return [finding("no-signature", entry, message, "jsonid finds it by parsing; DROID cannot")];
  }
  const approximations = reportApproximations(planned).map((each) => ({
    ...each,
    severity: LINT_CODES[each.code === "approximate" ? "approximate" : "left-out"],
  }));
  // A member is searched only in a ZIP file that has it, which costs other files nothing.
  if (isContainerEntry(entry)) return [...approximations, ...reportLooseRequirements(entry)];
  return [
    ...ruleCost(planned).diagnostics,
    ...approximations,
    ...(signatureGuideOf(entry)?.reportExposure?.(planned) ?? []),
  ];
}
