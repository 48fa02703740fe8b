import type { Marker } from "../../language/rule.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";

/** The marker with only the branches that hold in a document; with all of them, if none does. */
export function withHeldBranches(marker: Marker, root: Value): Marker {
  if (marker.kind === "key") return marker;
  const held = marker.branches.filter((branch) => branch.every((each) => holds(each, root)));
  const branches = (held.length > 0 ? held : marker.branches).map((branch) =>
    branch.map((each) => withHeldBranches(each, root)),
  );
  return { ...marker, branches };
}
