import { type ComponentChildren, h } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { button } from "../../../browser/widgets.ts";

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children?: ComponentChildren;
}

/** Open for as long as it is drawn. The browser keeps the focus inside. */
export function Dialog({ title, onClose, children }: Props): ComponentChildren {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing, unlike removal, gives the focus back to the button that opened it.
    return () => dialog?.close();
  }, []);
  // Left to itself, a search box would use the first Escape to empty itself.
  const onKeyDown = ({ key }: KeyboardEvent) => key === "Escape" && onClose();
  return h(
    "dialog",
    { ref, onClose, onKeyDown, "aria-label": title },
    h("div", { class: "bar" }, h("h2", null, title), button("Close", onClose, { class: "end" })),
    children,
  );
}
