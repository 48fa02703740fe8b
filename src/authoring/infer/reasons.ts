import { ENOUGH_POINTS, weighKey } from "../../language/strength.ts";
import { counted } from "../wording.ts";
import type { Choice } from "./choose-markers.ts";
import type { Position } from "./key-position.ts";

const POSITIONS: Readonly<Record<Position, string | undefined>> = {
  start: undefined,
  end: "It comes after the bulk of the file, so signatures look for it from the end.",
  either: "It is near the start of some samples and near the end of others.",
  middle: "In a large sample it is far from both ends, where DROID does not look by default.",
};

/** Why a marker was chosen. `every` says which samples have it. */
export function reasonsFor(choice: Choice, every: string): string[] {
  const { position, excludes, steps } = choice;
  const effect = excludes ? ` It excludes ${counted(excludes, "file")} of other formats.` : "";
  const wildcard = steps.includes(null) ? "`null` stands for any member or element." : undefined;
  return [reasonFor(choice, every) + effect, wildcard ?? [], POSITIONS[position] ?? []].flat();
}

function reasonFor({ basis, steps, marker }: Choice, every: string): string {
  const key = (marker.kind === "key" && marker.xml?.subject) || "key";
  switch (basis) {
    case "address":
      return "The address names the format; any version in it is left out.";
    case "name":
      return "The key names the format; its value may change with the version.";
    case "tag":
      return `A type tag that ${every} has.`;
    case "prefix":
      return `The value starts so in ${every}.`;
    case "version":
      return `The same version in ${every}; the format may have others.`;
    case "value":
      return `The same value in ${every}, which may be chance.`;
    case "key":
      return weighKey(String(steps.at(-1))) < ENOUGH_POINTS
        ? `In ${every}, but a short or common key.`
        : `In ${every}, and uncommon elsewhere.`;
    case "absent":
      return `Files of another format have all the rest, and this ${key} too.`;
    case "required":
      return `The schema requires this ${key}.`;
    case "fixed":
      return `The schema requires this ${key}, and restricts its value.`;
    case "root":
      return "The root is in no namespace, so its name alone may be another format's too.";
    case "namespace":
      return "The root and its namespace name the format.";
    case "namespaces":
      return "The root and its namespace name the format; the version in it is left out.";
    case "doctype":
      return `The DOCTYPE of ${every}, without its version. Writers may leave it out.`;
    case "part":
      return `In ${every}.`;
    case "forms":
      return "The schema requires one of these forms.";
  }
}
