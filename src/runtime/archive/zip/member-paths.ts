import type { ZipEntry } from "./directory.ts";

const utf8 = new TextDecoder();

/** Some Windows programs write backslashes. Entries' paths are UTF-8, so no code page is tried. */
export function pathOf({ name }: ZipEntry): string {
  return utf8.decode(name).replaceAll("\\", "/");
}

/** The ways in which an entry's `container` may write this path: as it is, or with any top folder. */
export function spellingsOf(path: string): string[] {
  const slash = path.indexOf("/");
  return slash > 0 ? [path, `*${path.slice(slash)}`] : [path];
}
