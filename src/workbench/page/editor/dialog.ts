import { type ComponentChildren, h } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { button } from "../widgets.ts";

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children?: ComponentChildren;
}

/** Open for as long as it is drawn. The browser keeps the focus inside, and closes it on Escape. */
export function Dialog({ title, onClose, children }: Props): ComponentChildren {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing, unlike removal, gives the focus back to the button that opened it.
    return () => dialog?.close();
  }, []);
  return h(
    "dialog",
    { ref, onClose, "aria-label": title },
    h("div", { class: "bar" }, h("h2", null, title), button("Close", onClose, { class: "end" })),
    children,
  );
}
