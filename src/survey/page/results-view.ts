import { type ComponentChildren, h } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { counted, grouped } from "../../authoring/wording.ts";
import { download } from "../../browser/files.ts";
import { button } from "../../browser/widgets.ts";
import { printable } from "../../language/printable.ts";
import type { Enriched } from "../worker/enrich-report.ts";
import type { Results } from "../worker/survey.ts";

interface Props {
  readonly results: Results;
  /** The folder's name. */
  readonly subject: string;
  readonly filesGiven: number;
  readonly report?: File;
}

export function ResultsView({ results, subject, filesGiven, report }: Props): ComponentChildren {
  const { page, list, count } = results;
  const heading = useRef<HTMLHeadingElement>(null);
  const address = useMemo(() => URL.createObjectURL(page), [page]);
  useEffect(() => {
    heading.current?.focus();
    heading.current?.scrollIntoView();
    return () => URL.revokeObjectURL(address);
  }, [address]);

  const reportName = report?.name ?? "";
  const saveList =
    "csv" in list
      ? button("Save the spreadsheet (CSV)", () => download(`${subject}-files.csv`, list.csv))
      : button("Save the enriched copy", () =>
          download(reportName.replace(/(\.[^.]*)?$/, "-enriched$&"), list.content),
        );
  return h(
    "section",
    { class: "results", "aria-label": "Results" },
    h("h2", { ref: heading, tabIndex: -1 }, `Finished: ${counted(count, "file")}`),
    !("csv" in list) && describeEnriched(list, printable(reportName), filesGiven),
    listUnread(results),
    h("p", null, "Nothing is kept when you close this page, so save what you need."),
    h(
      "div",
      { class: "buttons" },
      button("Save the report", () => download(`${subject}-report.html`, page), {
        class: "primary",
      }),
      saveList,
    ),
    h("iframe", {
      title: "Collection report",
      src: address,
      sandbox: "allow-scripts allow-forms allow-downloads",
    }),
  );
}

function describeEnriched(enriched: Enriched, name: string, filesGiven: number): ComponentChildren {
  const { listed, named, missing, changed } = enriched;
  const warnings = [
    missing > 0 && `Not found in the folder: ${counted(missing, "file")}.`,
    changed > 0 && `Changed since the report was made: ${counted(changed, "file")}.`,
  ].filter(Boolean);
  return [
    h(
      "p",
      null,
      h("bdi", null, name),
      ` lists ${counted(listed, "file")}. Answers made more exact: ${grouped(named)}.`,
    ),
    warnings.length > 0
      ? h(
          "p",
          { class: "notice warning" },
          `${warnings.join(" ")} The report's own answers stand for those.`,
        )
      : h("p", null, "Every file that had to be read was found in the folder."),
    filesGiven > listed &&
      h(
        "p",
        { class: "notice warning" },
        `The folder has ${counted(filesGiven, "file")}. Those that the report does not list were not surveyed.`,
      ),
  ];
}

function listUnread({ unread, unreadCount }: Results): ComponentChildren {
  if (unreadCount === 0) return undefined;
  const rest = unreadCount - unread.length;
  const items = unread.map(({ path, cause = "" }) =>
    h("li", null, h("bdi", null, h("b", null, printable(path))), ` (${printable(cause)})`),
  );
  return h(
    "details",
    { class: "notice warning" },
    h("summary", null, `${grouped(unreadCount)} could not be read`),
    h("ul", null, items),
    rest > 0 &&
      h("p", null, `The report below has the other ${grouped(rest)} too, under “Condition”.`),
  );
}
