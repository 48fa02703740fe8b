import { h, render } from "preact";
import { ignoreStrayDrops } from "../../browser/files.ts";
import { VERSION } from "../../version.ts";
import { MergePanel } from "./merge-panel.ts";
import { SurveyPanel } from "./survey-panel.ts";

const header = h(
  "header",
  null,
  h("h1", null, "Survey a folder"),
  h(
    "p",
    null,
    "Find out which formats its JSON, XML, YAML and TOML files are in, which are damaged, and which files are duplicates.",
  ),
  h(
    "p",
    { class: "muted" },
    "Your files are read on this computer, and are not changed. This page sends nothing anywhere, and needs no internet.",
  ),
);
const main = h("main", null, h(SurveyPanel, null), h(MergePanel, null));
const footer = h("footer", { class: "muted" }, `json2pronom ${VERSION}`);

ignoreStrayDrops();
render([header, main, footer], document.body.appendChild(document.createElement("div")));
