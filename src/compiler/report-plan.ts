import type { Diagnostic } from "../language/diagnostic.ts";
import { fileUnder } from "../language/file-under.ts";
import type { Approximation } from "./ir.ts";
import { RULE_IS_FULL } from "./lower/lower-rule.ts";
import { isSignable, type PlannedEntry } from "./plan-entries.ts";

/** What makes a rule impossible to compile. */
export function reportImpossibleRule({ entry, plan }: PlannedEntry): Diagnostic[] {
  if (!isSignable(entry) || plan.variants.length > 0) return [];
  return [
    {
      severity: "error",
      code: "mixed-roots",
      message: "some markers need a list at the root and others a map, so nothing can match",
      hint: "for a root list, give every marker an INDEX",
      file: entry.file,
      span: entry.markers.at(-1)?.span,
    },
  ];
}

/** One warning for each marker that the bytes only approximate, up to where the rule is full. */
export function reportApproximations({ entry, plan }: PlannedEntry): Diagnostic[] {
  const byMarker = fileUnder(plan.approximations, ({ marker }) => [marker]);
  const isPastFull = (index: number) =>
    [index - 1, index].every((at) =>
      byMarker.get(at)?.some(({ reason }) => reason === RULE_IS_FULL),
    );
  return entry.markers.flatMap((marker, index): Diagnostic[] => {
    const found = byMarker.get(index) ?? [];
    if (found.length === 0 || isPastFull(index)) return [];
    return [{ ...describe(found), severity: "warning", file: entry.file, span: marker.span }];
  });
}

function describe(found: readonly Approximation[]): Pick<Diagnostic, "code" | "message" | "hint"> {
  const reasons = found.map(({ reason }) => reason).join("; ");
  if (found.some(({ kind }) => kind === "left-out")) {
    const hint = "the signature matches whatever this test would say; parsing still applies it";
    return { code: "left-out", message: `a test is not in the signature: ${reasons}`, hint };
  }
  const hint = "the signature may match a file that parsing rejects, never the other way round";
  return { code: "approximate", message: `bytes only approximate this marker: ${reasons}`, hint };
}
