import { type ComponentChildren, h } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { MarkerExplanation, PhraseExplanation } from "../../authoring/explain-rule.ts";
import { counted } from "../../authoring/wording.ts";
import { checkbox, sentence } from "../../browser/widgets.ts";
import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { printable } from "../../language/printable.ts";
import type { PatternExplanation } from "../worker/check-pattern.ts";
import { editorJobs } from "./job-queue.ts";
import type { Pattern } from "./use-pattern.ts";
import { markerChip, segmented } from "./widgets.ts";

const FIDELITIES = {
  exact: { label: "Exact", tone: "good" },
  approximate: { label: "Approximate", tone: "warning" },
  "left-out": { label: "Not in the signature", tone: "warning" },
} as const;

/** What `json2pronom explain` prints. */
export function Sequences({ pattern }: { readonly pattern?: Pattern }): ComponentChildren {
  const [encoding, setEncoding] = useState<UtfEncoding>("UTF-8");
  const [explanation, setExplanation] = useState<PatternExplanation>();
  const [isInFull, setInFull] = useState(false);
  useEffect(() => {
    if (!pattern) return;
    const stale = new AbortController();
    editorJobs("explainPattern", [pattern.text, encoding], stale.signal).then(
      setExplanation,
      () => stale.signal.aborted || setExplanation(undefined),
    );
    return () => stale.abort();
  }, [pattern, encoding]);

  if (!pattern || !explanation) {
    return h("p", { class: "empty" }, "The sequences appear when the pattern has no errors.");
  }
  const { signatureCount, markers, frame, depthNote } = explanation;
  if (signatureCount === 0) {
    return h("p", { class: "empty" }, "This pattern has no byte signature: only parsing finds it.");
  }
  return h(
    "div",
    { class: "sheet sequences" },
    h(
      "div",
      { class: "row" },
      segmented("Encoding", UTF_ENCODINGS, encoding, setEncoding),
      checkbox("In full", isInFull, setInFull, { class: "end small" }),
    ),
    markers.map((marker, at) => renderMarker(marker, at, isInFull)),
    h("section", null, h("h3", null, "The ends of the file"), renderPhrases(frame, isInFull)),
    h(
      "p",
      { class: "muted small" },
      `The pattern makes ${counted(signatureCount, "signature")} in all. `,
      `Each sequence is searched for on its own. [09:20] is one character of white space. ${depthNote}`,
    ),
  );
}

function renderMarker(
  explanation: MarkerExplanation,
  index: number,
  isInFull: boolean,
): ComponentChildren {
  const { marker, fidelity, losses, phrases } = explanation;
  const { label, tone } = FIDELITIES[fidelity];
  return h(
    "section",
    null,
    h(
      "h3",
      null,
      markerChip(index),
      printable(marker),
      h("span", { class: `badge ${tone}` }, label),
    ),
    losses.map((loss) => h("p", { class: "small" }, sentence(loss))),
    renderPhrases(phrases, isInFull),
  );
}

function renderPhrases(
  phrases: readonly PhraseExplanation[],
  isInFull: boolean,
): ComponentChildren {
  return phrases.map(({ text, sequences }) => {
    const rows = sequences.map(({ place, hex }) => [
      h("dt", null, place),
      h("dd", null, renderHex(hex, isInFull)),
    ]);
    return h("figure", null, h("figcaption", null, printable(text)), h("dl", null, rows));
  });
}

const OPTIONS_SHOWN = 2;

/** Groups of alternatives are paler and cut short, so that the fixed bytes stand out. */
function renderHex(hex: string, isInFull: boolean): ComponentChildren {
  return hex.split(/\(([^)]*)\)/).map((part, at) => {
    if (at % 2 === 0) return h("b", null, part);
    const options = part.split("|");
    const rest = options.length - OPTIONS_SHOWN;
    if (isInFull || rest < 2) return `(${part})`;
    return [`(${options.slice(0, OPTIONS_SHOWN).join("|")}|`, h("i", null, `${rest} more`), ")"];
  });
}
