import { type ComponentChildren, h } from "preact";
import { grouped } from "../../authoring/wording.ts";
import { button } from "../../browser/widgets.ts";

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
