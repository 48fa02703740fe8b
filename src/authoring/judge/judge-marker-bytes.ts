import { DROID_WINDOW } from "../../signature/model.ts";
import type { SignatureGuide } from "../syntax/syntax.ts";
import { describeWindow, grouped } from "../wording.ts";
import type { Attempt, PartResult } from "./signature-search.ts";
import type { BytesVerdict } from "./verdict.ts";

const LARGER_WINDOW = "scan with a larger window (in DROID, maxBytesToScan=-1)";

/** What the sequences of the marker at `index` came to in one signature. */
export function judgeMarkerBytes(
  index: number,
  attempt: Attempt | undefined,
  size: number,
  maxBytes: number,
): BytesVerdict {
  const results = attempt?.results.filter(({ part }) => part.phrase?.markers.includes(index));
  if (!attempt || !results?.length) return { matches: true, status: "untested", spans: [] };
  const spans = merged(results.flatMap(({ span, keySpan }) => span ?? keySpan ?? []));
  const failed = results.filter(({ isFound }) => !isFound);
  const [first] = failed;
  if (!first) return { matches: true, status: "found", spans };
  const absent = failed.find(({ span }) => !span)?.part.phrase;
  if (absent) {
    const { guide, signature } = attempt;
    const where = signature.indents ? "at the top-level indent" : guide.rootPlaces;
    const reason = `${guide.mention(absent)} was not found${where && absent.isOuter ? ` ${where}` : ""}`;
    return { matches: false, status: "missing", spans, reason };
  }
  const advice = explainOutOfReach(attempt.guide, first, results, size, maxBytes);
  return { matches: false, status: "out-of-reach", spans, ...advice };
}

/** For text that the file has, but not where the scan looks. */
function explainOutOfReach(
  { nameOf }: SignatureGuide,
  { part, span }: PartResult,
  all: readonly PartResult[],
  size: number,
  maxBytes: number,
): Pick<BytesVerdict, "reason" | "cure"> {
  const start = span?.start ?? 0;
  const place = `${part.phrase ? nameOf(part.phrase) : "it"} is at byte ${grouped(start)}`;
  if (part.phrase?.near) {
    const tail = maxBytes > 0 ? Math.min(maxBytes, DROID_WINDOW) : DROID_WINDOW;
    return {
      reason: `${place} of ${grouped(size)}, and \`NEAR: end\` looks in the last ${grouped(tail)}`,
      cure: "remove `NEAR: end`; if writers differ, use an ANY of the marker with and without it",
    };
  }
  const wouldNearDo = all.every(({ isFound, isNearEnd, span }) =>
    isFound ? size - (span?.end ?? 0) < DROID_WINDOW : isNearEnd,
  );
  return {
    reason: `${place}, past ${describeWindow(maxBytes)}`,
    cure: `${wouldNearDo ? "add `NEAR: end`" : "test a key nearer the start"}, or ${LARGER_WINDOW}`,
  };
}

/** A value's own sequence lies inside that of its key. */
function merged(spans: BytesVerdict["spans"]): BytesVerdict["spans"] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}
