import { type ComponentChildren, h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { counted } from "../../../authoring/wording.ts";
import type { NamedFile } from "../../../browser/read-file.ts";
import { button } from "../../../browser/widgets.ts";
import type { Diagnostic } from "../../../language/diagnostic.ts";
import { printable } from "../../../language/printable.ts";
import type { Proposal } from "../../worker/infer-pattern.ts";
import { taskJobs } from "../job-queue.ts";
import type { Sample } from "../samples/use-samples.ts";
import { Dialog } from "./dialog.ts";
import { renderDiagnostic } from "./problems.ts";

interface Props {
  readonly samples: readonly Sample[];
  /** A JSON Schema or an XSD to start from. With one, there need be no samples. */
  readonly schema?: NamedFile;
  readonly onAccept: (text: string) => void;
  readonly onClose: () => void;
}

export function InferDialog({ samples, schema, onAccept, onClose }: Props): ComponentChildren {
  const [proposal, setProposal] = useState<Proposal>();
  useEffect(() => {
    const closed = new AbortController();
    const wanted = samples.filter(({ shouldMatch }) => shouldMatch);
    const unwanted = samples.filter(({ shouldMatch }) => !shouldMatch);
    const failed = (message: string, hint?: string) =>
      setProposal({ diagnostics: [{ severity: "error", code: "failed", message, hint }] });
    if (wanted.length === 0 && !schema) {
      failed("there is no sample to infer from", "add some files that should match");
    } else {
      taskJobs("inferPattern", [wanted, unwanted, schema], closed.signal).then(
        setProposal,
        ({ message }) => closed.signal.aborted || failed(message),
      );
    }
    return () => closed.abort();
  }, [samples, schema]);

  const text = proposal?.text;
  const body = proposal
    ? [
        h("ul", { class: "diagnostics" }, proposal.diagnostics.map(renderRemark)),
        text && h("pre", { tabIndex: 0 }, text),
      ]
    : h("p", { class: "empty" }, `Reading ${counted(samples.length + (schema ? 1 : 0), "file")}…`);
  return h(
    Dialog,
    { title: schema ? "Start from a schema" : "Infer from samples", onClose },
    h("div", { class: "sheet", role: "status" }, body),
    text &&
      h(
        "div",
        { class: "bar foot" },
        h("span", { class: "muted small" }, "It replaces the editor's text. You can undo that."),
        button("Use this pattern", () => onAccept(text), { class: "primary end" }),
      ),
  );
}

function renderRemark(remark: Diagnostic): ComponentChildren {
  const { code, file, message } = remark;
  return renderDiagnostic(
    {
      ...remark,
      ...(file && { message: `\`${printable(file)}\`: ${message}` }),
      // The command's own hint names another command.
      ...(code === "known-format" && { hint: "you can load that entry with the Registry button" }),
    },
    undefined,
  );
}
