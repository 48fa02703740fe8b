import { type ComponentChildren, h } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { printable } from "../../../language/printable.ts";
import { readText } from "../../read-file.ts";
import type { NamedFile } from "../../worker/infer-pattern.ts";
import { chooseFiles, download, fileStem, useDrop } from "../files.ts";
import { editorLane } from "../lane.ts";
import type { SampleSet } from "../samples/use-samples.ts";
import { type Checked, saveDraft } from "../use-pattern.ts";
import { button } from "../widgets.ts";
import { createEditor, type Editor } from "./create-editor.ts";
import { InferDialog } from "./infer-dialog.ts";
import { Problems } from "./problems.ts";
import { RegistryDialog } from "./registry-dialog.ts";

interface Props {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly checked?: Checked;
  readonly sampleSet: SampleSet;
}

interface Notice {
  readonly message: string;
  /** The text before a replacement. A notice without it tells of a failure. */
  readonly undoTo?: string;
}

const MOST_MIB = 4;
const NOT_KEPT = "This browser will not keep your draft, so save it before you close the page.";

export function PatternPanel(props: Props): ComponentChildren {
  const { text, checked, sampleSet } = props;
  const [dialog, setDialog] = useState<"registry" | "infer">();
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
      sampleKeys() {
        const wanted = latest.current.sampleSet.samples.filter(({ shouldMatch }) => shouldMatch);
        return editorLane("keysIn", [wanted.map(({ file }) => file)]);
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
      replace(await readText(first.file, MOST_MIB), `Opened ${name} as the pattern.`);
    } catch (error) {
      setNotice({ message: `${name} was not opened: ${(error as Error).message}.` });
    }
  }

  function save(): void {
    const extension = /^\s*([[{]\s*[{"/]|\/[/*])/.test(text) ? "json" : "yaml";
    download(`${fileStem(checked?.pattern?.entry.name ?? "")}.${extension}`, new Blob([text]));
  }

  const undoTo = notice?.undoTo;
  return h(
    "section",
    { class: "panel pattern", "aria-label": "Editor", ...useDrop(open) },
    h(
      "div",
      { class: "bar" },
      h("h2", null, "Pattern"),
      button("Infer from samples", () => setDialog("infer"), { class: "primary end" }),
      button("Registry", () => setDialog("registry")),
      button("Open", () => chooseFiles({}, open)),
      button("Save", save),
    ),
    h("div", { class: "editor", ref: host }),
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
    dialog === "infer" &&
      h(InferDialog, {
        samples: sampleSet.samples,
        onClose,
        onAccept: (next) => replace(next, "Inferred. Now give the format its name and id."),
      }),
  );
}
