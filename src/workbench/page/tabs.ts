import { type ComponentChildren, h } from "preact";
import { useState } from "preact/hooks";
import { button } from "../../browser/widgets.ts";

interface Props {
  readonly tabs: Readonly<Record<string, ComponentChildren>>;
  readonly aside: ComponentChildren;
}

/** Hidden panels stay alive, and so keep what was dropped on them. */
export function Tabs({ tabs, aside }: Props): ComponentChildren {
  const [chosen, choose] = useState(0);
  const names = Object.keys(tabs);

  function onKeyDown({ key }: KeyboardEvent): void {
    const to = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[key];
    if (to === undefined) return;
    const next = (to + names.length) % names.length;
    choose(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  const buttons = names.map((name, at) =>
    button(name, () => choose(at), {
      id: `tab-${at}`,
      role: "tab",
      "aria-selected": at === chosen,
      "aria-controls": `panel-${at}`,
      tabIndex: at === chosen ? 0 : -1,
    }),
  );
  const panels = names.map((name, at) =>
    h(
      "div",
      {
        id: `panel-${at}`,
        role: "tabpanel",
        "aria-labelledby": `tab-${at}`,
        hidden: at !== chosen,
      },
      tabs[name],
    ),
  );
  return [
    h("div", { class: "bar" }, h("div", { role: "tablist", onKeyDown }, buttons), aside),
    panels,
  ];
}
