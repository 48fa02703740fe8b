import { type ComponentChildren, h } from "preact";
import { useRef, useState } from "preact/hooks";
import { chooseFiles, download, useDrop } from "../../browser/files.ts";
import { createJobQueue } from "../../browser/job-queue.ts";
import type { NamedFile } from "../../browser/read-file.ts";
import { button, sentence } from "../../browser/widgets.ts";
import { printable } from "../../language/printable.ts";
import type { Jobs } from "../worker/main.ts";
import type { Merged } from "../worker/merge-signatures.ts";

/** A worker of its own, so that a survey does not delay it. */
const jobs = createJobQueue<Jobs>();

export function MergePanel(): ComponentChildren {
  const [merged, setMerged] = useState<Merged>();
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  /** PRONOM's two files may come one after the other. */
  const given = useRef<File[]>([]);
  const running = useRef<AbortController | undefined>(undefined);

  async function take(added: NamedFile[]): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    const files = [...given.current, ...added.map(({ file }) => file)];
    given.current = files;
    setProblem(undefined);
    setBusy(true);
    try {
      setMerged(await jobs("mergeSignatures", [files], signal));
    } catch (error) {
      if (signal.aborted) return;
      given.current = [];
      setMerged(undefined);
      setProblem((error as Error).message);
    }
    setBusy(false);
  }

  return h(
    "section",
    { class: "drop merge", "aria-label": "Signatures for DROID", ...useDrop(take) },
    h("h2", null, "Add our signatures to DROID"),
    h(
      "p",
      null,
      "This is separate from the survey. Drop PRONOM's two signature files here, and you get them back with ours added. With them, DROID names our JSON and XML formats as well as all that it knows now.",
    ),
    h(
      "p",
      { class: "muted hint" },
      "They are named like DROID_SignatureFile_V122.xml and container-signature-20260119.xml. DROID keeps them in your user folder, under .droid6, in signature_files and container_sigs.",
    ),
    button("Choose signature files…", () => chooseFiles({ multiple: true, accept: ".xml" }, take)),
    h(
      "p",
      { role: "status" },
      isBusy ? "Adding our signatures. This can take a minute…" : merged && describe(merged),
    ),
    problem && h("p", { class: "notice bad", role: "alert" }, sentence(problem)),
    !isBusy && merged && nextSteps(merged),
  );
}

function describe({ sources, binary, containers }: Merged): string {
  const names = sources.map(printable).join(" and ");
  if (!binary) return `${names} is here. Now add the DROID_SignatureFile.`;
  const more = " To name the formats that are ZIP files too, add the container-signature file.";
  return `Ours are added to ${names}.${containers ? "" : more}`;
}

function nextSteps({ binary, containers }: Merged): ComponentChildren {
  if (!binary) return undefined;
  const save = (label: string, file: File) =>
    button(label, () => download(file.name, file), { class: "primary" });
  return h(
    "ol",
    null,
    h("li", null, save("Save the signature file", binary)),
    h(
      "li",
      null,
      `In DROID, choose Tools, then Install signature file. Pick ${binary.name}, and make it the default.`,
    ),
    containers && [
      h("li", null, save("Save the container file", containers)),
      h(
        "li",
        null,
        `Copy ${containers.name} into container_sigs, and keep its name. Restart DROID, and choose it under Tools, then Preferences.`,
      ),
    ],
    h("li", null, "Start a new profile. Older ones keep the signatures that they were made with."),
  );
}
