import { type ComponentChildren, h } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { chooseFiles, download, useDrop } from "../../../browser/files.ts";
import type { NamedFile } from "../../../browser/read-file.ts";
import { readText } from "../../../browser/read-file.ts";
import { button } from "../../../browser/widgets.ts";
import { printable } from "../../../language/printable.ts";
import { NOTATIONS, type Notation, notationOf } from "../../notation.ts";
import { fileStem } from "../file-stem.ts";
import { editorJobs } from "../job-queue.ts";
import type { SampleSet } from "../samples/use-samples.ts";
import { type Checked, saveDraft } from "../use-pattern.ts";
import { segmented } from "../widgets.ts";
import { createEditor, type Editor } from "./create-editor.ts";
import { InferDialog } from "./infer-dialog.ts";
import { OperatorHelp } from "./operator-help.ts";
import { Problems } from "./problems.ts";
import { RegistryDialog } from "./registry-dialog.ts";
import { useNotation } from "./use-notation.ts";

interface Props {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly checked?: Checked;
  readonly sampleSet: SampleSet;
}

interface Notice {
  readonly message: string;
  /** The text that was replaced, for undo. It is absent if the notice is of a failure. */
  readonly undoTo?: string;
}

const MOST_MIB = 4;
const NO_SAMPLES: SampleSet["samples"] = [];
const JSON_SCHEMA = /^\s*\{[^{]*"\$schema"\s*:\s*"https?:\/\/json-schema\.org\//;
/** A pattern is YAML or JSON, so an opened file that starts with a tag can only be an XSD. */
const XML_START = /^\s*</;
const NOT_KEPT = "This browser will not keep your draft, so save it before you close the page.";

export function PatternPanel(props: Props): ComponentChildren {
  const { text, checked, sampleSet } = props;
  const [dialog, setDialog] = useState<"registry" | "infer" | { readonly schema: NamedFile }>();
  const [showsHelp, setShowsHelp] = useState(false);
  const rewrite = useNotation();
  const notation = notationOf(text);
  const [notice, setNotice] = useState<Notice>();
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    editor.current = createEditor(host.current as Element, {
      text: latest.current.text,
      onChange(changed) {
        latest.current.onChange(changed);
        setNotice(saveDraft(changed) ? undefined : { message: NOT_KEPT });
      },
      sampleKeys(operator) {
        const wanted = latest.current.sampleSet.samples.filter(({ shouldMatch }) => shouldMatch);
        return editorJobs("keysIn", [wanted.map(({ file }) => file), operator]);
      },
    });
  }, []);
  useEffect(() => {
    if (checked?.text === text) editor.current?.mark(checked.diagnostics);
  }, [checked, text]);

  const onClose = () => setDialog(undefined);

  function replace(next: string, message: string): void {
    sampleSet.carryExamples(dialog === "infer");
    onClose();
    editor.current?.replace(next);
    setNotice({ message, undoTo: text });
  }

  async function open([first]: NamedFile[]): Promise<void> {
    if (!first) return;
    const name = printable(first.name);
    try {
      const opened = await readText(first.file, MOST_MIB);
      const isJsonSchema = JSON_SCHEMA.test(opened) && !opened.includes('"markers"');
      if (isJsonSchema || XML_START.test(opened)) setDialog({ schema: first });
      else replace(opened, `Opened ${name} as the pattern.`);
    } catch (error) {
      setNotice({ message: `${name} was not opened: ${(error as Error).message}.` });
    }
  }

  async function switchTo(wanted: Notation): Promise<void> {
    if (wanted === notation) return;
    try {
      const rewritten = await rewrite(text, wanted);
      // What was typed in the meantime must not be lost.
      if (latest.current.text !== text) return;
      editor.current?.replace(rewritten.text);
      setNotice({ message: rewritten.message, undoTo: text });
    } catch {
      setNotice({ message: `Mend the errors first, and the pattern can be shown as ${wanted}.` });
    }
  }

  const chooseSchema = () => chooseFiles({}, ([schema]) => schema && setDialog({ schema }));

  function save(): void {
    const extension = notation.toLowerCase();
    download(`${fileStem(checked?.pattern?.entry.name ?? "")}.${extension}`, new Blob([text]));
  }

  const schema = typeof dialog === "object" ? dialog.schema : undefined;
  const undoTo = notice?.undoTo;
  return h(
    "section",
    { class: "panel pattern", "aria-label": "Editor", ...useDrop(open) },
    h(
      "div",
      { class: "bar" },
      h("h2", null, "Pattern"),
      button("Infer from samples", () => setDialog("infer"), { class: "primary end" }),
      button("From a schema", chooseSchema),
      button("Registry", () => setDialog("registry")),
    ),
    h(
      "div",
      { class: "bar tools" },
      segmented("Notation", NOTATIONS, notation, switchTo),
      button("Operators", () => setShowsHelp(!showsHelp), { "aria-expanded": showsHelp }),
      button("Open", () => chooseFiles({}, open), { class: "end" }),
      button("Save", save),
    ),
    h("div", { class: "editor", ref: host }),
    showsHelp && h(OperatorHelp, { notation }),
    notice &&
      h(
        "p",
        { class: `notice ${undoTo === undefined ? "bad" : ""}`, role: "status" },
        notice.message,
        undoTo !== undefined &&
          button("Undo", () => editor.current?.replace(undoTo), { class: "link" }),
      ),
    h(Problems, { checked, onSelect: (span) => editor.current?.select(span) }),
    dialog === "registry" &&
      h(RegistryDialog, {
        onClose,
        onChoose: (file) => replace(file.text, `Loaded ${file.name}.`),
      }),
    (dialog === "infer" || schema) &&
      h(InferDialog, {
        // Another pattern's examples say nothing of the schema's format.
        samples: schema && sampleSet.areExamples ? NO_SAMPLES : sampleSet.samples,
        schema,
        onClose,
        onAccept: (next) => replace(next, "Inferred. Now give the format its name and id."),
      }),
  );
}
