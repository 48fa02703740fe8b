import { type ComponentChildren, h } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { MarkerVerdict } from "../../../authoring/judge/verdict.ts";
import { grouped } from "../../../authoring/wording.ts";
import { button, sentence } from "../../../browser/widgets.ts";
import { printable } from "../../../language/printable.ts";
import type { Row } from "../samples/use-judgements.ts";
import { describeFile, renderAdvice, renderAnswer } from "../samples/verdicts.ts";
import { markerChip } from "../widgets.ts";
import { FileMap } from "./file-map.ts";
import { HexView, type Place } from "./hex-view.ts";
import { highlightsOf } from "./regions.ts";

interface Props {
  readonly row: Row;
  readonly onClose: () => void;
  readonly onPrevious: () => void;
  readonly onNext: () => void;
}

const HEADINGS = ["Marker", "Parser", "Signature"];

export function FileView({ row, onClose, onPrevious, onNext }: Props): ComponentChildren {
  const { key, file, shouldMatch } = row.sample;
  const verdict = row.judgement?.verdict;
  const highlights = highlightsOf(verdict);
  const [jump, setJump] = useState<Place & { readonly key: string }>();
  const firstMark = highlights.length > 0 ? Math.min(...highlights.map(({ start }) => start)) : 0;
  const opening = useMemo((): Place => ({ offset: firstMark }), [firstMark]);
  const place = jump?.key === key ? jump : opening;
  const goTo = (offset: number) => setJump({ key, offset });
  const back = useRef<HTMLElement>(null);
  useEffect(() => back.current?.focus(), []);

  const markers = verdict?.markers.map((each, at) =>
    renderMarker(each, at, verdict.isSignable, verdict.member ?? goTo),
  );
  // With no marker to blame, as for broken JSON, the reason is that of the whole file.
  const isExplained = verdict?.markers.some(({ parser, bytes }) => parser.reason ?? bytes.reason);
  const needsAdvice = row.isWrong && (!isExplained || !shouldMatch);
  return h(
    "section",
    {
      class: "sheet file",
      "aria-label": "File",
      onKeyDown: (event: KeyboardEvent) => event.key === "Escape" && onClose(),
    },
    h(
      "div",
      { class: "row" },
      button("‹ All samples", onClose, { ref: back }),
      h("h3", { title: printable(file.name) }, printable(file.name)),
      h("span", { class: "muted small" }, describeFile(row)),
      button("↑", onPrevious, { class: "end", "aria-label": "Previous file" }),
      button("↓", onNext, { "aria-label": "Next file" }),
    ),
    h(
      "div",
      { class: `findings ${row.isCurrent ? "" : "pending"}` },
      h(
        "table",
        { "aria-label": "Markers" },
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            HEADINGS.map((text) => h("th", null, text)),
          ),
        ),
        h("tbody", null, markers, renderTotal(row)),
      ),
      verdict?.warnings.map((warning) => h("p", { class: "notice" }, sentence(warning))),
      needsAdvice && h("p", { class: "notice bad" }, renderAdvice(row)),
    ),
    h(FileMap, { size: file.size, highlights, offset: place.offset, onChoose: goTo }),
    h(HexView, { file, place, highlights, onMove: goTo }),
  );
}

function renderTotal(row: Row): ComponentChildren {
  return h(
    "tr",
    null,
    h("td", null, h("b", null, `The file should ${row.sample.shouldMatch ? "" : "not "}match`)),
    h("td", null, renderAnswer(row, "parser")),
    h("td", null, renderAnswer(row, "signature")),
  );
}

function renderMarker(
  { marker, parser, bytes }: MarkerVerdict,
  index: number,
  isSignable: boolean,
  /** Or the name of the member that the offsets count in, which the page cannot show. */
  goTo: ((offset: number) => void) | string,
): ComponentChildren {
  const { status, spans } = bytes;
  const reason = parser.reason ?? (isSignable ? bytes.reason : undefined);
  const cure = !parser.reason && isSignable && bytes.cure;
  const links = spans.map(({ start }) => [
    " ",
    typeof goTo === "string"
      ? `byte ${grouped(start)} of ${printable(goTo)}`
      : button(`byte ${grouped(start)}`, () => goTo(start), { class: "link" }),
  ]);
  let found: ComponentChildren = h("span", { class: "muted" }, "not tested");
  if (isSignable && status === "missing") found = h("b", null, "not found");
  else if (isSignable && status !== "untested") {
    found = [status === "found" ? "found at" : h("b", null, "out of reach:"), links];
  }
  return h(
    "tr",
    null,
    h(
      "td",
      { class: "subject" },
      markerChip(index),
      printable(marker),
      reason && h("p", null, sentence(reason), " ", cure && sentence(cure)),
    ),
    h("td", null, parser.matches ? "holds" : h("b", null, "fails")),
    h("td", null, found),
  );
}
