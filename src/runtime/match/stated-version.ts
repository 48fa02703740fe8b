import type { MarkerStep } from "../../language/rule.ts";
import { childOf, membersOf, type Value } from "../value.ts";

/** Anything longer is some other use of the key. */
const MAX_VERSION_LENGTH = 200;

/**
 * The version at the end of `path`, given the value that its first `depth` steps lead to. Under a
 * wildcard it is that of the first member that states one.
 */
export function statedVersion(
  path: readonly MarkerStep[],
  depth: number,
  value: Value | undefined,
): string | undefined {
  const step = path[depth];
  if (step === undefined) return versionText(value);
  if (step !== null) return statedVersion(path, depth + 1, childOf(value, step));
  for (const member of membersOf(value, depth)) {
    const version = statedVersion(path, depth + 1, member);
    if (version !== undefined) return version;
  }
  return undefined;
}

export function versionText(value: Value | undefined): string | undefined {
  if (value === undefined || typeof value === "object" || typeof value === "boolean") return;
  const text = Number.isInteger(value) ? (value as number).toFixed(1) : String(value);
  return text !== "" && text.length <= MAX_VERSION_LENGTH ? text : undefined;
}
