import { type ComponentChildren, h } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../../authoring/wording.ts";
import { chooseFiles, useDrop } from "../../../browser/files.ts";
import type { NamedFile } from "../../../browser/read-file.ts";
import { button } from "../../../browser/widgets.ts";
import { printable } from "../../../language/printable.ts";
import { FileView } from "../file-view/file-view.ts";
import type { Pattern } from "../use-pattern.ts";
import { SampleTable } from "./sample-table.ts";
import { useJudgements } from "./use-judgements.ts";
import type { SampleSet } from "./use-samples.ts";

interface Props {
  readonly sampleSet: SampleSet;
  readonly pattern?: Pattern;
}

export function SamplesTab({ sampleSet, pattern }: Props): ComponentChildren {
  const rows = useJudgements(pattern?.text, sampleSet.samples);
  const [openKey, setOpenKey] = useState<string>();
  const openAt = rows.findIndex(({ sample }) => sample.key === openKey);
  const open = rows[openAt];

  function close(): void {
    setOpenKey(undefined);
    const opener = `[data-key="${CSS.escape(openKey ?? "")}"]`;
    requestAnimationFrame(() => document.querySelector<HTMLElement>(opener)?.focus());
  }

  const step = (by: number) => () => setOpenKey(rows.at((openAt + by) % rows.length)?.sample.key);
  function add(files: readonly NamedFile[], shouldMatch: boolean): void {
    // A file that has changed on disk is replaced. Another file of the same name is kept.
    const names = new Set(files.map(({ name }) => name));
    const lost = rows.filter(
      ({ sample, judgement }) => judgement?.problem && names.has(sample.name),
    );
    sampleSet.remove(lost.map(({ sample }) => sample));
    sampleSet.add(files, shouldMatch);
  }

  const zones = [true, false].map((shouldMatch) => h(DropZone, { add, shouldMatch }));
  return [
    h(
      "div",
      { class: "sheet", hidden: open !== undefined },
      h("div", { class: "zones" }, zones),
      rows.length > 0
        ? h(SampleTable, { rows, sampleSet, canJudge: pattern !== undefined, onOpen: setOpenKey })
        : h(
            "div",
            { class: "empty" },
            h("h3", null, "No samples yet"),
            h("p", null, "Add files of your format, and some that only look like it."),
            h("p", null, "Each is tried by parsing it, and by its bytes as DROID would."),
          ),
    ),
    open && h(FileView, { row: open, onClose: close, onPrevious: step(-1), onNext: step(1) }),
  ];
}

interface ZoneProps {
  readonly add: SampleSet["add"];
  readonly shouldMatch: boolean;
}

function DropZone({ add, shouldMatch }: ZoneProps): ComponentChildren {
  const [problem, setProblem] = useState<string>();

  function take(files: NamedFile[], unreadable: string[] = []): void {
    add(files, shouldMatch);
    const [first] = unreadable;
    const others = unreadable.length > 1 ? ` and ${counted(unreadable.length - 1, "other")}` : "";
    if (first)
      setProblem(`The browser would not open ${printable(first)}${others}. Try choosing instead.`);
    else setProblem(files.length === 0 ? "No files were found there." : undefined);
  }

  const title = shouldMatch ? "Should match" : "Should not match";
  return h(
    "section",
    { class: "drop", "aria-label": title, ...useDrop(take) },
    h("h3", null, title),
    h(
      "p",
      { class: "muted" },
      "Drop here, or choose ",
      button("files", () => chooseFiles({ multiple: true }, take), { class: "link" }),
      " or ",
      button("a folder", () => chooseFiles({ webkitdirectory: true }, take), { class: "link" }),
    ),
    problem && h("p", { class: "notice bad", role: "alert" }, problem),
  );
}
