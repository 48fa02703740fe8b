import { type ComponentChildren, Fragment, h } from "preact";
import { useState } from "preact/hooks";
import { counted, grouped } from "../../../authoring/wording.ts";
import { button, checkbox } from "../../../browser/widgets.ts";
import { printable } from "../../../language/printable.ts";
import type { Row } from "./use-judgements.ts";
import type { SampleSet } from "./use-samples.ts";
import { describeFile, renderAdvice, renderAnswer } from "./verdicts.ts";

interface Props {
  readonly rows: readonly Row[];
  readonly sampleSet: SampleSet;
  readonly canJudge: boolean;
  readonly onOpen: (key: string) => void;
}

/** A collection may have many thousands of files, and the table is redrawn as one types. */
const ROWS_AT_A_TIME = 100;

export function SampleTable(props: Props): ComponentChildren {
  const { rows, sampleSet } = props;
  const [onlyWrong, setOnlyWrong] = useState(false);
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const listed = onlyWrong ? rows.filter(({ isWrong }) => isWrong) : rows;
  const headings = ["File", "Should", "Parser", "Signature"].map((name) => h("th", null, name));

  return [
    h(
      "div",
      { class: "row" },
      renderSummary(props),
      checkbox("Only the unexpected", onlyWrong, setOnlyWrong, { class: "end small" }),
      !sampleSet.areExamples && button("Remove all", () => sampleSet.remove(sampleSet.samples)),
    ),
    h(
      "table",
      { class: "samples", "aria-label": "Verdicts" },
      h("thead", null, h("tr", null, headings, h("td", null))),
      h(
        "tbody",
        null,
        listed.slice(0, limit).map((row) => renderRow(row, props)),
      ),
    ),
    listed.length > limit &&
      button(`Show more (${grouped(listed.length - limit)} left)`, () => setLimit(limit * 2)),
    h(
      "p",
      { class: "muted small" },
      sampleSet.areExamples && "These examples make way for your own files. ",
      "The parser reads a whole file; the signature sees what DROID would. Open a file to see its bytes.",
    ),
  ];
}

function renderSummary({ rows, canJudge }: Props): ComponentChildren {
  const files = counted(rows.length, "file");
  const done = rows.filter(({ isCurrent }) => isCurrent).length;
  const wrong = rows.filter(({ isWrong }) => isWrong).length;
  let [tone, text] = ["fine", `${files}, all as expected`];
  if (!canJudge) [tone, text] = ["muted", `${files}, waiting for a pattern`];
  else if (done < rows.length) [tone, text] = ["muted", `${files}, ${grouped(done)} tested…`];
  else if (wrong > 0) [tone, text] = ["failing", `${files}, ${grouped(wrong)} not as expected`];
  const isBusy = canJudge && done < rows.length;
  return h("p", { class: `summary ${tone}`, role: "status", "aria-busy": isBusy }, text);
}

function renderRow(row: Row, { sampleSet, onOpen }: Props): ComponentChildren {
  const { sample, isCurrent, isWrong } = row;
  const { key, file, shouldMatch } = sample;
  const name = printable(file.name);
  const expected = shouldMatch ? "match" : "not match";
  const state = `${isWrong ? "unexpected" : ""} ${isCurrent ? "" : "pending"}`;
  const flip = () => sampleSet.add([sample], !shouldMatch);
  const remove = () => sampleSet.remove([sample]);
  return h(
    Fragment,
    { key },
    h(
      "tr",
      { class: state },
      h(
        "th",
        { scope: "row" },
        button(name, () => onOpen(key), { class: "link", "data-key": key }),
        h("span", { class: "muted small" }, describeFile(row)),
      ),
      h(
        "td",
        null,
        sampleSet.areExamples
          ? expected
          : button(expected, flip, { class: "flip", title: "Expect the opposite" }),
      ),
      h("td", null, renderAnswer(row, "parser")),
      h("td", null, renderAnswer(row, "signature")),
      h(
        "td",
        null,
        !sampleSet.areExamples &&
          button("×", remove, { class: "quiet", "aria-label": `Remove ${name}` }),
      ),
    ),
    isWrong && h("tr", { class: `advice ${state}` }, h("td", { colSpan: 5 }, renderAdvice(row))),
  );
}
