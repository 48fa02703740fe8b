// There are two ways into a dropped folder. Every browser has entries, but Chrome and Edge cannot
// list them in a page that was opened from disk. There they have handles.
import { isClutter } from "../../authoring/input-files.ts";
import type { NamedFile } from "../worker/infer-pattern.ts";

export interface Dropped {
  readonly files: NamedFile[];
  /** The paths of files and folders that the browser would not open. */
  readonly unreadable: string[];
}

/** A file, or a folder of further items. */
interface Item {
  readonly name: string;
  open(): Promise<File | Item[]>;
}

interface HandleSource extends DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle>;
}

interface FolderHandle extends FileSystemHandle {
  values(): AsyncIterable<FileSystemHandle>;
}

/** Call it within the drop event, after which the browser withdraws the items. */
export async function droppedFiles({ items }: DataTransfer): Promise<Dropped> {
  const dropped: Dropped = { files: [], unreadable: [] };
  async function collect(item: Item, folder = ""): Promise<void> {
    const name = folder + item.name;
    if (isClutter(name)) return;
    const content = await item.open().catch(() => undefined);
    if (!content) dropped.unreadable.push(name);
    else if (content instanceof File) dropped.files.push({ name, file: content });
    else await Promise.all(content.map((inner) => collect(inner, `${name}/`)));
  }
  await Promise.all([...items].flatMap(itemOf).map((item) => collect(item)));
  return dropped;
}

function itemOf(source: HandleSource): Item | [] {
  const entry = source.webkitGetAsEntry();
  if (!entry?.isDirectory) {
    const file = source.getAsFile();
    return file ? { name: file.name, open: async () => file } : [];
  }
  const handle = location.protocol === "file:" && source.getAsFileSystemHandle?.();
  return { name: entry.name, open: () => (handle ? handle.then(openHandle) : openEntry(entry)) };
}

async function openHandle(handle: FileSystemHandle): Promise<File | Item[]> {
  if (handle instanceof FileSystemFileHandle) return handle.getFile();
  const items: Item[] = [];
  for await (const inner of (handle as FolderHandle).values()) {
    items.push({ name: inner.name, open: () => openHandle(inner) });
  }
  return items;
}

async function openEntry(entry: FileSystemEntry): Promise<File | Item[]> {
  if (entry.isFile) return new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends));
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
  const items: Item[] = [];
  // A folder is listed a hundred entries at a time.
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    items.push(...batch.map((inner) => ({ name: inner.name, open: () => openEntry(inner) })));
  }
  return items;
}
