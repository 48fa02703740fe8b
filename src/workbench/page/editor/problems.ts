import { type ComponentChildren, h } from "preact";
import { button, sentence } from "../../../browser/widgets.ts";
import type { Diagnostic } from "../../../language/diagnostic.ts";
import { positionOf } from "../../../language/render-diagnostic.ts";
import type { Span } from "../../../language/rule.ts";
import type { Checked } from "../use-pattern.ts";

const SEVERITIES = {
  error: { label: "Error", tone: "bad" },
  warning: { label: "Warning", tone: "warning" },
  note: { label: "Note", tone: "" },
} as const;

const rank = ({ severity }: Diagnostic) => Object.keys(SEVERITIES).indexOf(severity);
const gravestFirst = (a: Diagnostic, b: Diagnostic) => rank(a) - rank(b);

interface Props {
  readonly checked?: Checked;
  readonly onSelect: (span: Span) => void;
}

export function Problems({ checked, onSelect }: Props): ComponentChildren {
  const items = checked?.diagnostics.toSorted(gravestFirst).map((diagnostic) => {
    const { span } = diagnostic;
    const line = span && positionOf(checked.text, span.start).line;
    const link = span && button(`Line ${line}`, () => onSelect(span), { class: "link" });
    return renderDiagnostic(diagnostic, link);
  });
  return h(
    "div",
    { class: "problems", role: "status", "aria-label": "Problems" },
    !items && h("p", { class: "muted" }, "Checking…"),
    items?.length === 0 && h("p", { class: "fine" }, "No problems in the pattern"),
    items && items.length > 0 && h("ul", { class: "diagnostics" }, items),
  );
}

export function renderDiagnostic(
  { severity, message, hint }: Diagnostic,
  place: ComponentChildren,
): ComponentChildren {
  const { label, tone } = SEVERITIES[severity];
  return h(
    "li",
    null,
    h("span", { class: `badge ${tone}` }, label),
    h("p", null, sentence(message), " ", hint && h("span", { class: "muted" }, sentence(hint))),
    place,
  );
}
