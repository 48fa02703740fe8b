import { type ComponentChildren, h } from "preact";
import { useState } from "preact/hooks";
import { counted, grouped } from "../../authoring/wording.ts";
import { type Dropped, dropsHideFiles, type Gathering } from "../../browser/dropped-files.ts";
import { chooseFiles, useDrop } from "../../browser/files.ts";
import type { NamedFile } from "../../browser/read-file.ts";
import { button, checkbox, sentence } from "../../browser/widgets.ts";
import { printable } from "../../language/printable.ts";
import type { Progress } from "../worker/progress.ts";
import { ResultsView } from "./results-view.ts";
import { useSurvey } from "./use-survey.ts";

interface Folder extends Dropped {
  /** The names of what was given. */
  readonly subjects: readonly string[];
  readonly hasHiddenFiles: boolean;
}

const ALWAYS_HIDDEN =
  "A browser listed these files. It may pass over links, and folders that it cannot open, so compare the count with the folder's own.";
const HIDDEN_IN_DROP =
  "This browser leaves some files out of a dropped folder: shortcuts, Thumbs.db, desktop.ini, and names such as ~$letter.docx.";
const COUNT_EVERY = 250;
const SUBJECTS_NAMED = 3;

export function SurveyPanel(): ComponentChildren {
  const [folder, setFolder] = useState<Folder>();
  const [found, setFound] = useState<number>();
  const [report, setReport] = useState<File>();
  const [archives, setArchives] = useState(false);
  const [checksums, setChecksums] = useState(true);
  const { state, start, stop } = useSurvey();
  const isRunning = state.stage === "running";
  const isReady = folder !== undefined && folder.subjects.length > 0 && found === undefined;

  // An accession is counted whole, with whatever a file manager left in it.
  const gathering: Gathering = {
    isLeftOut: () => false,
    onCount: (count) => count % COUNT_EVERY === 0 && setFound(count),
  };

  function takeFolder(files: NamedFile[], unreadable: string[], isDropped: boolean): void {
    stop("idle");
    const paths = [...files.map(({ name }) => name), ...unreadable];
    const isFolder = paths.length === 0 || paths.some((path) => path.includes("/"));
    const subjects = [...new Set(paths.map((path) => path.split("/", 1)[0] ?? ""))];
    setFolder({
      files,
      unreadable,
      subjects,
      hasHiddenFiles: isDropped && isFolder && dropsHideFiles(),
    });
    setFound(undefined);
  }

  function takeReport([first]: NamedFile[]): void {
    stop("idle");
    setReport(first?.file);
  }

  function begin(given: Folder): void {
    const caveat = given.hasHiddenFiles ? `${ALWAYS_HIDDEN} ${HIDDEN_IN_DROP}` : ALWAYS_HIDDEN;
    void start(given, { subjects: given.subjects, caveat, archives, checksums, report });
  }

  const folderStep = h(
    "section",
    {
      class: "drop",
      "aria-label": "Folder",
      ...useDrop((...given) => takeFolder(...given, true), gathering),
    },
    h("h2", null, "1. Choose a folder"),
    h(
      "p",
      { role: "status" },
      found === undefined ? describe(folder) : `Listing the files: ${grouped(found)} so far…`,
    ),
    folder?.hasHiddenFiles &&
      h("p", { class: "notice warning" }, `${HIDDEN_IN_DROP} To count those too, use this button.`),
    button("Choose a folder…", () =>
      chooseFiles({ webkitdirectory: true }, (files) => takeFolder(files, [], false), gathering),
    ),
    h(
      "p",
      { class: "muted hint" },
      "Your browser may ask whether to “upload” the files. That only lets this page read them. With many thousands of files, it then pauses to list them.",
    ),
  );
  const reportStep = h(
    "section",
    { class: "drop", "aria-label": "DROID or siegfried report", ...useDrop(takeReport) },
    h("h2", null, "2. Add a report, if you have one"),
    h(
      "p",
      { role: "status" },
      report
        ? h("b", null, printable(report.name))
        : "Has DROID or siegfried scanned this folder? Drop its report here.",
    ),
    button(report ? "Remove the report" : "Choose a report…", () =>
      report ? takeReport([]) : chooseFiles({}, takeReport),
    ),
    h(
      "p",
      { class: "muted hint" },
      "With it, images, PDFs and all other files are named too, and you get a copy with more exact answers. From DROID, export the profile as CSV.",
    ),
  );
  const startStep = h(
    "section",
    { class: "start", "aria-label": "Start" },
    h("h2", null, "3. Start the survey"),
    checkbox(
      "Find duplicates. This takes a checksum of every file, so it is slower.",
      checksums,
      setChecksums,
      { disabled: isRunning },
    ),
    !report &&
      checkbox("Look inside archives: ZIP, 7z, tar, WARC and ARC files.", archives, setArchives, {
        disabled: isRunning,
      }),
    // One button does both, so that the keyboard keeps its place.
    button(
      isRunning ? "Cancel" : "Start",
      () => (isRunning ? stop("cancelled") : folder && begin(folder)),
      {
        class: isRunning ? "" : "primary",
        disabled: !isRunning && !isReady,
      },
    ),
    isRunning && showProgress(state.progress, report ? undefined : folder?.files.length),
    h("p", { role: "status" }, state.stage === "cancelled" && "The survey was cancelled."),
    state.stage === "failed" &&
      h("p", { class: "notice bad", role: "alert" }, sentence(state.problem)),
  );
  return [
    h("div", { class: "steps" }, folderStep, reportStep, startStep),
    state.stage === "done" &&
      folder &&
      h(ResultsView, {
        results: state.results,
        subject: folder.subjects[0] ?? "",
        filesGiven: folder.files.length,
        report,
      }),
  ];
}

function describe(folder?: Folder): ComponentChildren {
  if (!folder) return "Drop a folder here, or use the button.";
  const { subjects, files, unreadable } = folder;
  if (subjects.length === 0) return "That folder has no files. Choose another.";
  const names = subjects.slice(0, SUBJECTS_NAMED).map(printable).join(", ");
  const more = subjects.length > SUBJECTS_NAMED ? " and more" : "";
  const count = files.length + unreadable.filter((path) => !path.endsWith("/")).length;
  return [h("b", null, h("bdi", null, names), more), `: ${counted(count, "file")}`];
}

/** There is no path while files go to the worker. A report's total is known only at its end. */
function showProgress({ done, path, part = 1 }: Progress, total?: number): ComponentChildren {
  const files = total ? `${grouped(done)} of ${counted(total, "file")}` : counted(done, "file");
  const bar = total && path ? { max: total, value: done + part } : {};
  const percent = part < 1 ? `${Math.floor(100 * part)}% of ` : "";
  return h(
    "div",
    { class: "progress" },
    h("progress", { "aria-label": "Progress", ...bar }),
    h("p", null, `${path ? `${files} done.` : `Getting ready: ${files}.`} Keep this page open.`),
    h(
      "p",
      { class: "muted path" },
      path && [`Reading ${percent}`, h("bdi", null, printable(path))],
    ),
  );
}
