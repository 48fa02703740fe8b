import { type ComponentChildren, h, type VNode } from "preact";
import { printable } from "../language/printable.ts";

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
