import { type ComponentChildren, h, type VNode } from "preact";
import { grouped } from "../../authoring/wording.ts";
import { printable } from "../../language/printable.ts";

export function button(label: ComponentChildren, onClick: () => void, more: object = {}): VNode {
  return h("button", { type: "button", onClick, ...more }, label) as VNode;
}

export function checkbox(
  label: string,
  checked: boolean,
  onChange: (checked: boolean) => void,
  { disabled, ...more }: { readonly disabled?: boolean; readonly class?: string } = {},
): ComponentChildren {
  const box = { type: "checkbox", checked, disabled, onChange: () => onChange(!checked) } as const;
  return h("label", more, h("input", box), label);
}

/** A message from the compiler as a sentence, with what it has in backticks set as code. */
export function sentence(message: string): ComponentChildren {
  const text = printable(message).replace(/^[a-z](?![\w-]*[:/\d])/, (first) => first.toUpperCase());
  const parts = (/[.?…]$/.test(text) ? text : `${text}.`).split(/`([^`]*)`/);
  return parts.map((part, at) => (at % 2 === 1 ? h("code", null, part) : part));
}

/** A marker's number, in the colour that its bytes have in a file. */
export function markerChip(index: number): ComponentChildren {
  return h("span", { class: `chip ${markerColour(index)}` }, index + 1);
}

export function markerColour(index: number): string {
  return `marker-${index % 6}`;
}

export function describeSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [unit, count] = bytes < 2 ** 20 ? ["KiB", bytes / 1024] : ["MiB", bytes / 2 ** 20];
  return `${count < 10 ? count.toFixed(1) : grouped(Math.round(count))} ${unit}`;
}

/** One of a few choices, side by side. */
export function segmented<Value extends string>(
  label: string,
  values: readonly Value[],
  chosen: Value,
  onChoose: (value: Value) => void,
): ComponentChildren {
  const choices = values.map((value) =>
    button(value, () => onChoose(value), { "aria-pressed": value === chosen }),
  );
  return h("div", { class: "segmented", role: "group", "aria-label": label }, choices);
}
