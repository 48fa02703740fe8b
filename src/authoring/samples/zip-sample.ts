import { zipSync } from "fflate/browser";
import { isInTopFolder } from "../../language/container.ts";
import type { Container } from "../../language/entry.ts";

/** Fixed, so that the same pattern gives the same bytes. ZIP keeps local time. */
const MODIFIED = new Date(2000, 0, 1);

/** A ZIP file with `text` as its member, and an empty file for each that it requires. */
export function zipSample(
  { members, requires }: Container,
  text: Uint8Array,
  path: string = members[0] ?? "",
): Uint8Array {
  const files = [
    ...requires.map((other) => [other, new Uint8Array()] as const),
    [path, text] as const,
  ];
  const named = files.map(([each, bytes]) => [
    isInTopFolder(each) ? each.replace("*", "sample") : each,
    bytes,
  ]);
  return zipSync(Object.fromEntries(named), { mtime: MODIFIED });
}
