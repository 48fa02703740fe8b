import { h, render } from "preact";
import { ignoreStrayDrops } from "../../browser/files.ts";
import { App } from "./app.ts";

ignoreStrayDrops();
render(h(App, null), document.body.appendChild(document.createElement("div")));
