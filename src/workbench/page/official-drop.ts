import { type ComponentChildren, h } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../authoring/wording.ts";
import { chooseFiles, useDrop } from "../../browser/files.ts";
import type { NamedFile } from "../../browser/read-file.ts";
import { button } from "../../browser/widgets.ts";
import { printable } from "../../language/printable.ts";
import type { Official } from "../worker/export-pattern.ts";
import { taskJobs } from "./job-queue.ts";

export interface OfficialFile extends Official {
  readonly name: string;
}

interface Props {
  readonly official?: OfficialFile;
  readonly onChange: (official?: OfficialFile) => void;
}

const INVITATION =
  "DROID loads only one signature file. To keep PRONOM's formats beside yours, drop its DROID_SignatureFile here.";

export function OfficialDrop({ official, onChange }: Props): ComponentChildren {
  const [reading, setReading] = useState<string>();
  const [problem, setProblem] = useState<string>();

  async function take([first]: NamedFile[]): Promise<void> {
    if (!first) return;
    const name = printable(first.name);
    setProblem(undefined);
    setReading(name);
    try {
      onChange({ name, ...(await taskJobs("describeOfficial", [first.file])) });
    } catch (error) {
      setProblem(`${name} cannot be used: ${printable((error as Error).message)}`);
    }
    setReading(undefined);
  }

  const found =
    official &&
    `${official.name}: version ${official.version}, ${counted(official.formatCount, "format")}.`;
  return h(
    "section",
    { class: `drop official ${official ? "filled" : ""}`, "aria-label": "Merge", ...useDrop(take) },
    h("h3", null, official ? "Merging with PRONOM's file" : "Merge with PRONOM's file"),
    h(
      "p",
      { class: "muted", role: "status" },
      reading ? `Reading ${reading}…` : (found ?? INVITATION),
    ),
    official
      ? button("Remove", () => onChange(undefined))
      : button("Choose file…", () => chooseFiles({ accept: ".xml" }, take)),
    problem && h("p", { class: "notice bad", role: "alert" }, problem),
  );
}
