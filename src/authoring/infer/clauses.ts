import type { Marker } from "../../language/rule.ts";
import { counted } from "../wording.ts";
import type { Choice } from "./choose-markers.ts";
import type { Proposal } from "./choose-rule.ts";
import { type Reach, withReach } from "./reach.ts";
import { weighKey } from "./weigh-key.ts";

/** A marker, or an ANY of several, with the reasons for it. */
export type Clause = { readonly reasons: readonly string[] } & (
  | { readonly marker: Marker }
  | { readonly branches: readonly (readonly Clause[])[] }
);

const REACHES: Readonly<Record<Reach, string | undefined>> = {
  start: undefined,
  end: "It comes after the bulk of the file, so signatures look for it from the end.",
  either: "It is near the start of some samples and near the end of others.",
  middle: "In a large sample it is far from both ends, where DROID does not look by default.",
};

/** `isWhole` says that no sample was left out. */
export function clausesOf({ signs, isByKind }: Proposal, isWhole: boolean): Clause[] {
  const every = `every sample${isByKind ? " of this kind" : isWhole ? "" : " that was used"}`;
  const clauses = (choices: readonly Choice[]) => choices.map((choice) => clauseOf(choice, every));
  const isCommon = ({ marker }: Choice) =>
    signs.every(({ choices }) => choices.some((choice) => choice.marker === marker));
  const common = clauses(signs[0]?.choices.filter(isCommon) ?? []);
  if (signs.length === 1) return common;
  const branches = signs.map(({ choices }) => clauses(choices.filter((each) => !isCommon(each))));
  const reasons = isByKind
    ? [`The samples fall into ${signs.length} kinds, with a branch for each.`]
    : [
        "The samples cannot show which of these the format requires, so any one branch will do.",
        "If you know that it requires one, keep that alone: each branch costs more signatures.",
      ];
  return [...common, { reasons, branches }];
}

function clauseOf(choice: Choice, every: string): Clause {
  const { marker, reach, excludes, steps } = choice;
  const keepsOut = excludes ? ` It keeps out ${counted(excludes, "file")} of other formats.` : "";
  const wildcard = steps.includes(null) ? "`null` stands for any member or element." : undefined;
  const reasons = [reasonFor(choice, every) + keepsOut, wildcard, REACHES[reach]];
  return { marker: withReach(marker, reach), reasons: reasons.flatMap((each) => each ?? []) };
}

function reasonFor({ basis, steps }: Choice, every: string): string {
  switch (basis) {
    case "address":
      return "The address names the format; any version in it is left out.";
    case "name":
      return "The key names the format; its value may change with the version.";
    case "tag":
      return `A type tag that ${every} has.`;
    case "tags":
      return `One of these type tags is in ${every}; the format may have more.`;
    case "prefix":
      return `The value starts so in ${every}.`;
    case "version":
      return `A version in ${every}; any number will do.`;
    case "value":
      return `The same value in ${every}, which may be chance.`;
    case "key":
      return weighKey(String(steps.at(-1))) < 3
        ? `In ${every}, but a short or common key.`
        : `In ${every}, and uncommon elsewhere.`;
    case "required":
      return "The schema requires this key.";
    case "fixed":
      return "The schema requires this key, and restricts its value.";
    case "forms":
      return "The schema requires one of these forms.";
  }
}
