import { type ComponentChildren, h } from "preact";
import { useState } from "preact/hooks";
import { download } from "../../browser/files.ts";
import { button, checkbox, sentence } from "../../browser/widgets.ts";
import { TARGET_TRAITS, TARGETS, type Target } from "../../compiler/targets/target.ts";
import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import type { ExportOptions } from "../worker/export-pattern.ts";
import { fileStem } from "./file-stem.ts";
import { taskJobs } from "./job-queue.ts";
import { OfficialDrop, type OfficialFile } from "./official-drop.ts";
import type { Pattern } from "./use-pattern.ts";
import { describeSize } from "./widgets.ts";

interface Offer {
  readonly title: string;
  readonly summary: string;
  readonly whenMerged?: string;
  readonly nextStep?: (file: string) => string;
}

const OFFERS: Readonly<Record<Target, Offer>> = {
  droid: {
    title: "DROID",
    summary: "A signature file for this format alone.",
    whenMerged: "PRONOM's whole signature file, with this format added.",
    nextStep: () =>
      "In DROID, choose Tools > Install signature file, make it the default, and start a new profile",
  },
  siegfried: {
    title: "siegfried",
    summary: "An extension that roy adds to PRONOM's signatures.",
    whenMerged: "An extension for roy, with the names and priorities of PRONOM's file.",
    nextStep: (file) => `Run \`roy build -extend FOLDER/${file} json.sig\`, with the full path`,
  },
  container: {
    title: "Container signatures",
    summary: "What DROID and siegfried look for inside the ZIP file, beside their own download.",
    nextStep: (file) =>
      `Give roy \`-extendc FOLDER/${file}\`. For DROID, use \`json2pronom install\``,
  },
  fido: {
    title: "fido",
    summary: "A format file to load beside fido's own.",
    nextStep: (file) => `Run \`fido -loadformats ${file} FILE\``,
  },
  tika: {
    title: "Apache Tika",
    summary: "Custom media types with their magic.",
    nextStep: (file) => `Start Java with \`-Dtika.custom-mimetypes=${file}\``,
  },
  pronom: { title: "PRONOM submission", summary: "A record to offer to PRONOM's maintainers." },
  hex: { title: "Hex sequences", summary: "The submission's sequences, as a table to copy from." },
};

interface Props {
  /** The editor's text, which may be newer than the last check. */
  readonly text: string;
  /** Absent while the pattern has errors. */
  readonly pattern?: Pattern;
}

export function Downloads({ text, pattern }: Props): ComponentChildren {
  const [official, setOfficial] = useState<OfficialFile>();
  const [encodings, setEncodings] = useState<readonly UtfEncoding[]>(UTF_ENCODINGS);
  const toggle = (changed: UtfEncoding) =>
    setEncodings(UTF_ENCODINGS.filter((each) => encodings.includes(each) !== (each === changed)));
  const boxes = UTF_ENCODINGS.map((each) => {
    const checked = encodings.includes(each);
    const disabled = checked && encodings.length === 1;
    return checkbox(each, checked, () => toggle(each), { disabled });
  });
  const offered = TARGETS.filter((target) =>
    pattern?.entry.container ? TARGET_TRAITS[target].namesContainers : target !== "container",
  );
  const rows = offered.map((target) => {
    // What is dropped here is PRONOM's binary file, which a container file cannot be added to.
    const merged =
      TARGET_TRAITS[target].takesMerge && target !== "container" ? official : undefined;
    const fileName = pattern && nameFor(target, pattern.entry.name, merged);
    return h(TargetRow, { key: target, text, fileName, target, encodings, official: merged?.copy });
  });
  return h(
    "div",
    { class: "sheet" },
    !pattern && h("p", { class: "notice bad" }, "Mend the pattern's errors to download it."),
    h(OfficialDrop, { official, onChange: setOfficial }),
    h("ul", { class: "targets" }, rows),
    h(
      "div",
      { class: "row encodings", role: "group", "aria-label": "Encodings" },
      h("span", { class: "muted" }, "Encodings"),
      boxes,
    ),
  );
}

/** DROID will not install a file over another of the same name, so ours tell what they hold. */
function nameFor(target: Target, format: string, official?: OfficialFile): string {
  const { fileName } = TARGET_TRAITS[target];
  if (target === "tika") return fileName;
  const release = official ? `-V${official.version}` : "";
  return `${fileStem(format)}-${target}${release}${fileName.slice(fileName.lastIndexOf("."))}`;
}

interface RowProps extends ExportOptions {
  readonly text: string;
  readonly fileName?: string;
}

interface Outcome {
  readonly of: RowProps;
  readonly tone: "good" | "bad";
  readonly lines: readonly string[];
}

function TargetRow(props: RowProps): ComponentChildren {
  const { text, fileName, target, encodings, official } = props;
  const { title, summary, whenMerged, nextStep } = OFFERS[target];
  const [isBusy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();

  async function save(): Promise<void> {
    if (isBusy || !fileName) return;
    setBusy(true);
    try {
      const options = { target, encodings, official };
      const { content, notes } = await taskJobs("exportPattern", [text, options]);
      download(fileName, content);
      const made = `Made \`${fileName}\`, ${describeSize(content.size)}. ${nextStep?.(fileName) ?? ""}`;
      setOutcome({ of: props, tone: "good", lines: [made.trim(), ...notes] });
    } catch (error) {
      setOutcome({ of: props, tone: "bad", lines: (error as Error).message.split("\n") });
    }
    setBusy(false);
  }

  const isCurrent = outcome?.of.text === text && outcome.of.official === official;
  return h(
    "li",
    null,
    h("h3", null, title, official && h("span", { class: "badge" }, "Merged")),
    h("p", { class: "muted" }, official ? whenMerged : summary),
    button(isBusy ? "Working…" : "Download", save, {
      class: target === "droid" ? "primary" : undefined,
      "aria-label": `Download for ${title}`,
      "aria-busy": isBusy,
      disabled: !fileName,
    }),
    h(
      "div",
      { role: "status" },
      isCurrent &&
        h(
          "div",
          { class: `notice ${outcome.tone}` },
          outcome.lines.map((line) => h("p", null, sentence(line))),
        ),
    ),
  );
}
