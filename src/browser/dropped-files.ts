// There are two ways into a dropped folder. Every browser has entries, but Chrome and Edge cannot
// list them in a page that was opened from disk. There they have handles.
import { isClutter } from "../authoring/input-files.ts";
import type { NamedFile } from "./read-file.ts";

export interface Dropped {
  readonly files: NamedFile[];
  /** The paths of files and folders that the browser would not open. A folder's ends in `/`. */
  readonly unreadable: string[];
}

export interface Gathering {
  /** The default leaves out what file managers and Git put in a folder. */
  isLeftOut?(path: string): boolean;
  /** Told how many files a drop has given so far. */
  onCount?(count: number): void;
}

/** A file, or a folder of further items. */
interface Item {
  readonly name: string;
  readonly isFolder?: boolean;
  open(): Promise<File | Item[]>;
}

interface HandleSource extends DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle>;
}

interface FolderHandle extends FileSystemHandle {
  values(): AsyncIterable<FileSystemHandle>;
}

/** Asking for all of a large folder at once would stall the page. */
const OPENED_AT_ONCE = 100;

/** Call it within the drop event, after which the browser withdraws the items. */
export async function droppedFiles(
  { items }: DataTransfer,
  { isLeftOut = isClutter, onCount }: Gathering = {},
): Promise<Dropped> {
  const dropped: Dropped = { files: [], unreadable: [] };
  async function collect(item: Item, folder = ""): Promise<void> {
    const name = folder + item.name;
    if (isLeftOut(name)) return;
    const content = await item.open().catch(() => undefined);
    if (!content) dropped.unreadable.push(item.isFolder ? `${name}/` : name);
    else if (content instanceof File) {
      dropped.files.push({ name, file: content });
      onCount?.(dropped.files.length);
    } else {
      for (let at = 0; at < content.length; at += OPENED_AT_ONCE) {
        const some = content.slice(at, at + OPENED_AT_ONCE);
        await Promise.all(some.map((inner) => collect(inner, `${name}/`)));
      }
    }
  }
  onCount?.(0);
  await Promise.all([...items].flatMap(itemOf).map((item) => collect(item)));
  return dropped;
}

/** Handles hide what Chrome thinks unsafe, such as shortcuts, Thumbs.db and `~$` files. */
export function dropsHideFiles(): boolean {
  return location.protocol === "file:" && "getAsFileSystemHandle" in DataTransferItem.prototype;
}

function itemOf(source: HandleSource): Item | [] {
  const entry = source.webkitGetAsEntry();
  if (!entry?.isDirectory) {
    const file = source.getAsFile();
    return file ? { name: file.name, open: async () => file } : [];
  }
  const handle = dropsHideFiles() && source.getAsFileSystemHandle?.();
  return {
    name: entry.name,
    isFolder: true,
    open: () => (handle ? handle.then(openHandle) : openEntry(entry)),
  };
}

async function openHandle(handle: FileSystemHandle): Promise<File | Item[]> {
  if (handle instanceof FileSystemFileHandle) return handle.getFile();
  const items: Item[] = [];
  for await (const inner of (handle as FolderHandle).values()) {
    items.push({
      name: inner.name,
      isFolder: inner.kind === "directory",
      open: () => openHandle(inner),
    });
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
    items.push(
      ...batch.map((inner) => ({
        name: inner.name,
        isFolder: inner.isDirectory,
        open: () => openEntry(inner),
      })),
    );
  }
  return items;
}
