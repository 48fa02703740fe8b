import type { Span } from "../../runtime/scan/scanner.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import type { SignatureGuide } from "../syntax/syntax.ts";
import { describeWindow, grouped } from "../wording.ts";
import { phraseAt } from "./phrase-at.ts";
import type { Attempt, PartResult } from "./signature-search.ts";
import type { BytesVerdict } from "./verdict.ts";

const LARGER_WINDOW = "scan with a larger window (in DROID, maxBytesToScan=-1)";

/** What the sequences of the marker at `index` came to in one signature. */
export function judgeMarkerBytes(
  index: number,
  attempt: Attempt | undefined,
  bytes: Uint8Array,
  maxBytes: number,
): BytesVerdict {
  const results = attempt?.results.filter(({ part }) => part.phrase?.markers.includes(index));
  if (!attempt || !results?.length) return { matches: true, status: "untested", spans: [] };
  const isValueAlone = ({ part: { phrase }, span }: PartResult) =>
    phrase?.tokens[0]?.role === "key" &&
    span !== undefined &&
    phraseAt(phrase, bytes, span).tokens[0]?.role !== "key";
  const withKeys = results.filter((each) => !isValueAlone(each));
  const spans = merged(withKeys.flatMap(({ span, keySpan }) => span ?? keySpan ?? []));
  const failed = results.filter(({ isFound }) => !isFound);
  const first = failed.find((each) => withKeys.includes(each)) ?? failed[0];
  if (!first) return { matches: true, status: "found", spans };
  const absent = failed.find(({ span }) => !span)?.part.phrase;
  if (absent) {
    const { guide, signature } = attempt;
    const where = signature.indents ? "at the top-level indent" : guide.rootPlaces;
    const reason = `${guide.mention(absent)} was not found${where && absent.isOuter ? ` ${where}` : ""}`;
    return { matches: false, status: "missing", spans, reason };
  }
  const advice = explainOutOfReach(attempt.guide, first, results, bytes, maxBytes);
  return { matches: false, status: "out-of-reach", spans, ...advice };
}

/** For text that the file has, but not where the scan looks. */
function explainOutOfReach(
  { nameOf }: SignatureGuide,
  { part, span }: PartResult,
  all: readonly PartResult[],
  bytes: Uint8Array,
  maxBytes: number,
): Pick<BytesVerdict, "reason" | "cure"> {
  const { phrase } = part;
  const size = bytes.length;
  const name = phrase && span ? nameOf(phraseAt(phrase, bytes, span)) : "it";
  const place = `${name} is at byte ${grouped(span?.start ?? 0)}`;
  const reach = maxBytes > 0 ? Math.min(maxBytes, DROID_WINDOW) : DROID_WINDOW;
  const isInOtherWindow = ({ start, end }: Span) => (phrase?.near ? end : size - start) <= reach;
  const wouldOtherEndDo = all.every((each) =>
    each.isFound ? each.span && isInOtherWindow(each.span) : each.isAtOtherEnd,
  );
  if (phrase?.near) {
    const isCured = wouldOtherEndDo && phrase.near === "end";
    return {
      reason: `${place} of ${grouped(size)}, and \`NEAR: ${phrase.near}\` looks in the last ${grouped(reach)}`,
      cure: isCured ? "change it to `NEAR: either`" : "test a key nearer one end",
    };
  }
  // In a smaller window, `either` looks only at the start.
  const near = reach < DROID_WINDOW ? "end" : "either";
  return {
    reason: `${place}, past ${describeWindow(maxBytes)}`,
    cure: `${wouldOtherEndDo ? `add \`NEAR: ${near}\`` : "test a key nearer the start"}, or ${LARGER_WINDOW}`,
  };
}

/** Spans that touch or overlap become one. */
function merged(spans: BytesVerdict["spans"]): BytesVerdict["spans"] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}
