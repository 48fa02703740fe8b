import { planEntry } from "../../compiler/plan-entries.ts";
import { sourceOf } from "../../encodings/chunks.ts";
import { isContainerEntry, memberEntry } from "../../language/container.ts";
import type { Entry } from "../../language/entry.ts";
import { keyMarkers } from "../../language/rule.ts";
import { isSignable, SYNTAX_NAMES } from "../../language/syntaxes.ts";
import type { Content } from "../../runtime/content.ts";
import { readDocument } from "../../runtime/document.ts";
import { describeFinding } from "../../runtime/findings.ts";
import { MIB } from "../../runtime/limits.ts";
import { selectionFor } from "../../runtime/match/selection.ts";
import { readContent } from "../../runtime/read-content.ts";
import type { ScanOptions } from "../../runtime/scan/scanner.ts";
import { type ReadOptions, settingsOf } from "../../runtime/settings.ts";
import { compressionOf } from "../../runtime/unwrap/compressions.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import { describePlacedMarker } from "../describe.ts";
import { AUTHORING, signatureGuideOf } from "../syntax/syntaxes.ts";
import { withHeldBranches } from "./held-branches.ts";
import { judgeByParsing } from "./judge-by-parsing.ts";
import { createContainerJudge } from "./judge-container.ts";
import { judgeMarkerBytes } from "./judge-marker-bytes.ts";
import { type Attempt, createSignatureSearch } from "./signature-search.ts";
import type { Judge, MarkerVerdict, Verdict } from "./verdict.ts";

export type { BytesVerdict, FileVerdict, MarkerVerdict, Verdict } from "./verdict.ts";
export { isAsExpected } from "./verdict.ts";

/** Of a larger file only what the markers test is kept, so a reason cannot suggest a similar key. */
const MOST_READ_WHOLE = 8 * MIB;

/** Compiles a rule once, to judge any number of files by parsing and by its signatures. */
export function createJudge(
  entry: Entry,
  { maxBytes = DROID_WINDOW, platform }: ScanOptions & Pick<ReadOptions, "platform"> = {},
): Judge {
  if (isContainerEntry(entry)) {
    const judgeMember = createJudge(memberEntry(entry), { maxBytes, platform });
    return createContainerJudge(entry, judgeMember, { platform });
  }
  const planned = planEntry(entry);
  const search = createSignatureSearch(planned, maxBytes);
  const selection = selectionFor([entry]);
  const blindSpot = signatureGuideOf(entry)?.blindSpot;
  const leaves = keyMarkers(entry.markers);
  // With fewer branches, an ANY that the signatures leave out would be tested after all.
  const canNarrow = entry.markers.every(
    ({ kind }, index) =>
      kind === "key" ||
      planned.plan.variants.some(({ phrases }) =>
        phrases.some(({ markers }) => markers.includes(index)),
      ),
  );
  const narrowSearches = new Map<string, typeof search>();
  let strictSearch: typeof search | undefined;

  function read(bytes: Uint8Array, name?: string): Content {
    const source = sourceOf(bytes);
    const isSmall = bytes.length <= MOST_READ_WHOLE && !compressionOf(source);
    const whole = isSmall ? readDocument(bytes, { platform }, name) : undefined;
    return whole?.syntax
      ? whole
      : readContent(source, { ...settingsOf({ platform }, selection), name });
  }

  /** The answer is the whole rule's, but it is told by the branches that hold in this file. */
  function searchHeldBranches(bytes: Uint8Array, content: Content): Attempt | undefined {
    const attempt = search(bytes, content.syntax);
    if (!content.syntax || !canNarrow) return attempt;
    const markers = entry.markers.map((marker) => withHeldBranches(marker, content.value));
    const kept = keyMarkers(markers).map((marker) => leaves.indexOf(marker));
    if (kept.length === leaves.length) return attempt;
    const narrow =
      narrowSearches.get(kept.join()) ??
      createSignatureSearch(planEntry({ ...entry, markers }), maxBytes);
    narrowSearches.set(kept.join(), narrow);
    const held = narrow(bytes, content.syntax);
    return held?.matches === attempt?.matches ? held : attempt;
  }

  function explainOverMatch(bytes: Uint8Array, parser: Verdict, failing: number): Verdict {
    const loss = planned.plan.approximations.find(({ marker }) => marker === failing)?.reason;
    if (failing < 0) return { matches: true, reason: `bytes cannot see that ${parser.reason}` };
    const strict = { ...planned, entry: { ...entry, layout: "strict" } } as const;
    strictSearch ??= createSignatureSearch(strict, maxBytes);
    if (!strictSearch(bytes)?.matches) {
      const reason = `${parser.reason}, and ${blindSpot}`;
      return { matches: true, reason, cure: "set `layout: strict`" };
    }
    const reason = `${parser.reason}; ${loss ?? blindSpot}`;
    return { matches: true, reason, cure: "add a marker for text that this file lacks" };
  }

  return (bytes, name) => {
    const content = read(bytes, name);
    const { syntax, charset, compression, dialect, wellFormed } = content;
    const parsed = judgeByParsing(entry, content);
    const attempt = searchHeldBranches(bytes, content);
    const markers = entry.markers.map(
      (marker, index): MarkerVerdict => ({
        marker: describePlacedMarker(marker),
        parser: parsed.markers[index] ?? parsed.whole,
        bytes: judgeMarkerBytes(index, attempt, bytes, maxBytes),
      }),
    );
    const parser = parsed.whole;
    const obstacle = parser.matches && !attempt?.matches ? obstacleIn(content, markers) : undefined;
    const isInScope = !obstacle && !compression && (!syntax || isSignable(syntax));
    const failing = syntax ? parsed.markers.findIndex(({ matches }) => !matches) : -1;
    let signature: Verdict = { matches: true };
    if (obstacle) signature = { matches: false, reason: `only parsing finds it: ${obstacle}` };
    else if (!attempt?.matches) signature = explainMiss(entry, content, attempt, markers);
    else if (!parser.matches) signature = explainOverMatch(bytes, parser, failing);
    const warnings = syntax ? content.findings.map(describeFinding) : [];
    const verdict = { size: bytes.length, syntax, charset, parser, signature };
    return { ...verdict, isSignable: isInScope, markers, dialect, wellFormed, warnings };
  };
}

