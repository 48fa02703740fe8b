// Files on their way into the page and out of it.
import { useState } from "preact/hooks";
import type { NamedFile } from "../worker/infer-pattern.ts";

/** What file managers and Git leave in a folder of samples. */
const CLUTTER = /\/(\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*|\.git(\/.*)?)$/i;

type Choice = Partial<Pick<HTMLInputElement, "multiple" | "webkitdirectory" | "accept">>;

/** Opens the system's dialog. */
export function chooseFiles(choice: Choice, onFiles: (files: NamedFile[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", ...choice });
  input.onchange = () => {
    const files = [...(input.files ?? [])].map((file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    onFiles(files.filter(({ name }) => !CLUTTER.test(name)));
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
      // The items can be read only until the first `await`.
      const dropped = [...(event.dataTransfer?.items ?? [])].map((item) => {
        const entry = item.webkitGetAsEntry();
        return entry?.isDirectory ? entry : item.getAsFile();
      });
      const found: Found = { files: [], unreadable: [] };
      for (const each of dropped) {
        if (each instanceof File) found.files.push({ name: each.name, file: each });
        else if (each) await collect(each, found);
      }
      onFiles(found.files, found.unreadable);
    },
  };
}

interface Found {
  readonly files: NamedFile[];
  readonly unreadable: string[];
}

async function collect(entry: FileSystemEntry, found: Found): Promise<void> {
  const name = entry.fullPath.slice(1);
  if (CLUTTER.test(name)) return;
  try {
    if (entry.isFile) {
      const file = await new Promise<File>((...ends) =>
        (entry as FileSystemFileEntry).file(...ends),
      );
      found.files.push({ name, file });
      return;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = () => new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    // A folder is listed a hundred entries at a time.
    for (let batch = await next(); batch.length > 0; batch = await next()) {
      await Promise.all(batch.map((inner) => collect(inner, found)));
    }
  } catch {
    found.unreadable.push(name);
  }
}

const DOWNLOAD_LIFE_MS = 60_000;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

/** `Kiln Log` becomes `kiln-log`. */
export function fileStem(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["pattern"];
  return [...words.join("-")].slice(0, 60).join("");
}
