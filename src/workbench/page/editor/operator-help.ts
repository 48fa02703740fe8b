import { type ComponentChildren, h } from "preact";
import { sentence } from "../../../browser/widgets.ts";
import { BUILT_IN } from "../../built-in.ts";
import type { Notation } from "../../notation.ts";
import { OPERATOR_EXAMPLES } from "../../operator-examples.ts";

export function OperatorHelp({ notation }: { readonly notation: Notation }): ComponentChildren {
  const items = Object.entries(OPERATOR_EXAMPLES).map(([name, example]) => {
    const word = BUILT_IN.vocabulary.operators.find((each) => each.name === name);
    const choices = name === "ISTYPE" && ` One of ${word?.values?.join(", ")}.`;
    return h(
      "li",
      null,
      h("b", null, name),
      h("p", null, sentence(word?.description ?? ""), choices),
      h(
        "p",
        null,
        h("code", null, example[notation]),
        " ",
        h("span", { class: "muted" }, "holds in ", h("code", null, example.holdsIn)),
      ),
    );
  });
  return h(
    "section",
    { class: "operators", "aria-label": "Operators", tabIndex: 0 },
    h(
      "p",
      null,
      "A marker names a key, or a part of an XML document, and tests it. A file matches when every marker holds.",
    ),
    h("ul", null, items),
  );
}
