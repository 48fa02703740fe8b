// Entries whose markers apply to a member of a ZIP file.
import type { Container, Entry } from "./entry.ts";

export type ContainerEntry = Entry & { readonly container: Container };

export function isContainerEntry(entry: Entry): entry is ContainerEntry {
  return entry.container !== undefined;
}

/** The entry's rule, as if its member were a file of its own. */
export function memberEntry({ container: _, ...entry }: Entry): Entry {
  return entry;
}

/** Whether the markers of both entries can apply to one document: a file, or the same member. */
export function canShareDocument({ container: a }: Entry, { container: b }: Entry): boolean {
  return a && b ? a.members.some((path) => b.members.includes(path)) : a === b;
}

export function isInTopFolder(path: string): boolean {
  return path.startsWith("*/");
}
