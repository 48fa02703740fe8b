import { h, render } from "preact";
import { App } from "./app.ts";

// A file that is dropped beside its target would otherwise replace the page, samples and all.
for (const type of ["dragover", "drop"] as const) {
  addEventListener(type, (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = "none";
  });
}

render(h(App, null), document.body.appendChild(document.createElement("div")));
