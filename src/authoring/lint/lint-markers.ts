import { describeMarker } from "../../language/describe-marker.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { implies } from "../../language/implication.ts";
import { type KeyMarker, keyMarkers, type Marker } from "../../language/rule.ts";
import { shortened } from "../wording.ts";
import { contradict, isImpossible } from "./contradictions.ts";
import { finding } from "./finding.ts";

const inWords = (marker: Marker) => shortened(describeMarker(marker), 80);

export function reportContradictions(entry: Entry): Diagnostic[] {
  return entry.markers.flatMap((marker, index) => {
    const other = entry.markers.slice(0, index + 1).find((each) => contradict(each, marker));
    if (!other) return [];
    const message =
      other === marker
        ? "no document can pass all the tests of this marker"
        : `this marker cannot hold where ${inWords(other)}`;
    const hint = "every marker must hold; for alternatives, use ANY";
    return finding("contradiction", entry, message, hint, marker.span);
  });
}

/** Of two markers that say the same, only the later is reported. */
export function reportRedundantMarkers(entry: Entry): Diagnostic[] {
  let kept = entry.markers;
  const findings = entry.markers.toReversed().flatMap((marker) => {
    const others = kept.filter((other) => other !== marker);
    if (!implies(others, [marker])) return [];
    kept = others;
    const cause = others.find((other) => implies([other], [marker]));
    const message = `this marker always holds where ${cause ? inWords(cause) : "the others do"}`;
    return finding("redundant-marker", entry, message, "remove it", marker.span);
  });
  return findings.reverse();
}

export function reportDeadBranches(entry: Entry): Diagnostic[] {
  return entry.markers.flatMap((marker) => {
    if (marker.kind !== "any") return [];
    const others = entry.markers.filter((other) => other !== marker);
    return marker.branches.flatMap((branch, index) => {
      const dead = (message: string) =>
        finding("dead-branch", entry, message, "remove the branch, or mend it", branch[0]?.span);
      if (isImpossible([...branch, ...others])) return dead("this branch can never hold");
      const wider = marker.branches.findIndex(
        (other, at) =>
          at !== index && isCovered(branch, other) && (at < index || !isCovered(other, branch)),
      );
      return wider < 0 ? [] : dead(`branch ${wider + 1} holds wherever this one does`);
    });
  });
}

/** Branches that differ in NEAR are alike to a parser, but each finds other files by bytes. */
function isCovered(branch: readonly Marker[], other: readonly Marker[]): boolean {
  const looksThereToo = ({ key, near }: KeyMarker) =>
    keyMarkers(branch).some((own) => own.key === key && (near === "either" || near === own.near));
  return implies(branch, other) && keyMarkers(other).every(looksThereToo);
}
