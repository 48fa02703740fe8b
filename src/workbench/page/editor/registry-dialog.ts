import { type ComponentChildren, h } from "preact";
import { useState } from "preact/hooks";
import { button } from "../../../browser/widgets.ts";
import { createSearch } from "../../../language/search.ts";
import { BUILT_IN, type RegistryFile } from "../../built-in.ts";
import { EXAMPLE_ID, EXAMPLE_PATTERN } from "../example.ts";
import { Dialog } from "./dialog.ts";

interface Props {
  readonly onChoose: (file: RegistryFile) => void;
  readonly onClose: () => void;
}

const FILES: readonly RegistryFile[] = [
  { id: EXAMPLE_ID, name: "Kiln Log (the example)", extensions: [], text: EXAMPLE_PATTERN },
  ...BUILT_IN.registry.toSorted((a, b) => a.name.localeCompare(b.name, "en")),
];

const find = createSearch(
  FILES.map((file) => ({
    file,
    names: `${file.id} ${file.name}`,
    facts: [file.puid, ...file.extensions.map((each) => `.${each}`)].join(" "),
    labels: [file.id, file.name],
    extensions: file.extensions,
  })),
);
const search = (query: string) => find(query).items.map(({ file }) => file);

export function RegistryDialog({ onChoose, onClose }: Props): ComponentChildren {
  const [query, setQuery] = useState("");
  const found = search(query);
  const items = found.map((file) =>
    h(
      "li",
      { key: file.id },
      button(
        [h("span", null, file.name), h("code", null, file.puid), h("code", null, file.id)],
        () => onChoose(file),
      ),
    ),
  );
  return h(
    Dialog,
    { title: "Load a registry entry", onClose },
    h(
      "div",
      { class: "picker", onKeyDown: moveFocus },
      h("input", {
        type: "search",
        autofocus: true,
        "aria-label": "Search the registry",
        placeholder: "Search by name, id, PUID or extension",
        onInput: ({ currentTarget }) => setQuery(currentTarget.value),
        onKeyDown: (event) => {
          const [first] = search(event.currentTarget.value);
          if (event.key !== "Enter" || !first) return;
          event.preventDefault();
          onChoose(first);
        },
      }),
      found.length > 0 ? h("ul", null, items) : h("p", { class: "empty" }, "No entry matches."),
    ),
  );
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [
    ...(event.currentTarget as Element).querySelectorAll<HTMLElement>("input, button"),
  ];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
}
