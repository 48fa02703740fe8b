import type { PathStep } from "../language/rule.ts";

/** A document in any of the syntaxes. A bigint is an integer, and a number is a float. */
export type Value = null | boolean | string | bigint | number | Value[] | Map<string, Value>;

/** A YAML map in which some key is no string. Its keys are as written, as in any other map. */
export class MapWithTypedKeys extends Map<string, Value> {
  /** What YAML 1.1 makes of such a key: `on` is true, and `010` is 8n. A date is its ISO text. */
  readonly typedKeys: Map<string, Value> = new Map();
}

/** The value at the end of a path, if the path leads anywhere. */
export function valueAt(root: Value, path: readonly PathStep[]): Value | undefined {
  let value: Value | undefined = root;
  for (const step of path) {
    if (typeof step === "number") value = Array.isArray(value) ? value.at(step) : undefined;
    else value = value instanceof Map ? value.get(step) : undefined;
  }
  return value;
}
