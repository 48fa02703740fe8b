// What the user should know of the entries that are ZIP files, in one target's output.
import type { ContainerEntry } from "../../language/container.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { firstFew } from "../../language/first-few.ts";
import { TARGET_TRAITS, type Target } from "../targets/target.ts";
import { signedRequirements } from "./member-signatures.ts";

const MOST_LISTED = 3;

/** An output that would name none of the formats. */
export function reportWrongTarget(
  target: Target,
  containers: readonly ContainerEntry[],
  others: readonly Entry[],
): Diagnostic[] {
  const error = (message: string, hint: string): Diagnostic[] => [
    {
      severity: "error",
      code: "wrong-target",
      message,
      hint,
      file: [...containers, ...others][0]?.file,
    },
  ];
  if (target === "container" && containers.length === 0) {
    return error(
      "no format here is a ZIP file with JSON or XML in it, so there is no container signature",
      'name its member in the pattern, as in "container: {member: project.json}"',
    );
  }
  if (TARGET_TRAITS[target].namesContainers || containers.length === 0 || others.length > 0)
    return [];
  return error(
    `the target ${target} cannot describe a member of a ZIP file`,
    "use the target container, with droid or siegfried",
  );
}

export function reportLooseRequirements(entry: ContainerEntry): Diagnostic[] {
  const signed = signedRequirements(entry);
  return entry.container.requires
    .filter((path) => !signed.includes(path))
    .map((path) => ({
      severity: "warning",
      code: "left-out",
      message: `a required member is not in the signature: siegfried would miscount ${path}`,
      hint: "the signature matches whether or not it is there; parsing still requires it",
      file: entry.file,
      span: entry.span,
    }));
}

export function containerNotes(target: Target, containers: readonly ContainerEntry[]): string[] {
  if (containers.length === 0 || target === "container") return [];
  const formats = `the formats that are ZIP files (${listIds(containers)})`;
  return TARGET_TRAITS[target].namesContainers
    ? [`${formats} also need the file from --target container`]
    : [`the target ${target} cannot describe ${formats}, so they are left out`];
}

export function listIds(entries: readonly Entry[]): string {
  return firstFew(
    entries.map(({ id }) => id),
    MOST_LISTED,
  );
}
