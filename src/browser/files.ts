// Files on their way into the page and out of it.

import { useState } from "preact/hooks";
import { isClutter } from "../authoring/input-files.ts";
import { droppedFiles, type Gathering } from "./dropped-files.ts";
import type { NamedFile } from "./read-file.ts";

type Choice = Partial<Pick<HTMLInputElement, "multiple" | "webkitdirectory" | "accept">>;

/** Opens the system's dialog. */
export function chooseFiles(
  choice: Choice,
  onFiles: (files: NamedFile[]) => void,
  { isLeftOut = isClutter }: Gathering = {},
): void {
  const input = Object.assign(document.createElement("input"), { type: "file", ...choice });
  input.onchange = () => {
    const files = [...(input.files ?? [])].map((file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    onFiles(files.filter(({ name }) => !isLeftOut(name)));
  };
  input.click();
}

/** Properties that make an element take dropped files and folders. */
export function useDrop(
  onFiles: (files: NamedFile[], unreadable: string[]) => void,
  gathering?: Gathering,
): object {
  const [isOver, setOver] = useState(false);
  const claims = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  };
  return {
    "data-dropping": isOver || undefined,
    onDragOverCapture: (event: DragEvent) => setOver(claims(event)),
    onDragLeave: () => setOver(false),
    onDropCapture: async (event: DragEvent) => {
      setOver(false);
      if (!claims(event)) return;
      const { files, unreadable } = await droppedFiles(
        event.dataTransfer as DataTransfer,
        gathering,
      );
      onFiles(files, unreadable);
    },
  };
}

/** A file that is dropped beside its target would otherwise replace the page, and all its work. */
export function ignoreStrayDrops(): void {
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = "none";
    });
  }
}

const DOWNLOAD_LIFE_MS = 60_000;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}
