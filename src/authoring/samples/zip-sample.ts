// Samples of a format that is a ZIP file: the samples of its member, each in a ZIP file.
import { zipSync } from "fflate/browser";
import { signedRequirements } from "../../compiler/containers/member-signatures.ts";
import { type ContainerEntry, isInTopFolder } from "../../language/container.ts";
import type { Container } from "../../language/entry.ts";

/** One ZIP file, and the stem of its name. */
export interface Packing {
  readonly stem: string;
  readonly description: string;
  readonly bytes: Uint8Array;
}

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

/** The member in each of its other places. */
export function otherPlaces({ container }: ContainerEntry, text: Uint8Array): Packing[] {
  return container.members.slice(1).map((path, at) => ({
    stem: `member-${at + 2}`,
    description: `has its member at ${path}`,
    bytes: zipSample(container, text, path),
  }));
}

/** ZIP files that have the right text, and lack a member. */
export function wrongPackings(entry: ContainerEntry, text: Uint8Array): Packing[] {
  const { container } = entry;
  const lacking = signedRequirements(entry).filter((path) => !container.members.includes(path));
  return [
    {
      stem: "member-renamed",
      description: "has the text under another name",
      bytes: zipSample(container, text, `${container.members[0]}.renamed`),
    },
    ...lacking.map((path, at) => ({
      stem: `requires-${at + 1}`,
      description: `lacks only: ${path}`,
      bytes: zipSample(
        { ...container, requires: container.requires.filter((each) => each !== path) },
        text,
      ),
    })),
  ];
}
