// How DROID and siegfried spell the path of a file that is in an archive.

/** `sf -droid` leads into an archive with a slash, as in `a.warc/20200102030405/https:/a.org`. */
const ARCHIVE_END = /#|[\\/](?:(?<=\.(?:w?arc|t?gz|tar|zip|wacz).)|(?=\d{14}[\\/]))/gi;

/** The places in a path where that of an archive may end, outermost first. */
export function archiveEndsIn(path: string): number[] {
  const ends: number[] = [];
  while (ARCHIVE_END.test(path)) ends.push(ARCHIVE_END.lastIndex - 1);
  return ends;
}

/**
 * What is left of a member's path in any tool's spelling. Tools differ in their slashes, in `.`
 * steps, and in the charset that they guess for a name. DROID's `FILE_PATH` has a space for a `+`.
 */
export function looseKey(path: string): string {
  const text = path.normalize("NFC").replace(/(?:\\x[89A-F][\dA-F]|[^ -~]|\?)+/g, "?");
  const steps = text.replaceAll("+", " ").split(/[\\/]/);
  return steps.filter((step) => step !== "" && step !== ".").join("/");
}

/** All that DROID keeps of a capture's address: what follows the last slash before any query. */
export function lastPartOf(capture: string): string {
  return /^\d*\/[^/]*\/\/[^/?]*(?:[^?]*\/)?([^#]*)/s.exec(capture)?.[1] ?? capture;
}
