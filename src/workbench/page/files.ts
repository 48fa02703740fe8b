// Files on their way into the page and out of it.

import { useState } from "preact/hooks";
import { isClutter } from "../../authoring/input-files.ts";
import { slug } from "../../authoring/wording.ts";
import type { NamedFile } from "../worker/infer-pattern.ts";
import { droppedFiles } from "./dropped-files.ts";

type Choice = Partial<Pick<HTMLInputElement, "multiple" | "webkitdirectory" | "accept">>;

/** Opens the system's dialog. */
export function chooseFiles(choice: Choice, onFiles: (files: NamedFile[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", ...choice });
  input.onchange = () => {
    const files = [...(input.files ?? [])].map((file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    onFiles(files.filter(({ name }) => !isClutter(name)));
  };
  input.click();
}

/** Properties that make an element take dropped files and folders. */
export function useDrop(onFiles: (files: NamedFile[], unreadable: string[]) => void): object {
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
      const { files, unreadable } = await droppedFiles(event.dataTransfer as DataTransfer);
      onFiles(files, unreadable);
    },
  };
}

const DOWNLOAD_LIFE_MS = 60_000;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

/** A download may have letters of any script. */
export function fileStem(name: string): string {
  return slug(name, 60, /[\p{L}\p{N}]+/gu) || "pattern";
}
