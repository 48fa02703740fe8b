// Many formats let a file hold one record or a list of them. Such samples share no key at the root,
// but their records do, so one sign serves for both: `kiln`, or `[0].kiln`.
import { mapKeyMarkers } from "../../language/rule.ts";
import type { Value } from "../../runtime/value.ts";
import type { Sign } from "./choose-markers.ts";

/** The same, with a root list replaced by its first element. */
export function asRecord<Holder extends { readonly value: Value }>(holder: Holder): Holder {
  return Array.isArray(holder.value) ? { ...holder, value: holder.value[0] ?? null } : holder;
}

/** The sign of a record, made to look at the first element of a root list. */
export function inList(sign: Sign): Sign {
  const choices = sign.choices.map((choice) => ({
    ...choice,
    marker: mapKeyMarkers(choice.marker, (each) => ({ ...each, path: [0, ...each.path] })),
    steps: [0, ...choice.steps],
  }));
  return { ...sign, choices };
}
