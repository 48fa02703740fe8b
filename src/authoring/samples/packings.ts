// Samples for what a container asks beside its markers: the path of its member, and other members.
import { signedRequirements } from "../../compiler/containers/member-signatures.ts";
import type { ContainerEntry } from "../../language/container.ts";
import { zipSample } from "./zip-sample.ts";

/** One ZIP file, and the stem of its name. */
export interface Packing {
  readonly stem: string;
  readonly description: string;
  readonly bytes: Uint8Array;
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
