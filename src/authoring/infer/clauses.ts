import type { Marker } from "../../language/rule.ts";
import { ENOUGH_POINTS, weighKey } from "../../language/strength.ts";
import { counted } from "../wording.ts";
import type { Choice } from "./choose-markers.ts";
import type { Proposal } from "./choose-rule.ts";
import { atPosition, type Position } from "./key-position.ts";

/** A marker, or an ANY of several, with the reasons for it. */
export type Clause = { readonly reasons: readonly string[] } & (
  | { readonly marker: Marker }
  | { readonly branches: readonly (readonly Clause[])[] }
);

const POSITIONS: Readonly<Record<Position, string | undefined>> = {
  start: undefined,
  end: "It comes after the bulk of the file, so signatures look for it from the end.",
  either: "It is near the start of some samples and near the end of others.",
  middle: "In a large sample it is far from both ends, where DROID does not look by default.",
};

/** `isWhole` says that no sample was left out. */
export function clausesOf(proposal: Proposal, isWhole: boolean): Clause[] {
  const isByKind = proposal.length > 1;
  const every = `every sample${isByKind ? " of this kind" : isWhole ? "" : " that was used"}`;
  const branches = proposal.map((branch) => branch.map((choice) => clauseOf(choice, every)));
  const reasons = [`The samples fall into ${proposal.length} kinds, with a branch for each.`];
  return isByKind ? [{ reasons, branches }] : branches.flat();
}

function clauseOf(choice: Choice, every: string): Clause {
  const { marker, position, excludes, steps } = choice;
  const effect = excludes ? ` It excludes ${counted(excludes, "file")} of other formats.` : "";
  const wildcard = steps.includes(null) ? "`null` stands for any member or element." : undefined;
  const reasons = [reasonFor(choice, every) + effect, wildcard, POSITIONS[position]];
  return { marker: atPosition(marker, position), reasons: reasons.flatMap((each) => each ?? []) };
}

function reasonFor({ basis, steps }: Choice, every: string): string {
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
      return "Files of another format have all the rest, and this key too.";
    case "required":
      return "The schema requires this key.";
    case "fixed":
      return "The schema requires this key, and restricts its value.";
    case "forms":
      return "The schema requires one of these forms.";
  }
}
