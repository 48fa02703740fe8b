import { type ComponentChildren, h } from "preact";
import { useEffect, useState } from "preact/hooks";
import type {
  MarkerExplanation,
  PhraseExplanation,
  RuleExplanation,
} from "../../authoring/explain-rule.ts";
import { counted } from "../../authoring/wording.ts";
import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { printable } from "../../language/printable.ts";
import { editorLane } from "./lane.ts";
import type { Pattern } from "./use-pattern.ts";
import { markerChip, segmented, sentence } from "./widgets.ts";

const FIDELITIES = {
  exact: { label: "Exact", tone: "good" },
  approximate: { label: "Approximate", tone: "warning" },
  "left-out": { label: "Not in the signature", tone: "warning" },
} as const;

/** What `json2pronom explain` prints. */
export function Sequences({ pattern }: { readonly pattern?: Pattern }): ComponentChildren {
  const [encoding, setEncoding] = useState<UtfEncoding>("UTF-8");
  const [explanation, setExplanation] = useState<RuleExplanation>();
  useEffect(() => {
    if (!pattern) return;
    const stale = new AbortController();
    editorLane("explainPattern", [pattern.text, encoding], stale.signal).then(
      setExplanation,
      () => stale.signal.aborted || setExplanation(undefined),
    );
    return () => stale.abort();
  }, [pattern, encoding]);

  if (!pattern || !explanation) {
    return h("p", { class: "empty" }, "The sequences appear when the pattern has no errors.");
  }
  const { signatureCount, markers, frame } = explanation;
  if (signatureCount === 0) {
    return h("p", { class: "empty" }, "This pattern has no byte signature: only parsing finds it.");
  }
  const depth =
    pattern.entry.layout === "strict"
      ? "The layout is strict: in indented UTF-8, a top-level key must also follow one indent."
      : "Bytes cannot see how deep a key lies, so a nested key passes for a top-level one.";
  return h(
    "div",
    { class: "sheet sequences" },
    h(
      "div",
      { class: "row" },
      segmented("Encoding", UTF_ENCODINGS, encoding, setEncoding),
      h("span", { class: "muted end" }, `${counted(signatureCount, "signature")} in all`),
    ),
    markers.map(renderMarker),
    h("section", null, h("h3", null, "The ends of the file"), frame.map(renderPhrase)),
    h(
      "p",
      { class: "muted small" },
      `Each sequence is searched for on its own. [09:20] is one character of white space. ${depth}`,
    ),
  );
}

function renderMarker(explanation: MarkerExplanation, index: number): ComponentChildren {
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
    phrases.map(renderPhrase),
  );
}

function renderPhrase({ text, sequences }: PhraseExplanation): ComponentChildren {
  return h(
    "figure",
    null,
    h("figcaption", null, printable(text)),
    h(
      "dl",
      null,
      sequences.map(({ place, hex }) => [h("dt", null, place), h("dd", null, renderHex(hex))]),
    ),
  );
}

/** Groups of alternatives are set paler, so that the fixed bytes stand out. */
function renderHex(hex: string): ComponentChildren {
  return hex
    .split(/((?:\([^)]*\))+)/)
    .map((part, at) => (at % 2 === 1 ? h("span", { class: "muted" }, part) : h("b", null, part)));
}
