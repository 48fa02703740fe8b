import { type ComponentChildren, h } from "preact";
import { useState } from "preact/hooks";
import { BUILT_IN } from "../built-in.ts";
import { Downloads } from "./downloads.ts";
import { PatternPanel } from "./editor/pattern-panel.ts";
import { SamplesTab } from "./samples/samples-tab.ts";
import { useSamples } from "./samples/use-samples.ts";
import { Sequences } from "./sequences.ts";
import { Tabs } from "./tabs.ts";
import { loadDraft, useChecked } from "./use-pattern.ts";

export function App(): ComponentChildren {
  const [text, setText] = useState(loadDraft);
  const checked = useChecked(text);
  const pattern = checked?.pattern;
  const isBroken = checked !== undefined && checked.text !== pattern?.text;
  const sampleSet = useSamples(pattern?.entry);

  const tabs = {
    Samples: h(SamplesTab, { sampleSet, pattern }),
    "Byte sequences": h(Sequences, { pattern }),
    Download: h(Downloads, { text, pattern: isBroken ? undefined : pattern }),
  };
  const aside =
    isBroken && pattern && h("span", { class: "stale" }, "Showing the last pattern without errors");
  return h(
    "div",
    { class: "app" },
    h(
      "header",
      null,
      h("h1", null, "json2pronom ", h("span", null, "workbench")),
      h("p", { class: "muted" }, "Your files stay on this computer."),
      h("span", { class: "version muted" }, BUILT_IN.version),
    ),
    h(
      "main",
      null,
      h(PatternPanel, { text, onChange: setText, checked, sampleSet }),
      h("section", { class: "panel", "aria-label": "Results" }, h(Tabs, { tabs, aside })),
    ),
  );
}