/** Why no signature could find this file, whatever its rule. */
function obstacleIn(
  { syntax, dialect, wellFormed }: Content,
  markers: readonly MarkerVerdict[],
): string | undefined {
  if (markers.some(({ bytes }) => bytes.status === "out-of-reach")) return undefined;
  if (wellFormed === false) return "the file is damaged or cut short";
  if (!syntax || !dialect || AUTHORING[syntax].signatures?.readsDialect(dialect)) return undefined;
  return `signatures do not read the dialect ${dialect}`;
}

function explainMiss(
  entry: Entry,
  { syntax, compression, dialect }: Content,
  attempt: Attempt | undefined,
  markers: readonly MarkerVerdict[],
): Verdict {
  const miss = (reason?: string, cure?: string) => ({ matches: false, reason, cure });
  if (compression) return miss(`signatures do not look inside ${compression}`);
  if (syntax && !isSignable(syntax)) return miss(`${SYNTAX_NAMES[syntax]} has no byte signature`);
  if (!attempt) return miss("the rule has no byte signature");
  const purposes = attempt.results.flatMap(({ isFound, part }) => (isFound ? [] : part.purpose));
  const { frame, explainDialectMiss } = attempt.guide;
  const byDialect = dialect && explainDialectMiss(entry, dialect, purposes);
  if (byDialect) return miss(byDialect.reason, byDialect.cure);
  if (purposes.includes("start")) return miss(frame.start.miss);
  const failed = markers.find(({ bytes }) => !bytes.matches);
  if (failed?.bytes.status === "missing" && failed.parser.matches) {
    return attempt.signature.indents
      ? miss(failed.bytes.reason, "remove `layout: strict`, if writers indent unevenly")
      : miss(`${failed.bytes.reason}: the file spells it in a rare way`, "test other text");
  }
  if (failed) return miss(failed.bytes.reason, failed.bytes.cure);
  return miss(frame[purposes.includes("end") ? "end" : "records"].miss);
}
